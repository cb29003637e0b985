using System.Security.Cryptography.X509Certificates;
using System.ServiceModel.Security;
using ITfoxtec.Identity.Saml2;
using ITfoxtec.Identity.Saml2.Schemas;
using ITfoxtec.Identity.Saml2.Schemas.Metadata;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Remote;
using Judge.Core.Storage;
using Judge.Web.Text;

namespace Judge.Web.SingleSignOn;

/// <summary>Judge as a SAML 2 service provider: requests by redirect, answers by post.</summary>
internal sealed class SamlSignIn(
    JudgeDb db,
    SiteKeys keys,
    RemoteHttp remote,
    SignInAttempts attempts
)
{
    public const string MetadataPath = "/sso/saml/metadata";
    public const string ConsumerPath = "/sso/saml/acs";

    private static readonly Uri Bearer = new("urn:oasis:names:tc:SAML:2.0:cm:bearer");
    private static readonly TimeSpan MaxAge = TimeSpan.FromMinutes(30);

    // Shibboleth takes the first that it supports.
    private static readonly string[] Ciphers =
    [
        Saml2EncryptionAlgorithms.XmlEncAES256GCMUrl,
        Saml2EncryptionAlgorithms.XmlEncAES128GCMUrl,
        Saml2EncryptionAlgorithms.XmlEncAES256Url,
        Saml2EncryptionAlgorithms.XmlEncRSAOAEPUrl,
    ];

    public async Task<string> DescribeAsync(string address)
    {
        var own = await keys.LoadAsync(SiteKeys.Saml);
        var entity = new EntityDescriptor(
            new Saml2Configuration { Issuer = address + MetadataPath },
            signMetadata: false
        )
        {
            SPSsoDescriptor = new SPSsoDescriptor
            {
                AuthnRequestsSigned = true,
                SigningCertificates = own,
                // During a rollover, providers start to encrypt for the new key while the old one still signs.
                EncryptionCertificates = [own[^1]],
                EncryptionMethods =
                [
                    .. Ciphers.Select(cipher => new EncryptionMethodType { Algorithm = cipher }),
                ],
                NameIDFormats = [NameIdentifierFormats.Persistent],
                AssertionConsumerServices =
                [
                    new AssertionConsumerService
                    {
                        Binding = ProtocolBindings.HttpPost,
                        Location = new Uri(address + ConsumerPath),
                    },
                ],
            },
        };
        return new Saml2Metadata(entity).CreateMetadata().ToXml();
    }

    /// <returns>The address at the provider to which the browser goes.</returns>
    public async Task<string> ChallengeAsync(
        SettingValues settings,
        string address,
        string attemptId
    )
    {
        var request = new Saml2AuthnRequest(
            await ConfigureAsync(settings, address, isSuspect: false)
        )
        {
            IdAsString = attemptId,
            AssertionConsumerServiceUrl = new Uri(address + ConsumerPath),
            ProtocolBinding = ProtocolBindings.HttpPost,
            NameIdPolicy = new NameIdPolicy { AllowCreate = true },
        };
        return new Saml2RedirectBinding().Bind(request).RedirectLocation.OriginalString;
    }

    /// <returns>Where the browser goes next.</returns>
    public async Task<string> ReceiveAsync(SettingValues settings, string address, string encoded)
    {
        // A failure may mean that the provider has a new certificate.
        var response = TryVerify(await ConfigureAsync(settings, address, isSuspect: false), encoded)
            ?? TryVerify(await ConfigureAsync(settings, address, isSuspect: true), encoded)
            // One answer for every cause, because the differences would help to decrypt an assertion.
            ?? throw new RefusedException(
                "The provider's answer has expired or could not be verified. Sign in again. If that fails, "
                    + "tell an administrator."
            );
        if (response.Status != Saml2StatusCodes.Success)
            throw new RefusedException(
                $"The provider did not sign you in ({response.Status}). {response.StatusMessage}"
            );

        // The library has checked the signature, the audience and the times. The response around the
        // assertion may be unsigned.
        var assertion = response.Saml2SecurityToken.Assertion;
        var confirmation = assertion
            .Subject.SubjectConfirmations.FirstOrDefault(confirmation =>
                confirmation.Method == Bearer
            )
            ?.SubjectConfirmationData;
        if (
            assertion.Issuer.Value != response.Config.AllowedIssuer
            || assertion.Conditions?.AudienceRestrictions.Count is null or 0
            || confirmation?.Recipient != new Uri(address + ConsumerPath)
            || assertion.IssueInstant < db.Time.GetUtcNow() - MaxAge
        )
            throw new RefusedException(
                "The provider's answer is old, or was meant for another service. Sign in again."
            );
        if (confirmation.InResponseTo?.Value is not { } attemptId)
            throw new RefusedException("A sign-in has to start in Judge. Sign in again from here.");
        if (!await db.TryUseNonceAsync(assertion.Id.Value, MaxAge * 2))
            throw new RefusedException(
                "The provider's answer has been used before. Sign in again."
            );
        return await attempts.KeepAsync(attemptId, SamlAttributes.Read(assertion, settings));
    }

    public async Task<string> TestAsync(SettingValues settings)
    {
        var provider = await SamlProvider.LoadAsync(settings, remote.ReadAsync);
        var expiry = provider.Certificates.Max(certificate => certificate.NotAfter);
        return $"The metadata of {provider.EntityId} is in order, "
            + $"with {NumberFormats.Count(provider.Certificates.Count, "signing certificate")} "
            + $"valid until {expiry:d MMM yyyy}. Give Judge's metadata to the provider, then try signing in.";
    }

    private Saml2AuthnResponse? TryVerify(Saml2Configuration configuration, string encoded)
    {
        var response = new Saml2AuthnResponse(configuration);
        var request = new ITfoxtec.Identity.Saml2.Http.HttpRequest
        {
            Method = "POST",
            Form = new() { ["SAMLResponse"] = encoded },
        };
        try
        {
            new Saml2PostBinding().Unbind(request, response);
            return response;
        }
        // The library answers bad input with exceptions of a dozen types.
        catch (Exception exception)
        {
            attempts.LastFailures["saml"] = exception.Message;
            return null;
        }
    }

    private async Task<Saml2Configuration> ConfigureAsync(
        SettingValues settings,
        string address,
        bool isSuspect
    )
    {
        var provider = await SamlProvider.LoadAsync(settings, url =>
            remote.ReadCachedAsync(url, isSuspect)
        );
        var own = await keys.LoadAsync(SiteKeys.Saml);
        return new Saml2Configuration
        {
            Issuer = address + MetadataPath,
            AllowedAudienceUris = [address + MetadataPath],
            AllowedIssuer = provider.EntityId,
            SingleSignOnDestination = provider.SignInUrl,
            SignAuthnRequest = true,
            SigningCertificate = own[0],
            DecryptionCertificates = own,
            SignatureValidationCertificates = provider.Certificates,
            SignatureValidationAlgorithms =
            [
                Saml2SecurityAlgorithms.RsaSha256Signature,
                Saml2SecurityAlgorithms.RsaSha384Signature,
                Saml2SecurityAlgorithms.RsaSha512Signature,
                Saml2SecurityAlgorithms.EcdsaSha256Signature,
            ],
            // Providers' certificates are self-signed. They are trusted because the metadata lists them.
            CertificateValidationMode = X509CertificateValidationMode.None,
            RevocationMode = X509RevocationMode.NoCheck,
        };
    }
}

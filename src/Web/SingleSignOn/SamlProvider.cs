using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Xml;
using System.Xml.Linq;
using ITfoxtec.Identity.Saml2;
using ITfoxtec.Identity.Saml2.Schemas;
using ITfoxtec.Identity.Saml2.Schemas.Metadata;
using Judge.Core.Configuration;

namespace Judge.Web.SingleSignOn;

/// <summary>What an identity provider's metadata says.</summary>
/// <param name="Certificates">Several while the provider changes its key. Any of them may sign.</param>
internal sealed record SamlProvider(
    string EntityId,
    Uri SignInUrl,
    List<X509Certificate2> Certificates
)
{
    private static readonly XNamespace Metadata = "urn:oasis:names:tc:SAML:2.0:metadata";

    /// <param name="fetch">Reads the metadata, if the setting is an address.</param>
    public static async Task<SamlProvider> LoadAsync(
        SettingValues settings,
        Func<string, Task<string>> fetch
    )
    {
        var source = settings[KnownSettings.SamlMetadata];
        var xml = source.StartsWith('<') ? source : await fetch(source);
        try
        {
            return Read(xml, settings[KnownSettings.SamlEntity]);
        }
        catch (Exception exception)
            when (exception
                    is XmlException
                        or CryptographicException
                        or FormatException
                        or Saml2RequestException
            )
        {
            throw new RefusedException(
                $"The provider's metadata cannot be read. Check its address or copy it again. {exception.Message}"
            );
        }
    }

    private static SamlProvider Read(string xml, string entityId)
    {
        using var reader = XmlReader.Create(
            new StringReader(xml.TrimStart()),
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit }
        );
        var entity = XDocument
            .Load(reader)
            .Descendants(Metadata + "EntityDescriptor")
            .Where(entity =>
                entity.Element(Metadata + "IDPSSODescriptor") is not null
                && (entityId == "" || (string?)entity.Attribute("entityID") == entityId)
            )
            .ToList() switch
        {
            [var only] => only,
            [] => throw new RefusedException(
                "The metadata describes no identity "
                    + $"provider{(entityId == "" ? "" : $" with the entity ID {entityId}")}."
            ),
            _ => throw new RefusedException(
                "The metadata lists several providers. Enter the entity ID of yours."
            ),
        };
        if (
            entity
                .AncestorsAndSelf()
                .Min(element => (DateTimeOffset?)element.Attribute("validUntil"))
            < TimeProvider.System.GetUtcNow()
        )
            throw new RefusedException(
                "The provider's metadata has expired. An administrator has to get its current one."
            );

        var described = new EntityDescriptor().ReadIdPSsoDescriptor(entity.ToString());
        var service = described.IdPSsoDescriptor.SingleSignOnServices.FirstOrDefault(service =>
            service.Binding == ProtocolBindings.HttpRedirect
        )
            ?? throw new RefusedException(
                "The provider's metadata has no sign-in address with the HTTP-Redirect binding."
            );
        WebAddress.Require(service.Location?.OriginalString, "The provider's sign-in address");
        return
            described.IdPSsoDescriptor.SigningCertificates.ToList() is [_, ..] certificates
            && described.EntityId is { Length: > 0 }
            ? new SamlProvider(described.EntityId, service.Location!, certificates)
            : throw new RefusedException(
                "The provider's metadata lacks an entity ID or a signing certificate."
            );
    }
}

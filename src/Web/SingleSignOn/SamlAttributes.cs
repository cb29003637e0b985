using Judge.Core.Configuration;
using Judge.Core.Identities;
using Microsoft.IdentityModel.Tokens.Saml2;

namespace Judge.Web.SingleSignOn;

/// <summary>Reads the person from a verified assertion.</summary>
internal static class SamlAttributes
{
    private const string Persistent = "urn:oasis:names:tc:SAML:2.0:nameid-format:persistent";

    /// <summary>Shibboleth names attributes by number, and people know them by these names.</summary>
    private static readonly Dictionary<string, string> ShortNames = new()
    {
        ["urn:oasis:names:tc:SAML:attribute:pairwise-id"] = "pairwise-id",
        ["urn:oasis:names:tc:SAML:attribute:subject-id"] = "subject-id",
        ["urn:oid:0.9.2342.19200300.100.1.1"] = "uid",
        ["urn:oid:0.9.2342.19200300.100.1.3"] = "mail",
        ["urn:oid:1.3.6.1.4.1.5923.1.1.1.6"] = "eduPersonPrincipalName",
        ["urn:oid:2.16.840.1.113730.3.1.241"] = "displayName",
        ["urn:oid:2.5.4.3"] = "cn",
        ["urn:oid:2.5.4.4"] = "sn",
        ["urn:oid:2.5.4.42"] = "givenName",
    };

    public static VerifiedSignIn Read(Saml2Assertion assertion, SettingValues settings)
    {
        var attributes = assertion
            .Statements.OfType<Saml2AttributeStatement>()
            .SelectMany(statement => statement.Attributes)
            .ToList();
        string? ValueOf(string name) =>
            attributes
                .Find(attribute => attribute.Name == name || ShortNameOf(attribute) == name)
                ?.Values.FirstOrDefault(value => value != "");

        // A transient NameID changes with every sign-in, and would make a new account each time.
        var nameId = assertion.Subject.NameId is { Format.OriginalString: Persistent } id
            ? id.Value
            : null;
        var named = settings.Has(KnownSettings.SamlSubject)
            ? settings[KnownSettings.SamlSubject]
            : null;
        var subject = named is not null
            ? ValueOf(named)
            : ValueOf("pairwise-id")
                ?? ValueOf("subject-id")
                ?? nameId
                ?? ValueOf("eduPersonPrincipalName");
        if (subject is null or "")
            throw new RefusedException(
                "The provider sent nothing that identifies you for good. An administrator has to have it release "
                    + $"{named ?? "pairwise-id or a persistent NameID"}. "
                    + ""
                    + $"It sent: {string.Join(", ", attributes.Select(ShortNameOf).DefaultIfEmpty("no attributes"))}."
            );

        var person = new ExternalPerson($"saml:{assertion.Issuer.Value}", subject)
        {
            Name = ValueOf("displayName")
                ?? ExternalPerson.JoinNames(ValueOf("givenName"), ValueOf("sn"))
                ?? ValueOf("cn"),
            Email = ValueOf("mail"),
            Username = ValueOf("uid") ?? ValueOf("eduPersonPrincipalName")?.Split('@')[0],
            Trusted = TrustedAttribute.Of(
                settings[KnownSettings.SamlMatches],
                ValueOf(settings[KnownSettings.SamlTrusted])
            ),
        };
        return new VerifiedSignIn(settings[KnownSettings.SamlName], person)
        {
            Attributes =
            [
                .. attributes.Select(attribute =>
                    KeyValuePair.Create(ShortNameOf(attribute), string.Join(", ", attribute.Values))
                ),
            ],
        };
    }

    private static string ShortNameOf(Saml2Attribute attribute) =>
        ShortNames.GetValueOrDefault(attribute.Name)
        ?? (attribute.FriendlyName is { Length: > 0 } friendly ? friendly : attribute.Name);
}

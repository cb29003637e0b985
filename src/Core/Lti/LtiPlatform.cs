using System.Text.Json;
using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Remote;

namespace Judge.Core.Lti;

/// <summary>A learning platform with which Judge is registered as a tool.</summary>
internal sealed class LtiPlatform
{
    public int Id { get; init; }
    public string Name { get; private set; } = "";
    public string Issuer { get; private set; } = "";
    public string ClientId { get; private set; } = "";

    /// <summary>Separated by spaces.</summary>
    public string Deployments { get; private set; } = "";
    public string AuthUrl { get; private set; } = "";
    public string TokenUrl { get; private set; } = "";
    public string KeysUrl { get; private set; } = "";
    public string TrustedClaim { get; private set; } = "";
    public string TrustedAs { get; private set; } = "";
    public bool CreatesCourses { get; private set; }

    public bool HasDeployment(string id) =>
        Deployments.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Contains(id);

    public void Apply(SettingValues values)
    {
        (Name, Issuer, ClientId) = (
            values[KnownSettings.LtiName],
            values[KnownSettings.LtiIssuer],
            values[KnownSettings.LtiClient]
        );
        (AuthUrl, TokenUrl, KeysUrl) = (
            values[KnownSettings.LtiAuthUrl],
            values[KnownSettings.LtiTokenUrl],
            values[KnownSettings.LtiKeysUrl]
        );
        (TrustedClaim, TrustedAs) = (
            values[KnownSettings.LtiTrusted],
            values[KnownSettings.LtiMatches]
        );
        (Deployments, CreatesCourses) = (
            values[KnownSettings.LtiDeployments],
            values.IsOn(KnownSettings.LtiCreates)
        );
    }

    public SettingValues ToValues() =>
        new(
            new Dictionary<string, string>
            {
                [KnownSettings.LtiName.Name] = Name,
                [KnownSettings.LtiIssuer.Name] = Issuer,
                [KnownSettings.LtiClient.Name] = ClientId,
                [KnownSettings.LtiDeployments.Name] = Deployments,
                [KnownSettings.LtiAuthUrl.Name] = AuthUrl,
                [KnownSettings.LtiTokenUrl.Name] = TokenUrl,
                [KnownSettings.LtiKeysUrl.Name] = KeysUrl,
                [KnownSettings.LtiTrusted.Name] = TrustedClaim,
                [KnownSettings.LtiMatches.Name] = TrustedAs,
                [KnownSettings.LtiCreates.Name] = CreatesCourses ? "on" : "off",
            }
        );

    /// <param name="json">A launch's claims, or an entry of a roster.</param>
    public ExternalPerson ReadPerson(string subject, JsonElement json)
    {
        var username = json.Part(LtiNames.Claim + "ext").Text("user_username")
            ?? json.Text("ext_user_username");
        var trusted = TrustedClaim switch
        {
            "username" => username,
            "email" => json.Text("email"),
            "sourcedid" => json.Part(LtiNames.Claim + "lis").Text("person_sourcedid")
                ?? json.Text("lis_person_sourcedid"),
            _ => null,
        };
        return new ExternalPerson($"lti:{Issuer}", subject)
        {
            Name = json.Text("name")
                ?? ExternalPerson.JoinNames(json.Text("given_name"), json.Text("family_name")),
            Email = json.Text("email"),
            Username = username,
            Trusted = TrustedAttribute.Of(TrustedAs, trusted),
        };
    }
}

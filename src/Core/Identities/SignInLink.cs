using Judge.Core.Accounts;
using Judge.Core.Configuration;

namespace Judge.Core.Identities;

/// <summary>The ticket in a link from <c>judge user link</c>, which signs in whatever the settings say.</summary>
internal sealed record SignInLink(int UserId, string? Stamp, string Nonce)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(15);

    public static string PathFor(User user, SecretBox secrets)
    {
        var link = new SignInLink(user.Id, user.SecurityStamp, Nonces.Create());
        return $"/sso/link?ticket={secrets.MakeTicket(link, Lifetime)}";
    }
}

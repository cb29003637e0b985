using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Microsoft.AspNetCore.Identity;

namespace Judge.Web.Accounts;

/// <summary>A page that makes, changes or signs in to an account.</summary>
public abstract class AccountPage : SitePage
{
    [Inject]
    internal SignInManager<User> SignIns { get; set; } = null!;

    [Inject]
    internal AccountOperations Accounts { get; set; } = null!;

    [Inject]
    internal SettingOperations Configuration { get; set; } = null!;

    internal static void RequireSuccess(SignInResult result)
    {
        if (!result.Succeeded)
            throw new RefusedException(
                result.IsLockedOut
                    ? UserAccounts.LockoutMessage
                    : "The username or the password is wrong. Check both and try again."
            );
    }

    /// <summary>Reads the fields of <see cref="NewAccountFields"/>.</summary>
    internal static NewAccount ReadAccount(Posted form) =>
        new(form["username"], form["name"], form["password"]);

    internal async Task<Outcome> SignInAsAsync(User user, string url)
    {
        await SignIns.SignInAsync(user, isPersistent: true);
        return new Outcome(Url: url);
    }
}

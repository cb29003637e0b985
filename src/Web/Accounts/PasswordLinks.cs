using Judge.Core.Accounts;
using Microsoft.AspNetCore.Identity;

namespace Judge.Web.Accounts;

/// <summary>Links that let somebody choose a password. A tutor passes them on, so no mail server is needed.</summary>
internal sealed class PasswordLinks(UserManager<User> users, IHttpContextAccessor accessor)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(14);

    public static string LabelFor(User user) =>
        $"Give this link to {user.DisplayName.Isolated()}. It works once, within {Lifetime.Days} days.";

    public async Task<string> CreateAsync(User user)
    {
        var token = Uri.EscapeDataString(await users.GeneratePasswordResetTokenAsync(user));
        var request = accessor.HttpContext!.Request;
        return $"{request.Scheme}://{request.Host}/password?user={user.Id}&token={token}";
    }

    public Task<bool> IsValidAsync(User user, string token) =>
        users.VerifyUserTokenAsync(
            user,
            TokenOptions.DefaultProvider,
            UserManager<User>.ResetPasswordTokenPurpose,
            token
        );
}

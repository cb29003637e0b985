using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Microsoft.AspNetCore.Authentication;

namespace Judge.Web.Accounts;

public sealed partial class ProfilePage
{
    private List<ApiToken> _tokens = [];
    private string? _newSecret;
    private SettingValues _settings = null!;

    private bool _isStaff;

    protected override async Task LoadAsync()
    {
        _settings = await Configuration.LoadAsync();
        _tokens = await Db
            .ApiTokens.Where(token => token.UserId == Current.User.Id)
            .OrderBy(token => token.Id)
            .ToListAsync();
        _isStaff =
            Current.User.IsAdmin
            || await Db.Members.AnyAsync(member =>
                member.UserId == Current.User.Id && member.Role != Role.Student
            );
    }

    private async Task<Outcome> SignOutAsync()
    {
        await Http.SignOutAsync();
        return new Outcome("You are signed out.", "/sign-in");
    }

    private Task<Outcome> RenameAsync(Posted form) =>
        Accounts.RenameAsync(Current.User, form["name"]).ThenShow("Your name is saved.");

    private async Task<Outcome> ChangePasswordAsync(Posted form)
    {
        RateLimits.Take(RateLimit.SignIns, Http.Connection);
        await Accounts.ChangePasswordAsync(Current.User, form["current"], form["password"]);
        await SignIns.SignInAsync(Current.User, isPersistent: true);
        return new Outcome("Your password is changed, and your other browsers are signed out.");
    }

    private async Task<Outcome> AddTokenAsync(Posted form)
    {
        _newSecret = await Accounts.AddTokenAsync(
            Current.User,
            form["purpose"],
            mayWrite: _isStaff && form["scope"] == "write"
        );
        await LoadAsync();
        return Stay();
    }

    private Task<Outcome> RevokeAsync(ApiToken token) =>
        Accounts.RevokeTokenAsync(Current.User, token.Id).ThenShow("The token no longer works.");
}

using Judge.Core.Accounts;

namespace Judge.Web.Accounts;

public sealed partial class PasswordPage
{
    private User? _owner;

    [Inject]
    private PasswordLinks Links { get; set; } = null!;

    private string Token => Query("token") ?? "";

    protected override async Task LoadAsync()
    {
        if (
            await Db.Users.FindAsync(QueryNumber("user") ?? 0) is { } user
            && await Links.IsValidAsync(user, Token)
        )
            _owner = user;
    }

    private async Task<Outcome> ChooseAsync(User owner, Posted form)
    {
        await Accounts.SetPasswordByLinkAsync(owner, Token, form["password"]);
        return await SignInAsAsync(owner, "/");
    }
}

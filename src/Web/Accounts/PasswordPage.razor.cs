using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Judge.Core.Mail;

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
        var mailed = Http.Service<SecretBox>().ReadTicket<MailedAddress>(Query("mail"));
        await Accounts.SetPasswordByLinkAsync(
            owner,
            Token,
            form["password"],
            mailed?.IsFor(owner) == true ? mailed.Address : null
        );
        return (await Configuration.LoadAsync()).AllowsPasswords
            ? await SignInAsAsync(owner, "/")
            : new Outcome(
                "Now sign in here, and give this password when Judge asks for your account.",
                "/sign-in"
            );
    }
}

using System.Security.Cryptography;
using System.Text;

namespace Judge.Web.Accounts;

public sealed partial class SetupPage
{
    private bool _isValid;

    protected override async Task LoadAsync() =>
        _isValid =
            CryptographicOperations.FixedTimeEquals(
                Encoding.UTF8.GetBytes(Query("token") ?? ""),
                Encoding.UTF8.GetBytes(Settings.SetupToken)
            ) && !await Db.Users.AnyAsync(user => user.IsAdmin);

    private async Task<Outcome> CreateAsync(Posted form) =>
        await SignInAsAsync(await Accounts.CreateFirstAdminAsync(ReadAccount(form)), "/");
}

using Judge.Core.Accounts;

namespace Judge.Web.Accounts;

public sealed partial class UsersPage
{
    private const int MaxShown = 50;

    private List<User> _users = [];
    private (string Label, string Url)? _link;

    [Inject]
    private PasswordLinks Links { get; set; } = null!;

    // In memory, because SQLite ignores letter case only for ASCII.
    protected override async Task LoadAsync() =>
        _users = [
            .. (
                await Db
                    .Users.Where(user =>
                        user.UserName != User.CommandLineName && user.UserName != User.ErasedName
                    )
                    .OrderByDescending(user => user.IsAdmin)
                    .ThenBy(user => user.NormalizedUserName)
                    .ToListAsync()
            )
                .Where(user => user.Matches(Query("find") ?? ""))
                .Take(MaxShown),
        ];

    private async Task<Outcome> MakeLinkAsync(User user)
    {
        _link = (PasswordLinks.LabelFor(user), await Links.CreateAsync(user));
        return Stay();
    }

    private async Task<Outcome> SwitchAdminAsync(User user)
    {
        await Accounts.SetAdminAsync(Current.User, user, !user.IsAdmin);
        return new Outcome(
            $"{user.DisplayName.Isolated()} is {(user.IsAdmin ? "now" : "no longer")} an administrator."
        );
    }
}

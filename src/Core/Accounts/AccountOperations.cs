using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Accounts;

/// <param name="Password">Null if the owner will set one through a link.</param>
internal sealed record NewAccount(string Username, string DisplayName, string? Password);

/// <summary>Makes accounts, and changes their names, passwords, tokens and rights.</summary>
internal sealed class AccountOperations(
    JudgeDb db,
    UserManager<User> users,
    MemberOperations members
)
{
    private const int MaxTokens = 20;
    private const string CommandTokenName = "judge user";

    /// <param name="course">A course to join as a student.</param>
    public async Task<User> SignUpAsync(NewAccount account, Course? course = null)
    {
        // Hashing is slow, and a whole class may sign up at once, so it is done before the transaction.
        var user = await PrepareAsync(account);
        await db.ChangeAsync(async () =>
        {
            (await users.CreateAsync(user)).OrRefuse();
            if (course is not null)
                await members.JoinAsync(course, user);
        });
        return user;
    }

    public Task<User> CreateFirstAdminAsync(NewAccount account) =>
        db.InTransactionAsync(async () =>
        {
            if (await db.Users.AnyAsync(user => user.IsAdmin))
                throw new RefusedException(
                    "There is an administrator already. Ask them for an account."
                );
            var admin = await SignUpAsync(account);
            await ApplyAdminAsync(admin, admin, isAdmin: true);
            return admin;
        });

    /// <summary>For <c>judge user add</c>.</summary>
    /// <param name="membership">Null for an administrator.</param>
    /// <returns>The secret of the account's token.</returns>
    public Task<string> CreateWithTokenAsync(
        NewAccount account,
        (Course Course, Role Role)? membership,
        bool mayWrite = false
    ) =>
        db.InTransactionAsync(async () =>
        {
            var user = await SignUpAsync(account);
            await db.TrustUsernameAsync(user);
            if (membership is var (course, role))
                await members.AddAsync(Actor.CommandLine(course), user.UserName!, role);
            else
                await ApplyAdminAsync(null, user, isAdmin: true);
            return await AddTokenAsync(user, CommandTokenName, mayWrite);
        });

    public Task SetAdminAsync(User admin, User user, bool isAdmin) =>
        db.ChangeAsync(() =>
            user.Id == admin.Id
                ? throw new RefusedException(
                    "You cannot change your own rights. Ask another administrator."
                )
                : ApplyAdminAsync(admin, user, isAdmin)
        );

    public Task RenameAsync(User user, string displayName) =>
        db.ChangeAsync(() =>
        {
            if (user.HasRosterName)
                throw new RefusedException(
                    "Your name comes from a class list. If it is wrong, ask your lecturer to correct it there."
                );
            user.DisplayName = RequireDisplayName(displayName);
            return Task.CompletedTask;
        });

    /// <summary>
    /// A wrong current password counts towards the same lockout as one at sign-in. There is no
    /// transaction, because the refusal would undo the count.
    /// </summary>
    public async Task ChangePasswordAsync(User user, string current, string password)
    {
        if (await users.IsLockedOutAsync(user))
            throw new RefusedException(UserAccounts.LockoutMessage);
        if (!await users.CheckPasswordAsync(user, current))
        {
            (await users.AccessFailedAsync(user)).OrRefuse();
            throw new RefusedException(
                await users.IsLockedOutAsync(user)
                    ? UserAccounts.LockoutMessage
                    : "The current password is wrong. Check it and try again."
            );
        }
        (await users.ResetAccessFailedCountAsync(user)).OrRefuse();
        (await users.ChangePasswordAsync(user, current, password)).OrRefuse();
    }

    /// <summary>
    /// Also lifts a lockout, and revokes the tokens, which whoever had the old password may have made.
    /// </summary>
    /// <param name="mailedTo">Where the link was mailed. Null if a tutor has handed it over.</param>
    public async Task SetPasswordByLinkAsync(
        User user,
        string linkToken,
        string password,
        string? mailedTo = null
    )
    {
        var isFromRoster = await db.IsUnclaimedAsync(user);
        // As at sign-up, the slow hashing stays outside the transaction.
        (await users.ResetPasswordAsync(user, linkToken, password)).OrRefuse();
        await db.ChangeAsync(async () =>
        {
            await users.SetLockoutEndDateAsync(user, null);
            if (isFromRoster)
                await db.TrustUsernameAsync(user);
            // Only a link to the account's own address shows that it stays in the same hands.
            if (mailedTo is null || mailedTo != user.Email)
                await db.DropSelfAddedAccessAsync(user);
            user.SetMailAddress(mailedTo);
            await RevokeAllTokensAsync(user);
        });
    }

    /// <summary>For <c>judge user reset</c>: a new password, and one new token in place of all others.</summary>
    /// <returns>The new token's secret.</returns>
    public Task<string> ResetWithTokenAsync(User user, string password) =>
        db.InTransactionAsync(async () =>
        {
            await users.ReplacePasswordAsync(user, password);
            await db.DropSelfAddedAccessAsync(user);
            await RevokeAllTokensAsync(user);
            return await AddTokenAsync(user, CommandTokenName);
        });

    /// <returns>The token's secret, which is not stored.</returns>
    public Task<string> AddTokenAsync(User user, string purpose, bool mayWrite = false) =>
        db.InTransactionAsync(async () =>
        {
            if (await db.ApiTokens.CountAsync(token => token.UserId == user.Id) >= MaxTokens)
                throw new RefusedException($"You have {MaxTokens} tokens. Revoke one first.");
            var name = UserText.Require(purpose, "The purpose", 100);
            var (token, secret) = ApiToken.Create(user, name, db.Time);
            token.MayWrite = mayWrite;
            db.ApiTokens.Add(token);
            return secret;
        });

    public Task RevokeTokenAsync(User user, int tokenId) =>
        db.ChangeAsync(() =>
            db
                .ApiTokens.Where(token => token.UserId == user.Id && token.Id == tokenId)
                .ExecuteDeleteAsync()
        );

    private Task<int> RevokeAllTokensAsync(User user) =>
        db.ApiTokens.Where(token => token.UserId == user.Id).ExecuteDeleteAsync();

    /// <summary>Checks the account and hashes its password, but saves nothing.</summary>
    private async Task<User> PrepareAsync(NewAccount account)
    {
        var user = new User
        {
            UserName = UserAccounts.RequireName(UserText.Require(account.Username, "The username")),
            DisplayName = RequireDisplayName(account.DisplayName),
        };
        if (account.Password is not { } password)
            return user;
        foreach (var validator in users.PasswordValidators)
            (await validator.ValidateAsync(users, user, password)).OrRefuse();
        user.PasswordHash = users.PasswordHasher.HashPassword(user, password);
        return user;
    }

    // An administrator is a tutor of every course, so every course's log records it.
    private async Task ApplyAdminAsync(User? actor, User user, bool isAdmin)
    {
        user.IsAdmin = isAdmin;
        user.EndLinksAndSignIns();
        foreach (var course in await db.Courses.Where(course => !course.IsArchived).ToListAsync())
            await db.AuditAsync(
                new Actor(course, actor),
                isAdmin
                    ? $"Made {user.UserName} an administrator."
                    : $"Removed {user.UserName} as an administrator."
            );
    }

    private static string RequireDisplayName(string name) =>
        UserText.Require(name, "Your name", User.LongestName);
}

using System.Security.Cryptography;
using Judge.Core.Configuration;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Core.Accounts;

/// <summary>The rules for accounts, the same on the site and on the command line.</summary>
public static class UserAccounts
{
    public const int ShortestPassword = 10;
    public const int AttemptsBeforeLockout = 5;
    public static readonly TimeSpan LockoutTime = TimeSpan.FromMinutes(5);

    internal static readonly string LockoutMessage =
        $"There were too many wrong passwords. Try again in {LockoutTime.Minutes} minutes, "
        + "or ask a tutor for a link to set a new one.";

    public static IdentityBuilder AddAccounts(this IServiceCollection services) =>
        services
            .AddLogging()
            .AddScoped<MemberOperations>()
            .AddScoped<TeamOperations>()
            .AddScoped<AccountOperations>()
            .AddUniversity()
            .AddIdentityCore<User>(options =>
            {
                options.Password = new PasswordOptions
                {
                    RequiredLength = ShortestPassword,
                    RequireDigit = false,
                    RequireLowercase = false,
                    RequireUppercase = false,
                    RequireNonAlphanumeric = false,
                };
                options.Lockout.MaxFailedAccessAttempts = AttemptsBeforeLockout;
                options.Lockout.DefaultLockoutTimeSpan = LockoutTime;
            })
            .AddEntityFrameworkStores<JudgeDb>();

    public static bool IsValidName(string name) =>
        name.Length is > 0 and <= User.LongestName
        && char.IsAsciiLetterOrDigit(name[0])
        && name.All(letter => char.IsAsciiLetterOrDigit(letter) || "-._@+".Contains(letter));

    internal static string RequireName(string name) =>
        IsValidName(name)
            ? name
            : throw new RefusedException(
                $"A username starts with a letter or digit and has at most {User.LongestName} "
                    + "of a-z, 0-9 and - . _ @ +. Choose another."
            );

    public static string NewPassword() =>
        RandomNumberGenerator.GetString("abcdefghjkmnpqrstuvwxyz23456789", 16);

    /// <summary>Also lifts a lockout, and signs out every browser.</summary>
    public static async Task ReplacePasswordAsync(
        this UserManager<User> users,
        User user,
        string password
    )
    {
        (user.PasswordHash, user.LockoutEnd) = (null, null);
        (await users.AddPasswordAsync(user, password)).OrRefuse();
    }

    /// <param name="password">Null for an account whose owner will set one through a link.</param>
    public static async Task<User> AddAsync(
        this UserManager<User> users,
        string name,
        string displayName,
        string? password,
        bool isAdmin = false
    )
    {
        var user = new User
        {
            UserName = RequireName(name),
            DisplayName = displayName,
            IsAdmin = isAdmin,
        };
        var outcome = await (
            password is null ? users.CreateAsync(user) : users.CreateAsync(user, password)
        );
        outcome.OrRefuse();
        return user;
    }

    public static void OrRefuse(this IdentityResult outcome)
    {
        if (!outcome.Succeeded)
            throw new RefusedException(
                string.Join(
                    ' ',
                    outcome.Errors.Select(error =>
                        error.Code == nameof(IdentityErrorDescriber.DuplicateUserName)
                            ? $"{error.Description} Choose another."
                            : error.Description
                    )
                )
            );
    }
}

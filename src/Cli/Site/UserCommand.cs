using System.CommandLine;
using System.Text.Json.Nodes;
using Judge.Cli.Output;
using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Microsoft.AspNetCore.Identity;

namespace Judge.Cli.Site;

internal static class UserCommand
{
    private const string BundledCourse = "algorithms";

    private static readonly Argument<string> Name = new("NAME") { Description = "The username." };
    private static readonly Option<string> RoleName = new Option<string>("--role")
    {
        Description = $"Students and tutors join {BundledCourse} unless --course names another.",
        Required = true,
    }.AcceptOnlyFromAmong("student", "tutor", "admin");
    private static readonly Option<string> CourseSlug = Installation.CourseOption(
        isRequired: false
    );

    public static Command Create()
    {
        var add = new Command("add", "Make an account, and print its password and API token.")
        {
            Name,
            RoleName,
            CourseSlug,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        add.SetAction(AddAsync);
        var reset = new Command(
            "reset",
            "Give an account a new password and token, and end its old ones."
        )
        {
            Name,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        reset.SetAction(ResetAsync);
        var link = new Command(
            "link",
            "Print a link that signs in once, even while passwords are off."
        )
        {
            Name,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        link.SetAction(LinkAsync);
        return new Command("user", "Manage accounts.") { add, reset, link };
    }

    private static async Task<int> AddAsync(ParseResult parsed, CancellationToken cancellation)
    {
        await using var site = await Installation.OpenAsync(parsed);
        var (name, role, password) = (
            parsed.GetRequiredValue(Name),
            parsed.GetRequiredValue(RoleName),
            UserAccounts.NewPassword()
        );
        var course =
            role == "admin"
                ? null
                : await site.FindCourseAsync(parsed.GetValue(CourseSlug) ?? BundledCourse);
        var token = await site.Get<AccountOperations>()
            .CreateWithTokenAsync(
                new NewAccount(name, name, password),
                course is null ? null : (course, role == "tutor" ? Role.Tutor : Role.Student)
            );
        return Print(parsed, name, password, token);
    }

    private static async Task<int> ResetAsync(ParseResult parsed, CancellationToken cancellation)
    {
        await using var site = await Installation.OpenAsync(parsed);
        var (user, password) = (
            await FindAsync(site, parsed.GetRequiredValue(Name)),
            UserAccounts.NewPassword()
        );
        var token = await site.Get<AccountOperations>().ResetWithTokenAsync(user, password);
        return Print(parsed, user.UserName!, password, token);
    }

    private static async Task<int> LinkAsync(ParseResult parsed, CancellationToken cancellation)
    {
        await using var site = await Installation.OpenAsync(parsed);
        var path = SignInLink.PathFor(
            await FindAsync(site, parsed.GetRequiredValue(Name)),
            site.Get<SecretBox>()
        );
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(new JsonObject { ["path"] = path });
        else
            Console.WriteLine(
                "Open this after the site's address. It works once, "
                    + $"within {SignInLink.Lifetime.Minutes} minutes.\n{path}"
            );
        return ExitCode.Success;
    }

    private static async Task<User> FindAsync(Installation site, string name) =>
        await site.Get<UserManager<User>>().FindByNameAsync(name)
        ?? throw new UsageException($"There is no account '{name}'. `judge user add` makes one.");

    private static int Print(ParseResult parsed, string name, string password, string token)
    {
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(
                new JsonObject
                {
                    ["name"] = name,
                    ["password"] = password,
                    ["token"] = token,
                }
            );
        else
            Console.WriteLine(
                $"Name:     {name}\nPassword: {password}\nToken:    {token}\nThey are shown only this once."
            );
        return ExitCode.Success;
    }
}

using System.CommandLine;
using System.Text.Json.Nodes;
using Judge.Cli.Output;
using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Privacy;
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
    }.AcceptOnlyFromAmong("student", "assistant", "tutor", "admin");
    private static readonly Option<string> CourseSlug = Installation.CourseOption(
        isRequired: false
    );

    private static readonly Option<bool> Write = new("--write")
    {
        Description = "Let the token also change courses and fetch grades.",
    };

    private static readonly Option<bool> Yes = new("--yes")
    {
        Description = "Erase without asking. Only a terminal would ask.",
    };

    public static Command Create()
    {
        var add = new Command("add", "Make an account, and print its password and API token.")
        {
            Name,
            RoleName,
            CourseSlug,
            Write,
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
        var erase = new Command(
            "erase",
            "Erase a person with all that they wrote. Other people's grades stay."
        )
        {
            Name,
            Yes,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        erase.SetAction(EraseAsync);
        return new Command("user", "Manage accounts.") { add, reset, link, erase };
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
                course is null ? null : (course, Enum.Parse<Role>(role, ignoreCase: true)),
                parsed.GetValue(Write)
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

    private static async Task<int> EraseAsync(ParseResult parsed, CancellationToken cancellation)
    {
        await using var site = await Installation.OpenAsync(parsed);
        var (name, erasures) = (parsed.GetRequiredValue(Name), site.Get<ErasureOperations>());
        var user = await FindAsync(site, name);
        foreach (var (kind, count) in await erasures.PreviewAsync(user))
            await Console.Error.WriteLineAsync($"{kind}: {count}");
        if (!parsed.GetValue(Yes) && !Console.IsInputRedirected && !Console.IsErrorRedirected)
        {
            await Console.Error.WriteAsync(
                $"This cannot be undone. Type {user.UserName} to erase them: "
            );
            if (Console.ReadLine()?.Trim() != user.UserName)
                throw new UsageException("Nothing was erased.");
        }
        await erasures.EraseAsync(admin: null, user);
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(new JsonObject { ["erased"] = user.UserName });
        else
            Console.WriteLine(
                $"Erased {user.UserName}. Earlier backups still hold their data, "
                    + $"also those in {parsed.OpenData().Path}/backups."
            );
        return ExitCode.Success;
    }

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

using System.Text.Json;
using System.Text.RegularExpressions;
using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Judge.Bench.Rush;

internal sealed record Student(string Token, string Cookie);

/// <summary>One of a bundled problem's example solutions, right or wrong.</summary>
internal sealed record Example(string Problem, string File, Judged? WhenIdle = null)
{
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "problems");

    /// <summary>A text of the file, and what replaces it.</summary>
    public string[] Edit { get; init; } = [];

    public string ReadCode() =>
        Edit is [var old, var replacement]
            ? System.IO.File.ReadAllText(FullPath).Replace(old, replacement)
            : System.IO.File.ReadAllText(FullPath);

    public string FullPath => Path.Combine(Folder, Problem, "submissions", File);
}

/// <summary>Students who are signed in.</summary>
internal sealed partial record Classroom(IReadOnlyList<Student> Students)
{
    private const string Password = "for the benchmark";

    private static readonly string PasswordHash = new PasswordHasher<User>().HashPassword(
        null!,
        Password
    );

    public static async Task<Classroom> LoadOrSetUpAsync(Server server, JudgeDb db, int size)
    {
        var path = Path.Combine(server.Data.Path, $"class-of-{size}.json");

        Console.Error.WriteLine("Waiting until the server is idle.");
        await UntilIdleAsync(db);
        if (File.Exists(path))
            return JsonSerializer.Deserialize<Classroom>(File.ReadAllText(path))!;

        Console.Error.WriteLine($"Signing in {size} students.");
        List<Student> students = [];
        while (students.Count < size)
            students.Add(await EnrolAsync(server, db));

        var classroom = new Classroom(students);
        File.WriteAllText(path, JsonSerializer.Serialize(classroom));
        return classroom;
    }

    public static async Task UntilIdleAsync(JudgeDb db)
    {
        while (await db.Jobs.AnyAsync())
            await Task.Delay(TimeSpan.FromSeconds(0.2));
    }

    public static async Task<Student> EnrolAsync(Server server, JudgeDb db)
    {
        var name = $"{await db.Users.CountAsync() + 1}";
        var user = new User
        {
            UserName = name,
            NormalizedUserName = name,
            DisplayName = $"Student {name}",
            PasswordHash = PasswordHash,
            SecurityStamp = name,
        };
        db.Members.Add(
            new Member
            {
                Course = await db.Courses.SingleAsync(course => course.Slug == Server.Course),
                User = user,
            }
        );
        await db.SaveChangesAsync();
        var (token, secret) = ApiToken.Create(user, "benchmark");
        db.ApiTokens.Add(token);
        await db.SaveChangesAsync();

        using var browser = server.Connect();
        var fields = HiddenFields()
            .Matches(await browser.GetStringAsync("/sign-in"))
            .ToDictionary(field => field.Groups[1].Value, field => field.Groups[2].Value);
        (fields["username"], fields["password"]) = (name, Password);
        using var response = await browser.PostAsync("/sign-in", new FormUrlEncodedContent(fields));
        return new Student(
            secret,
            string.Join(
                "; ",
                response.Headers.GetValues("Set-Cookie").Select(cookie => cookie.Split(';')[0])
            )
        );
    }

    [GeneratedRegex("""<input type="hidden" name="([^"]+)" value="([^"]+)""")]
    private static partial Regex HiddenFields();
}

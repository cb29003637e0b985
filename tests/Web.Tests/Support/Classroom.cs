using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Written;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Support;

/// <summary>
/// A new course with a tutor, two students and one sheet, which holds the problem "double" and the written
/// exercise "why".
/// </summary>
internal sealed class Classroom(Server server)
{
    public const string Right = "print(2 * int(input()))";

    /// <summary>Right on the sample. On the hidden test it prints what it was given, to both streams.</summary>
    public const string Wrong =
        "import sys\nn = int(input())\nprint(n if n > 9 else 2 * n)\nprint('seen', n, file=sys.stderr)";

    public const string HiddenInput = "4711081";
    public const string HiddenAnswer = "9422162";

    /// <summary>Hashing is slow on purpose, so all share one.</summary>
    private static readonly string PasswordHash = new PasswordHasher<User>().HashPassword(
        null,
        Visitor.Password
    );

    public static TestPackage Package { get; } =
        TestPackage
            .Modern("limits: {time_limit: 2}")
            .WithTest("sample/1", "3", "6")
            .WithTest("secret/1", HiddenInput, HiddenAnswer)
            .With(
                "statement/figure.svg",
                """
                <svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script><rect width="1" height="1"/></svg>
                """
            )
            .With("solution/solution.en.md", "The secret is to double.")
            .With("solution/proof.png", "picture")
            .With("submissions/accepted/right.py", $"{Right} # the reference");

    public string Slug { get; } = $"c{Guid.NewGuid():N}"[..9];
    public string Url => $"/courses/{Slug}";
    public string ProblemUrl => $"{Url}/problems/double";
    public string WrittenUrl => $"{Url}/problems/why";
    public string AnswerUrl => $"{WrittenUrl}/answer";
    public string SheetUrl => $"{Url}/manage/sheets/{Sheet.Id}";
    public Course Course { get; private set; }
    public Sheet Sheet { get; private set; }
    public Visitor Tutor { get; private set; }
    public Visitor Ann { get; private set; }
    public Visitor Bob { get; private set; }

    public static async Task<Classroom> OpenAsync(Server server)
    {
        var room = new Classroom(server);
        await room.AddCourseAsync();
        (room.Tutor, room.Ann, room.Bob) = (
            await room.JoinAsync("Tutor", Role.Tutor),
            await room.JoinAsync("Ann"),
            await room.JoinAsync("Bob")
        );
        return room;
    }

    public async Task<Visitor> JoinAsync(string name, Role role = Role.Student, string group = null)
    {
        var user = await server.WithDataAsync(
            async (db, services) =>
            {
                var added = await services
                    .GetRequiredService<UserManager<User>>()
                    .AddAsync($"{name.ToLowerInvariant()}-{Slug}", name, null);
                added.PasswordHash = PasswordHash;
                (await db.JoinAsync(Course, added, role)).Group = group;
                return added;
            }
        );
        var visitor = new Visitor(server, user.UserName) { Id = user.Id };
        await visitor.SignInAsync();
        return visitor;
    }

    /// <summary>Hands in the student's answer, and returns the address at which it is marked.</summary>
    public async Task<string> HandInAsync(Visitor student, string text)
    {
        Assert.Equal("", (await student.PostAsync(AnswerUrl, "answer", ("text", text))).Refusal);
        return $"{WrittenUrl}/marking?user={student.Id}";
    }

    /// <summary>Newest first.</summary>
    public async Task<List<string>> ReadAuditAsync() =>
        (await Tutor.GetAsync($"{Url}/manage/audit")).TextsOf("td.remark");

    public Task ChangeSheetAsync(Action<Sheet> change) => ChangeAsync(Sheet.Id, change);

    public Task ChangeCourseAsync(Action<Course> change) => ChangeAsync(Course.Id, change);

    private Task<T> ChangeAsync<T>(int id, Action<T> change)
        where T : class =>
        server.WithDataAsync(
            async (db, _) =>
            {
                var row = await db.FindAsync<T>(id);
                change(row);
                return row;
            }
        );

    private Task<Sheet> AddCourseAsync() =>
        server.WithDataAsync(
            async (db, services) =>
            {
                Course = db
                    .Courses.Add(
                        new Course
                        {
                            Slug = Slug,
                            Title = "Test course",
                            TimeZone = "Europe/Berlin",
                        }
                    )
                    .Entity;
                await db.SaveChangesAsync();
                var problem = await services
                    .GetRequiredService<Publisher>()
                    .ImportAsync(Course, "double", Package.Read());
                problem.Sheet = Sheet = new Sheet { CourseId = Course.Id, Title = "First sheet" };
                db.Exercises.Add(
                    new Exercise
                    {
                        CourseId = Course.Id,
                        Slug = "why",
                        Title = "Why",
                        Sheet = Sheet,
                        Position = 1,
                        Points = 6,
                        IsPublished = true,
                        Written = new WrittenTask(
                            "Why is $2n$ even?",
                            "The model says so.",
                            [new("Gives a reason", 2), new("Is brief", 1)]
                        ),
                    }
                );
                return Sheet;
            }
        );
}

using System.Text;
using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Core.Written;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Core.Tests.Courses;

/// <summary>An SQLite database with one course: a tutor, a student, a sheet, a problem and a marked answer.</summary>
internal sealed class StoredCourse : IAsyncDisposable
{
    public const string Password = "for tests only";
    public static readonly DateTimeOffset Now = new(2031, 5, 1, 12, 0, 0, TimeSpan.Zero);
    public static readonly DateTimeOffset Deadline = Now.AddDays(7);
    public static readonly TestPackage Package = TestPackage.Modern().WithTests("secret/1");

    /// <summary>Migrating takes longer than a whole test, so it is done once.</summary>
    private static readonly Lazy<Task<byte[]>> EmptyDatabase = new(async () =>
    {
        using var folder = new TemporaryFolder();
        await using (var db = SqliteDb.OpenOnce(folder["empty.db"]))
            await db.MigrateAloneAsync();
        return await File.ReadAllBytesAsync(folder["empty.db"]);
    });

    private readonly TemporaryFolder _folder = new();
    private readonly ServiceProvider _services;

    private StoredCourse()
    {
        var services = new ServiceCollection();
        services
            .AddSingleton<TimeProvider>(new StoppedClock())
            .AddStorage(new DataFolder(_folder.Path));
        services
            .AddAccounts()
            .AddTokenProvider<EmailTokenProvider<User>>(TokenOptions.DefaultProvider);
        services.Configure<PasswordHasherOptions>(options => options.IterationCount = 1);
        _services = services.BuildServiceProvider();
    }

    public JudgeDb Db => Get<JudgeDb>();
    public Course Course => Actor.Course;
    public Actor Actor { get; private set; } = null!;
    public User Tutor => Actor.User!;
    public User Student { get; private set; } = null!;
    public User Outsider { get; private set; } = null!;
    public Sheet Sheet { get; private set; } = null!;
    public Exercise Problem { get; private set; } = null!;
    public Exercise Written { get; private set; } = null!;
    public Answer Answer { get; private set; } = null!;

    public static async Task<StoredCourse> CreateAsync()
    {
        var stored = new StoredCourse();
        await File.WriteAllBytesAsync(
            stored.Get<DataFolder>().SqlitePath,
            await EmptyDatabase.Value
        );
        await stored.Db.ChangeAsync(stored.FillAsync);
        return stored;
    }

    public T Get<T>()
        where T : notnull => _services.GetRequiredService<T>();

    /// <summary>A second connection, which sees only what has been saved.</summary>
    public AsyncServiceScope OpenScope() => _services.CreateAsyncScope();

    public Task<Submission> SubmitAsync() =>
        Get<Intake>().SubmitAsync(Student, Problem, UploadOf("print(1)"), Now);

    /// <summary>With the verdict that a worker would have stored.</summary>
    public async Task<Submission> SubmitJudgedAsync(
        User author,
        string code = "print(1)",
        Verdict verdict = Verdict.AC
    )
    {
        var submission = await Get<Intake>().SubmitAsync(author, Problem, UploadOf(code), Now);
        await Db.ChangeAsync(async () =>
        {
            var judging = await Db.Judgings.SingleAsync(known =>
                known.SubmissionId == submission.Id
            );
            judging.Finish(
                new GradeResult(verdict, verdict == Verdict.AC ? 100 : 0, 100, $"Of {code}"),
                minimises: false,
                Now
            );
            submission.Revision = await Db.NextRevisionAsync(Course.Id);
        });
        return submission;
    }

    public async Task<User> AddMemberAsync(
        string name,
        Role role = Role.Student,
        string groups = ""
    )
    {
        var user = await Get<AccountOperations>()
            .SignUpAsync(new(name, $"{name} Example", Password));
        await Get<MemberOperations>().AddAsync(Actor, name, role);
        await Get<MemberOperations>().SetGroupsAsync(Actor, user, groups);
        return user;
    }

    public Actor As(User user) => new(Course, user);

    public Task ChangeSheetAsync(Func<SheetRules, SheetRules> change) =>
        Get<SheetOperations>().ChangeAsync(Actor, Sheet, change(Sheet.Rules));

    public Task ChangeCourseAsync(Func<CourseSettings, CourseSettings> change) =>
        Get<CourseOperations>().ChangeSettingsAsync(Actor, change(CourseSettings.Of(Course)));

    /// <summary>Puts the problem on the sheet for 10 points, and lets the sheet take teams of three.</summary>
    public async Task AllowTeamsAsync()
    {
        await Get<ExerciseOperations>().PlaceAsync(Actor, Problem, new(Sheet, 10));
        await ChangeSheetAsync(rules => rules with { TeamSize = 3 });
    }

    /// <summary>As a page that is loaded now would show them.</summary>
    public async Task<decimal> PointsAsync(
        User user,
        Exercise exercise,
        Audience audience = Audience.Tutors
    )
    {
        await using var scope = OpenScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgeDb>();
        var stored = (await Outline.LoadAsync(db, Course.Id)).Exercises.Single(known =>
            known.Id == exercise.Id
        );
        var grades = await Gradebook.LoadAsync(
            db,
            Get<AttemptCache>(),
            Course.Id,
            audience == Audience.Owner ? user.Id : null
        );
        return grades.CellOf(user.Id, stored, audience).Points;
    }

    public Task<List<string>> NewsAsync(User user) =>
        Db
            .Notifications.Where(own => own.UserId == user.Id)
            .OrderBy(own => own.Id)
            .Select(own => own.Text)
            .ToListAsync();

    public static async Task RefusesAsync(string reason, Func<Task> operation) =>
        Assert.Contains(reason, (await Assert.ThrowsAnyAsync<RefusedException>(operation)).Message);

    public static Upload UploadOf(string code) =>
        new(
            new LanguageInfo("python3", "Python", [".py"], "", default, 0),
            Encoding.UTF8.GetBytes(code)
        );

    public async ValueTask DisposeAsync()
    {
        await _services.DisposeAsync();
        _folder.Dispose();
    }

    private async Task FillAsync()
    {
        var (accounts, exercises, answers) = (
            Get<AccountOperations>(),
            Get<ExerciseOperations>(),
            Get<AnswerOperations>()
        );
        var tutor = await accounts.SignUpAsync(new("tutor", "Tutor", Password));
        Actor = new Actor(
            await Get<CourseOperations>().CreateAsync(tutor, "Course", timeZone: "UTC"),
            tutor
        );
        await Get<MemberOperations>().AddAsync(Actor, "tutor", Role.Tutor);
        Student = await accounts.SignUpAsync(new("student", "Student", Password), Course);
        Outsider = await accounts.SignUpAsync(new("outsider", "Outsider", Password));
        Sheet = await Get<SheetOperations>()
            .CreateAsync(Actor, new SheetRules("Sheet") { Deadline = Deadline });
        Problem = await exercises.ImportAsync(Actor, "problem", Package.Read());
        var task = new WrittenTask(
            "Why?",
            "Because.",
            [new("Gives a reason", 2), new("Is brief", 1)]
        );
        Written = await exercises.CreateWrittenAsync(Actor, "Why", task, Sheet);
        Answer = await answers.HandInAsync(Course, Student, Written, "It is so.", Now);
        await answers.MarkAsync(Actor, Written, Answer, [2, 0], "");
    }

    private sealed class StoppedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => Now;
    }
}

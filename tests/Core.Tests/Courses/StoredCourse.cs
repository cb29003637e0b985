using System.Text;
using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Core.Written;
using Microsoft.AspNetCore.Identity;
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

using System.Text;
using Judge.Core;
using Judge.Core.Accounts;
using Judge.Core.Backups;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Worker;
using Judge.Worker.Queue;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Judge.Operations.Tests.Support;

/// <summary>A data folder with one course, worked on from inside the test process.</summary>
internal sealed class Installation : IAsyncDisposable
{
    public const string Password = "for tests only";
    public const string Right = "print('ok')";
    public const string Wrong = "print('no')";

    private static readonly LanguageInfo Python = new("python3", "Python", [".py"], "", default, 0);

    private readonly TemporaryFolder _folder = new();
    private readonly int _slots;
    private readonly ServiceProvider _storage;
    private Engine? _engine;
    private IHost? _workers;

    private Installation(int slots, PostgresAddress? postgres)
    {
        (_slots, Data) = (slots, new DataFolder(_folder["data"], postgres));
        _storage = new ServiceCollection().AddStorage(Data).BuildServiceProvider();
    }

    public static TestPackage Package { get; } =
        TestPackage.Modern("limits: { time_limit: 5 }").WithTests("sample/1", "secret/1");

    /// <summary>For a <see cref="PausedProgram"/>, which runs once on it and may wait for minutes.</summary>
    public static TestPackage LongLimit { get; } =
        TestPackage.Modern("limits: { time_limit: 600 }").WithTests("secret/1");

    /// <summary>Has one more test, whose input is the seed that its generator was given.</summary>
    public static TestPackage Generated { get; } =
        Package
            .With(
                "judge.yaml",
                "generator: generators/make.py\nreference: submissions/accepted/ok.py\ntests: { secret: { made: any } }"
            )
            .With("generators/make.py", "import sys; print(sys.argv[1])")
            .With("submissions/accepted/ok.py", Right);

    public DataFolder Data { get; }

    /// <summary>The temporary folder of its processes, in which they must leave nothing behind.</summary>
    public string TemporaryPath => Directory.CreateDirectory(_folder["tmp"]).FullName;

    public Course Course { get; } = new() { Slug = "course", Title = "Course" };

    public static async Task<Installation> CreateAsync(
        int slots = 1,
        PostgresAddress? postgres = null
    )
    {
        var made = new Installation(slots, postgres);
        await made.ReadAsync(async db =>
        {
            await db.UpgradeAsync();
            db.Courses.Add(made.Course);
            return await db.SaveChangesAsync();
        });
        return made;
    }

    /// <param name="fill">Puts the data in place.</param>
    public static async Task<Installation> OpenAsync(
        PostgresAddress? postgres,
        Func<DataFolder, Task> fill
    )
    {
        var opened = new Installation(slots: 1, postgres);
        try
        {
            await fill(opened.Data);
            await using var scope = opened._storage.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<JudgeDb>().UpgradeAsync();
            return opened;
        }
        catch
        {
            await opened.DisposeAsync();
            throw;
        }
    }

    public static Task<Installation> RestoreAsync(
        string backup,
        PostgresAddress? postgres = null
    ) => OpenAsync(postgres, async data =>
        {
            await using var services = new ServiceCollection()
                .AddStorage(data)
                .BuildServiceProvider();
            await Restoration.RestoreAsync(services.GetRequiredService<JudgeDb>(), backup);
        });

    public static Upload UploadOf(string code) => new(Python, Encoding.UTF8.GetBytes(code));

    /// <returns>The workers' services.</returns>
    public async Task<IServiceProvider> StartWorkersAsync(
        Action<IServiceCollection>? configure = null
    )
    {
        _engine = await Engine.StartAsync(Data);
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddStorage(Data).AddWorkers(_engine, _slots, [Python.Id]);
        builder.Services.AddSingleton(_storage.GetRequiredService<ChangeFeed>());
        // Hangfire keeps the logger factory in a static field, so it must outlive this host.
        builder.Services.AddSingleton<ILoggerFactory>(NullLoggerFactory.Instance);
        configure?.Invoke(builder.Services);
        _workers = builder.Build();
        await _workers.StartAsync();
        return _workers.Services;
    }

    public async Task StopWorkersAsync()
    {
        if (_workers is null)
            return;
        await _workers.StopAsync();
        _workers.Dispose();
        _workers = null;
        await _engine!.DisposeAsync();
    }

    /// <summary>A <c>judge worker</c> that shares nothing with the site but the database.</summary>
    public async Task<JudgeProcess> StartWorkerAsync(string language = "python3")
    {
        var own = new DataFolder(_folder[$"worker-{Guid.NewGuid():N}"], Data.Postgres);
        var worker = new JudgeProcess(
            ["dotnet", JudgeProcess.Program, "worker", "--slots", "1", "--languages", language],
            new(JudgeProcess.EnvironmentOf(own)) { ["TMPDIR"] = TemporaryPath }
        );
        await worker.UntilItSaysAsync("Judging");
        return worker;
    }

    public async Task<T> UseAsync<TService, T>(Func<TService, Task<T>> work)
        where TService : notnull
    {
        await using var scope = _storage.CreateAsyncScope();
        return await work(scope.ServiceProvider.GetRequiredService<TService>());
    }

    public Task<T> ReadAsync<T>(Func<JudgeDb, Task<T>> query) => UseAsync(query);

    public Task<Exercise> ImportAsync(TestPackage? package = null, string slug = "test") =>
        UseAsync(
            (Publisher publisher) =>
                publisher.ImportAsync(Course, slug, (package ?? Package).Read())
        );

    public async Task<Problem> OpenAsync(Exercise exercise) =>
        _storage
            .GetRequiredService<ProblemShelf>()
            .Open(
                await ReadAsync(db =>
                    db.Versions.SingleAsync(version => version.Id == exercise.VersionId)
                )
            );

    public Task<User> AddUserAsync(string name) =>
        ReadAsync(async db =>
        {
            var user = db.Users.Add(new User { UserName = name, DisplayName = name }).Entity;
            await db.SaveChangesAsync();
            return user;
        });

    public Task<User> UserAsync(string name) =>
        ReadAsync(db => db.Users.SingleAsync(user => user.UserName == name));

    /// <summary>Adds a user who can sign in, and returns a token of theirs.</summary>
    /// <param name="role">Null for somebody outside the course.</param>
    public Task<string> EnrolAsync(string name, Role? role = Role.Student, bool isAdmin = false) =>
        ReadAsync(async db =>
        {
            var user = new User
            {
                UserName = name,
                NormalizedUserName = name.ToUpperInvariant(),
                DisplayName = $"Name of {name}",
                IsAdmin = isAdmin,
                SecurityStamp = name,
            };
            user.PasswordHash = new PasswordHasher<User>().HashPassword(user, Password);
            db.Users.Add(user);
            await db.SaveChangesAsync();
            if (role is not null)
                db.Members.Add(
                    new Member
                    {
                        CourseId = Course.Id,
                        UserId = user.Id,
                        Role = role.Value,
                    }
                );
            var (token, secret) = ApiToken.Create(user, "test");
            db.ApiTokens.Add(token);
            await db.SaveChangesAsync();
            return secret;
        });

    public async Task<int> SubmitAsync(User user, Exercise exercise, string code) =>
        (
            await UseAsync(
                (Intake intake) =>
                    intake.SubmitAsync(
                        user,
                        exercise,
                        UploadOf(code),
                        TimeProvider.System.GetUtcNow()
                    )
            )
        ).Id;

    public Task UntilIdleAsync() =>
        Eventually.TrueAsync(
            () => ReadAsync(async db => !await db.Jobs.AnyAsync()),
            "the queue is empty"
        );

    public Task UntilJudgedAsync(int submission) =>
        Eventually.TrueAsync(
            () =>
                ReadAsync(db =>
                    db.Judgings.AnyAsync(judging =>
                        judging.SubmissionId == submission && judging.Verdict != null
                    )
                ),
            $"submission {submission} is judged"
        );

    public Task<GradeResult> ResultOfAsync(int submission) =>
        ReadAsync(db =>
            db.Judgings.Where(judging => judging.SubmissionId == submission && judging.IsCurrent)
                .Select(judging => judging.Detail!.Result)
                .SingleAsync()
        );

    public async ValueTask DisposeAsync()
    {
        await StopWorkersAsync();
        await _storage.DisposeAsync();
        _folder.Dispose();
    }
}

using Judge.Core;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Core.Studies;
using Judge.Worker.Building;
using Judge.Worker.Caching;
using Judge.Worker.Containers;
using Judge.Worker.Diagnosis;
using Judge.Worker.Explaining;
using Judge.Worker.Judging;
using Judge.Worker.Languages;
using Judge.Worker.Preparation;
using Judge.Worker.Studies;
using Judge.Worker.Verification;

namespace Judge.Worker;

/// <summary>
/// The one pipeline behind the site and the commands. Calls may run side by side. A fault of the
/// problem gives JE; a fault of the machine throws <see cref="ContainerException"/> or
/// <see cref="IOException"/>, and the call may be repeated.
/// </summary>
public sealed class Engine : IAsyncDisposable
{
    private readonly DataFolder _data;
    private readonly Compiler _compiler;
    private readonly SubmissionJudge _judge;
    private readonly Preparer _preparer;
    private readonly StudyRunner _studies;

    internal Engine(DataFolder data, ContainerHost host, IEnumerable<Language> languages)
    {
        var cache = new FileSetCache(data);
        (_data, Host) = (data, host);
        Installed = new InstalledLanguages(languages);
        Languages = [.. Installed.ForSubmissions.Select(language => language.Info)];
        _compiler = new Compiler(host, Installed, cache);
        Probe = new ToolchainProbe(_compiler);
        _judge = new SubmissionJudge(host, _compiler, Installed, Probe);
        _preparer = new Preparer(data, host.Scratch, cache);
        _studies = new StudyRunner(_compiler, Installed, cache);
        Timeouts = new TimeoutStudy(_studies, Installed, cache);
        Explainer = new Explainer(_compiler, Installed, cache, Timeouts);
    }

    /// <summary>The languages that are installed.</summary>
    public IReadOnlyList<LanguageInfo> Languages { get; }

    internal ContainerHost Host { get; }

    internal InstalledLanguages Installed { get; }

    internal ToolchainProbe Probe { get; }
    internal Explainer Explainer { get; }

    internal TimeoutStudy Timeouts { get; }

    internal WarmCompilers WarmCompilers => _compiler.Warm;

    /// <exception cref="ContainerException">No container can be made on this machine.</exception>
    /// <exception cref="PackageException">The data folder's languages.yaml has a mistake.</exception>
    public static async Task<Engine> StartAsync(DataFolder data)
    {
        var languages = LanguageTable.Load(data.Path);
        var host = await ContainerHost.CreateAsync();
        try
        {
            host.Retire(
                await host.StartAsync(
                    new ContainerSpec([], MemoryMiB: 16, ScratchMiB: 1, MayStartProcesses: false)
                )
            );
            return new Engine(data, host, languages);
        }
        catch
        {
            await host.DisposeAsync();
            throw;
        }
    }

    /// <summary>The problem with its generated tests and time limit. Both are cached in the data folder.</summary>
    /// <exception cref="PackageException">One of the package's programs fails.</exception>
    public Task<Problem> PrepareAsync(
        Problem problem,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default
    ) => PrepareAsync(problem, new ParallelWork(progress, cancellation));

    internal async Task<Problem> PrepareAsync(Problem problem, ParallelWork work) =>
        problem.IsPrepared
            ? problem
            : await _preparer.PrepareAsync(
                CreateContext(problem, work, isFresh: false),
                seed: null
            );

    /// <param name="problem">A prepared problem, here and for the two ungraded runs.</param>
    /// <param name="onTest">Called as each test is decided.</param>
    public Task<GradeResult> GradeAsync(
        Problem problem,
        ProgramSource program,
        Func<TestResult, Task>? onTest = null,
        CancellationToken cancellation = default
    ) =>
        _judge.GradeAsync(
            problem.ForLanguage(Installed.IdOf(program)),
            program,
            onTest ?? (_ => Task.CompletedTask),
            samples: null,
            stopsAtHiddenTests: false,
            cancellation
        );

    /// <returns>Null if it has stopped, because the result depends on a test that is no sample.</returns>
    internal async Task<GradeResult?> TryGradeAsync(
        Problem problem,
        ProgramSource program,
        Func<TestResult, Task> onTest,
        SampleOutcomes samples,
        bool stopsAtHiddenTests,
        CancellationToken cancellation
    )
    {
        try
        {
            return await _judge.GradeAsync(
                problem.ForLanguage(Installed.IdOf(program)),
                program,
                onTest,
                samples,
                stopsAtHiddenTests,
                cancellation
            );
        }
        catch (HiddenTestReachedException)
        {
            return null;
        }
    }

    public Task<GradeResult> RunSamplesAsync(
        Problem problem,
        ProgramSource program,
        CancellationToken cancellation = default
    ) => RunOpenTestsAsync(problem, program, withSamples: true, example: null, cancellation);

    internal Task<GradeResult> RunOpenTestsAsync(
        Problem problem,
        ProgramSource program,
        bool withSamples,
        Counterexample? example,
        CancellationToken cancellation
    )
    {
        problem = problem.ForLanguage(Installed.IdOf(program));
        var tests = problem.Tests.Where(test => withSamples && test.IsSample);
        return _judge.RunOpenTestsAsync(
            problem,
            program,
            example is not null && problem.TestOf(example) is { } test ? tests.Append(test) : tests,
            cancellation
        );
    }

    /// <summary>The result has one test. AC only means that the program ended well within the limits.</summary>
    public Task<GradeResult> RunOnInputAsync(
        Problem problem,
        ProgramSource program,
        Content input,
        CancellationToken cancellation = default
    ) => _judge.RunOnInputAsync(problem, program, input, cancellation);

    /// <summary>Prepares the problem first if it has to. Results of earlier runs are reused.</summary>
    public async Task<VerificationReport> VerifyAsync(
        Problem problem,
        VerifyOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new VerifyOptions();
        var context = CreateContext(
            problem,
            new ParallelWork(progress, cancellation),
            options.IsFresh
        );
        try
        {
            context = context with
            {
                Problem = options.Prepared ?? await _preparer.PrepareAsync(context, options.Seed),
            };
        }
        catch (PackageException failure)
        {
            return new VerificationReport(problem.Name)
            {
                Errors = [failure.Message],
                Warnings = problem.Warnings,
            };
        }
        var report = await new Verifier(context, _studies, Explainer).VerifyAsync(options);
        return report with { IsTimeLimitDerived = problem.Limits.Time is null };
    }

    /// <summary>Measures programs on one of the problem's studies. The problem need not be prepared.</summary>
    /// <exception cref="PackageException">The study's inputs or answers cannot be made.</exception>
    public Task<Measurement> StudyAsync(
        Problem problem,
        Study study,
        IReadOnlyList<ProgramSource> programs,
        StudyOptions options,
        CancellationToken cancellation = default
    ) => _studies.RunAsync(problem, study, programs, options, cancellation);

    /// <summary>Runs the reference, or else an accepted solution, with no time limit.</summary>
    /// <returns>Null if it ends well; otherwise how it ended.</returns>
    /// <exception cref="PackageException">There is no such solution, or it does not compile.</exception>
    public async Task<string?> SolveAsync(
        Problem problem,
        Stream input,
        Stream output,
        Stream errors,
        CancellationToken cancellation = default
    )
    {
        var solution = problem.Recipe.Reference
            ?? problem
                .Programs.Examples.FirstOrDefault(example =>
                    example.Name.StartsWith("accepted/", StringComparison.Ordinal)
                    && Installed.Of(example.Program) is not null
                )
                ?.Program
            ?? throw new PackageException(
                $"{problem.Name} has no reference solution. Name one in judge.yaml, "
                    + "or add one to submissions/accepted/."
            );
        try
        {
            using var program = await _compiler.BuildToolAsync(problem, solution, cancellation);
            var run = await LiveRun.RunAsync(program, input, output, errors, cancellation);
            return run.ExitCode == 0 ? null : $"{solution.Name} {run.Ending}";
        }
        catch (JudgeFailureException failure)
        {
            throw new PackageException(failure.Message, failure);
        }
    }

    /// <summary>Starts the C# compiler and precompiles the C++ header, ahead of the first submissions.</summary>
    public async Task WarmUpAsync(CancellationToken cancellation)
    {
        if (Installed.Find(LanguageTable.CSharp.Info.Id) is { } csharp)
            await Probe.TryAsync(csharp, DotnetSdk.WarmUpProgram, cancellation);
        if (Installed.Find(LanguageTable.Cpp.Info.Id) is { } cpp)
            await _compiler.PrecompileHeaderAsync(cpp, cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        await _compiler.DisposeAsync();
        await Host.DisposeAsync();
    }

    private VerificationContext CreateContext(Problem problem, ParallelWork work, bool isFresh)
    {
        var cache = new RunCache(_data, isFresh);
        FileHashes.Fill(problem, cache, TimeProvider.System);
        return new VerificationContext(problem, _compiler, Installed, cache, work);
    }
}

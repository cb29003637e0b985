using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;
using Judge.Core.Studies;
using Judge.Worker.Building;
using Judge.Worker.Counting;
using Judge.Worker.Judging;
using Judge.Worker.Languages;

namespace Judge.Worker.Studies;

/// <summary>Makes a study's instances, builds its programs, and has them measured.</summary>
internal sealed class StudyRunner(
    Compiler compiler,
    InstalledLanguages languages,
    FileSetCache cache
)
{
    public async Task<Measurement> RunAsync(
        Problem problem,
        Study study,
        IReadOnlyList<ProgramSource> sources,
        StudyOptions options,
        CancellationToken cancellation
    )
    {
        var startedAt = TimeProvider.System.GetUtcNow();
        var subjects = new List<Subject>();
        var idlePrograms = new Dictionary<string, IdleProgram>();
        try
        {
            var tests = await MakeTestsAsync(problem, study, options, cancellation);
            problem = study.ApplyTo(problem, new PackageFiles(tests.SelectMany(FilesOf)));
            var core = options.IsPinned ? Machine.ChooseCore() : null;

            async Task<Func<MeasuredProgram>> EnlistAsync(ProgramSource source)
            {
                if (languages.Of(source) is not { } language)
                    return () =>
                        NeverRun(
                            source,
                            null,
                            Verdict.JE,
                            $"It cannot be run: {languages.ExplainAbsence(source)}."
                        );
                if (!idlePrograms.TryGetValue(language.Info.Id, out var idle))
                    idlePrograms[language.Info.Id] = idle = await IdleProgram.BuildAsync(
                        compiler,
                        problem,
                        language,
                        core,
                        cancellation
                    );
                try
                {
                    var subject = await BuildAsync(
                        problem,
                        study,
                        tests,
                        source,
                        language,
                        core,
                        options,
                        cancellation
                    );
                    subjects.Add(subject);
                    return () => subject.Finish(idle.Runs);
                }
                catch (CompileErrorException error)
                {
                    return () => NeverRun(source, language, Verdict.CE, error.Message);
                }
            }

            var results = new List<Func<MeasuredProgram>>();
            foreach (var source in sources)
            {
                await options.BeginStepAsync(
                    "Compiling",
                    results.Count,
                    sources.Count,
                    cancellation
                );
                results.Add(await EnlistAsync(source));
            }
            await new Schedule(
                study,
                subjects,
                idlePrograms.Values,
                options,
                cancellation
            ).RunAsync();
            return new Measurement(
                Machine.Description,
                startedAt,
                [.. tests.Select(test => test.Properties)],
                [.. results.Select(result => result())]
            );
        }
        catch (JudgeFailureException failure)
        {
            throw new PackageException(failure.Message, failure);
        }
        finally
        {
            foreach (var held in subjects.Concat<IDisposable>(idlePrograms.Values))
                held.Dispose();
        }
    }

    /// <summary>Makes the smallest instance of each family, which shows most mistakes in a declaration.</summary>
    public async Task<string?> FindFaultAsync(
        Problem problem,
        Study study,
        bool isFresh,
        CancellationToken cancellation
    )
    {
        using var maker = new InstanceMaker(
            compiler,
            isFresh ? null : cache,
            problem,
            study,
            cancellation
        );
        try
        {
            foreach (
                var (index, _) in study
                    .Instances.Index()
                    .DistinctBy(instance => instance.Item.Family)
            )
                await maker.MakeAsync(index);
            return null;
        }
        catch (JudgeFailureException failure)
        {
            return failure.Message;
        }
    }

    private async Task<List<StudyTest>> MakeTestsAsync(
        Problem problem,
        Study study,
        StudyOptions options,
        CancellationToken cancellation
    )
    {
        using var maker = new InstanceMaker(compiler, cache, problem, study, cancellation);
        var tests = new List<StudyTest>();
        while (tests.Count < study.Instances.Count)
        {
            await options.BeginStepAsync(
                "Making inputs",
                tests.Count,
                study.Instances.Count,
                cancellation
            );
            tests.Add(await maker.MakeAsync(tests.Count));
        }
        return tests;
    }

    private static KeyValuePair<string, Content>[] FilesOf(StudyTest made) =>
        [new(made.Test.InputPath, made.Input), new(made.Test.AnswerPath, made.Answer)];

    private static MeasuredProgram NeverRun(
        ProgramSource source,
        InstalledLanguage? language,
        Verdict verdict,
        string message
    ) =>
        new(
            source.Name,
            language?.Info.Name ?? "",
            language?.Toolchain.Description ?? "",
            [],
            [],
            [new Failure(null, verdict, message)]
        );

    private async Task<Subject> BuildAsync(
        Problem problem,
        Study study,
        IReadOnlyList<StudyTest> tests,
        ProgramSource source,
        InstalledLanguage language,
        int? core,
        StudyOptions options,
        CancellationToken cancellation
    )
    {
        var isExample = study.Examples.Values.Any(example => example.Files == source.Files);
        var program = await compiler.BuildSolutionAsync(
            problem,
            source,
            language,
            isCached: isExample,
            cancellation
        );
        try
        {
            var countingTime = options.CountingTime
                ?? TimeSpan.FromSeconds(Math.Clamp(2 * study.TimeLimit.TotalSeconds, 3, 10));
            var builder = new CountingBuilder(
                compiler,
                problem,
                source,
                program,
                isCached: isExample
            );
            var runner = new SolutionRunner(problem, program, study.TimeLimit) { Core = core };
            return new Subject(
                study,
                tests,
                program,
                runner,
                await JudgingSession.BeginAsync(compiler, problem, runner, cancellation),
                countingTime > TimeSpan.Zero
                    ? new CountCollector(problem, study, source, builder, countingTime)
                    : null,
                options.Runs
            );
        }
        catch
        {
            program.Dispose();
            throw;
        }
    }
}

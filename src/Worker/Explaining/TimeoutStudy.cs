using System.Text.Json;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Sources;
using Judge.Core.Studies;
using Judge.Core.Studies.Reports;
using Judge.Worker.Building;
using Judge.Worker.Languages;
using Judge.Worker.Studies;

namespace Judge.Worker.Explaining;

/// <summary>
/// Explains a time-out with a short run of one of the problem's studies. Their inputs come from a public seed,
/// so nothing here depends on a hidden test.
/// </summary>
internal sealed class TimeoutStudy(
    StudyRunner studies,
    InstalledLanguages languages,
    FileSetCache cache
)
{
    /// <summary>Before the language's allowance. Smaller sizes show the growth just as well.</summary>
    private static readonly TimeSpan RunTime = TimeSpan.FromSeconds(0.4);

    private static readonly TimeSpan CountingTime = TimeSpan.FromSeconds(2);

    /// <summary>None if the problem has no study that suits, or the program cannot be counted on it.</summary>
    /// <param name="options">For progress and pauses.</param>
    public async Task<IReadOnlyList<Note>> ExplainAsync(
        Problem problem,
        ProgramSource program,
        StudyOptions options,
        CancellationToken cancellation = default
    )
    {
        if (
            Choose(problem) is not { } study
            || languages.Of(program) is not { } language
            || problem.TimeLimitFor(language.Info) is not { } limit
        )
            return [];

        options = options with { Runs = 1, CountingTime = CountingTime, IsPinned = false };
        study = study with
        {
            TimeLimit = TimeSpan.FromTicks(
                Math.Min(limit.Ticks, (RunTime + language.Info.ExtraTime).Ticks)
            ),
        };
        try
        {
            var own = await studies.RunAsync(problem, study, [program], options, cancellation);
            var reference = await MeasureReferenceAsync(problem, study, options, cancellation);
            var report = new StudyReport(
                problem.Name,
                study,
                own with
                {
                    Programs = [.. own.Programs, .. reference],
                }
            );
            return new TimeoutNotes(
                study,
                report.Series[0],
                report.Series.ElementAtOrDefault(1),
                limit
            ).Write();
        }
        catch (PackageException)
        {
            // The study cannot be made, which verifying tells the problem's author.
            return [];
        }
    }

    /// <summary>
    /// The one that asks for it, or else the first over one parameter. Of several families, the first.
    /// </summary>
    private static Study? Choose(Problem problem) =>
        problem
            .Recipe.Studies.Where(study => study.Shape != StudyShape.Grid)
            .MaxBy(study => study.ExplainsTimeouts)
            is { } chosen
            ? chosen with
            {
                Instances =
                [
                    .. chosen.Instances.Where(instance =>
                        instance.Family == chosen.Instances[0].Family
                    ),
                ],
            }
            : null;

    /// <summary>Only its counts are used. They are the same for every student, so they are kept.</summary>
    private async Task<IReadOnlyList<MeasuredProgram>> MeasureReferenceAsync(
        Problem problem,
        Study study,
        StudyOptions options,
        CancellationToken cancellation
    )
    {
        const string Name = "programs.json";
        if (
            problem.Recipe.Reference is not { } reference
            || languages.Of(reference) is not { } language
        )
            return [];
        string[] description =
        [
            "reference counts",
            language.Toolchain.Fingerprint,
            reference.Files.ComputeHash(),
            study.Generator.Files.ComputeHash(),
            problem.Files.Under("include").ComputeHash(),
            .. study.Instances.SelectMany(instance => instance.Arguments),
        ];
        var files = await cache.GetOrAddAsync(description, async () =>
        {
            var measured = await studies.RunAsync(
                problem,
                study with
                {
                    TimeLimit = CountingTime,
                },
                [reference],
                options,
                cancellation
            );
            return PackageFiles.Empty.With(
                Name,
                Content.FromBytes(JsonSerializer.SerializeToUtf8Bytes(measured.Programs))
            );
        });
        return JsonSerializer.Deserialize<List<MeasuredProgram>>(files[Name].ReadBytes())!;
    }
}

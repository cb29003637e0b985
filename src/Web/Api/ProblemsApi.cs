using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;

namespace Judge.Web.Api;

internal static class ProblemsApi
{
    private const int MaxSampleBytes = 1 << 20;

    public static void Map(RouteGroupBuilder course)
    {
        course
            .MapGet("/problems", ListAsync)
            .WithName("listProblems")
            .WithSummary("The problems and written exercises, with the caller's points.");
        course
            .MapGet("/problems/{problemSlug}", Describe)
            .WithName("getProblem")
            .WithSummary("A problem's statement, samples and limits.");
    }

    private static async Task<Page<ProblemSummary>> ListAsync(
        JudgeDb db,
        AttemptCache attempts,
        RequestContext current,
        [AsParameters] Paging paging,
        int? offset
    )
    {
        var grades = await Gradebook.LoadAsync(db, attempts, current.Course.Id, current.User.Id);
        return paging.Slice(
            from exercise in current.Outline.Exercises
            let own = grades.CellOf(current.User.Id, exercise, current.OwnAudience)
            select new ProblemSummary(
                exercise.Slug,
                exercise.Title,
                exercise.IsWritten,
                exercise.SheetId,
                exercise.DueFor(current.User.Id).Deadline,
                exercise.Points,
                own.Points,
                own.IsSolved,
                exercise.IsWritten || IsReady(exercise)
            ),
            offset
        );
    }

    private static ProblemContent Describe(
        RequestContext current,
        ProblemShelf shelf,
        SiteSettings settings
    )
    {
        var exercise = current.Exercise;
        if (exercise.Version is not { } version)
            return new(
                exercise.Slug,
                exercise.Title,
                null,
                exercise.IsWritten,
                null,
                exercise.Written is { } task ? [new("en", "markdown", task.Question)] : [],
                [],
                []
            );
        var problem = shelf.Open(version);
        return new(
            exercise.Slug,
            exercise.Title,
            version.Number,
            IsReady(exercise),
            problem.MaxScore,
            [
                .. problem.Statements.Select(statement => new StatementText(
                    statement.Language,
                    $"{statement.Format}".ToLowerInvariant(),
                    statement.Text
                )),
            ],
            [
                .. problem.Samples.Select(sample => new SampleText(
                    sample.Name,
                    Text(sample.Input),
                    Text(sample.Output),
                    Text(sample.Interaction)
                )),
            ],
            [
                .. settings
                    .Languages.Where(problem.Allows)
                    .Select(language => new LanguageLimits(
                        language.Id,
                        language.Name,
                        language.Extensions,
                        (int?)problem.TimeLimitFor(language)?.TotalMilliseconds,
                        problem.MemoryLimitMiBFor(language)
                    )),
            ]
        );
    }

    private static bool IsReady(Exercise exercise) =>
        exercise.Version?.Preparation == Preparation.Ready;

    private static string? Text(Content? content) => content?.Excerpt(MaxSampleBytes);

    private sealed record ProblemSummary(
        string Slug,
        string Title,
        bool IsWritten,
        int? Sheet,
        DateTimeOffset? Deadline,
        decimal MaxPoints,
        decimal Points,
        bool IsSolved,
        bool IsReady
    );

    private sealed record ProblemContent(
        string Slug,
        string Title,
        int? Version,
        bool IsReady,
        decimal? MaxScore,
        IReadOnlyList<StatementText> Statements,
        IReadOnlyList<SampleText> Samples,
        IReadOnlyList<LanguageLimits> Languages
    );

    private sealed record StatementText(string Language, string Format, string Text);

    private sealed record SampleText(
        string Name,
        string? Input,
        string? Output,
        string? Interaction
    );

    private sealed record LanguageLimits(
        string Id,
        string Name,
        IReadOnlyList<string> Extensions,
        int? TimeLimitMs,
        int MemoryLimitMiB
    );
}

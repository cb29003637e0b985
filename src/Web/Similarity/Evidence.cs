using Judge.Core.Catalogue;
using Judge.Core.Similarity.Checks;
using Judge.Core.Storage;
using Judge.Core.Submissions;

namespace Judge.Web.Similarity;

/// <summary>One program of a pair.</summary>
/// <param name="Submission">Null for one of the problem's solutions.</param>
internal sealed record PairSide(
    string Title,
    Submission? Submission,
    Course Course,
    List<MarkedLine> Lines
);

/// <summary>A pair with both programs, as the page and the exported file show it.</summary>
internal sealed record Evidence(SimilarPair Pair, PairSide First, PairSide Second)
{
    public static async Task<List<Evidence>> LoadAsync(
        IQueryable<SimilarPair> pairs,
        RequestContext current,
        JudgeDb db,
        ProblemShelf shelf
    )
    {
        async Task<PairSide> SideOfAsync(SimilarPair pair, Submission? submission)
        {
            var isFirst = submission != pair.Second;
            if (submission is not null)
                return new PairSide(
                    submission.User.DisplayName,
                    submission,
                    (await db.Courses.FindAsync(submission.CourseId))!,
                    MarkedLine.Mark(submission.Code.ListFiles(), pair.Passages, isFirst)
                );
            var problem = shelf.OpenOriginal(
                (await db.Versions.FindAsync(pair.SolutionVersionId))!
            );
            var solution = problem.Programs.Examples.First(example =>
                example.Name == pair.SolutionName
            );
            return new PairSide(
                $"The solution {solution.Name}",
                null,
                current.Course,
                MarkedLine.Mark(ProblemCode.FilesOf(solution), pair.Passages, isFirst)
            );
        }

        var loaded = await pairs
            .Include(pair => pair.First!.User)
            .Include(pair => pair.First!.Code)
            .Include(pair => pair.Second.User)
            .Include(pair => pair.Second.Code)
            .OrderByDescending(pair => pair.Score)
            .ThenBy(pair => pair.Id)
            .ToListAsync();
        List<Evidence> evidence = [];
        foreach (var pair in loaded)
            evidence.Add(
                new(pair, await SideOfAsync(pair, pair.First), await SideOfAsync(pair, pair.Second))
            );
        return evidence;
    }

    public string Title => $"{First.Title.Isolated()} and {Second.Title.Isolated()}";
}

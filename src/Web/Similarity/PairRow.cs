using Judge.Core.Similarity;
using Judge.Core.Similarity.Checks;
using Judge.Core.Storage;

namespace Judge.Web.Similarity;

/// <summary>A pair without its code and passages, for lists.</summary>
internal sealed record PairRow(
    int Id,
    PairRow.End First,
    PairRow.End Second,
    double Score,
    bool IsTooShort,
    bool IsCurrent,
    PairDecision Decision,
    string? Note
)
{
    public bool IsReviewed => Decision != PairDecision.Open || Note is not null;

    public bool IsListed => IsReviewed || (IsCurrent && Score >= Comparison.NotableScore);

    /// <summary>The same for any two submissions of the same two people.</summary>
    public (int, int) People =>
        (Math.Min(First.UserId, Second.UserId), Math.Max(First.UserId, Second.UserId));

    /// <summary>Most similar first, and those that are too short last.</summary>
    public static async Task<List<PairRow>> LoadAsync(
        IQueryable<SimilarPair> pairs,
        JudgeDb db,
        int courseId
    ) =>
        await pairs
            .OrderBy(pair => pair.IsTooShort)
            .ThenByDescending(pair => pair.Score)
            .ThenBy(pair => pair.Id)
            .Select(pair => new PairRow(
                pair.Id,
                pair.First == null
                    ? new End(0, 0, "The problem's solution", null)
                    : new End(
                        pair.First.Id,
                        pair.First.UserId,
                        pair.First.User.DisplayName,
                        db.Courses.Where(course =>
                                course.Id == pair.First.CourseId && course.Id != courseId
                            )
                            .Select(course => course.Title)
                            .SingleOrDefault()
                    ),
                new End(pair.SecondId, pair.Second.UserId, pair.Second.User.DisplayName, null),
                pair.Score,
                pair.IsTooShort,
                pair.IsCurrent,
                pair.Decision,
                pair.Note
            ))
            .ToListAsync();

    /// <summary>Both ids are 0 for the problem's solutions.</summary>
    /// <param name="EarlierCourse">Null within the class.</param>
    internal sealed record End(int SubmissionId, int UserId, string Name, string? EarlierCourse)
    {
        public bool IsOfClass => SubmissionId != 0 && EarlierCourse is null;

        public string Label =>
            Name.Isolated() + (EarlierCourse is null ? "" : $" ({EarlierCourse.Isolated()})");
    }
}

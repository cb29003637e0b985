using Judge.Core.Courses;
using Judge.Core.Written;

namespace Judge.Core.Marking;

/// <summary>What the marks of written answers and of code have in common.</summary>
internal static class MarkRules
{
    public const int MaxCommentLength = 10_000;

    /// <summary>Refuses points that are out of range, and rounds the others.</summary>
    /// <param name="points">For each criterion of the rubric, in its order.</param>
    public static List<decimal> Require(
        IReadOnlyList<Criterion> rubric,
        IReadOnlyList<decimal> points
    ) =>
        points.Count != rubric.Count || rubric.Count == 0
            ? throw new RefusedException("Give points for every criterion of the rubric.")
            :
            [
                .. rubric.Select(
                    (criterion, index) =>
                        criterion.Points > 0
                            ? PointRules.Require(
                                points[index],
                                $"Criterion {index + 1}",
                                criterion.Points
                            )
                            : -PointRules.Require(
                                -points[index],
                                $"The deduction in criterion {index + 1}",
                                -criterion.Points
                            )
                ),
            ];

    /// <summary>What was given for this criterion, wherever it stood in the rubric then.</summary>
    public static CriterionMark? For(
        this IReadOnlyList<CriterionMark> marks,
        Criterion criterion
    ) => marks.FirstOrDefault(mark => mark.Criterion.Id == criterion.Id);

    /// <summary>Whether criteria were added, removed or given other points since.</summary>
    public static bool AreOutdatedBy(
        this IReadOnlyList<CriterionMark> marks,
        IReadOnlyList<Criterion> rubric
    ) =>
        marks.Count != rubric.Count
        || rubric.Any(criterion => marks.For(criterion)?.Criterion.Points != criterion.Points);

    /// <summary>Such as "2 of 3", in the points of the rubric.</summary>
    public static string Describe(this IReadOnlyList<CriterionMark> marks) =>
        $"{PointRules.Format(marks.Sum(mark => mark.Points))} of "
        + $"{PointRules.Format(marks.Sum(mark => Math.Max(0, mark.Criterion.Points)))}";
}

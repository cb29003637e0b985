using Judge.Core.Marking;
using Judge.Core.Storage;
using Judge.Core.Submissions;

namespace Judge.Web.Marking;

/// <summary>A submission with the comments on it that the visitor may see.</summary>
/// <param name="Submission">With its code.</param>
/// <param name="Saved">The course's reusable comments. Empty for students.</param>
internal sealed record ReviewedCode(
    Exercise Exercise,
    Submission Submission,
    IReadOnlyList<LineComment> Comments,
    IReadOnlyList<SavedComment> Saved
)
{
    public static async Task<ReviewedCode> LoadAsync(
        JudgeDb db,
        RequestContext current,
        Exercise exercise,
        Submission submission
    ) =>
        new(
            exercise,
            submission,
            current.IsStaff || ReviewOperations.AreCommentsShown(exercise)
                ? await db
                    .LineComments.Include(comment => comment.Author)
                    .Where(comment => comment.SubmissionId == submission.Id)
                    .OrderBy(comment => comment.File)
                    .ThenBy(comment => comment.Line)
                    .ThenBy(comment => comment.Id)
                    .ToListAsync()
                : [],
            current.IsStaff
                ? await db
                    .SavedComments.Where(saved => saved.CourseId == exercise.CourseId)
                    .OrderBy(saved => saved.Text)
                    .ToListAsync()
                : []
        );
}

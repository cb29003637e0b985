using Judge.Core.Marking;

namespace Judge.Web.Marking;

/// <summary>A submission's files with the comments on their lines, and for tutors the form to add one.</summary>
public sealed partial class SourceView
{
    [CascadingParameter]
    private ReviewedCode Code { get; set; } = null!;

    private bool IsRefused =>
        HttpMethods.IsPost(Http.Request.Method) && Http.Request.Form["_handler"] == "comment";

    private string Visibility =>
        ReviewOperations.AreCommentsShown(Code.Exercise)
            ? "The student is told at once."
            : "The student sees it once the sheet's marks are released.";

    private IEnumerable<(string, string)> SavedOptions =>
        Code.Saved.Select(saved => (saved.Text, saved.Text)).Prepend(("", ""));

    private bool MayRemove(int? authorId) =>
        Current.IsTutor || (Current.IsStaff && authorId == Current.User.Id);

    private Task<Outcome> CommentAsync(Posted form) =>
        form.Id("seen") != Code.Submission.Id
            ? throw new RefusedException(
                "A newer submission has arrived, and is shown now. Check the line, and add the comment again."
            )
            : Reviews
                .CommentAsync(
                    Actor,
                    Code.Exercise,
                    Code.Submission,
                    form.Find("path"),
                    (int)form.Number("line", "The line", 1, 1_000_000),
                    UserText.IsBlank(form["text"]) ? form["saved"] : form["text"],
                    form.Has("save")
                )
                .ThenShow("The comment is added.");

    private Task<Outcome> RemoveAsync(LineComment comment) =>
        Reviews.RemoveCommentAsync(Actor, comment.Id).ThenShow("The comment is removed.");

    private Task<Outcome> ForgetAsync(SavedComment saved) =>
        Reviews.ForgetCommentAsync(Actor, saved.Id).ThenShow("It is no longer offered.");
}

using Judge.Web.Submissions;

namespace Judge.Web.Questions;

/// <summary>The questions on one exercise, or all of a course's with its announcements.</summary>
public sealed partial class QuestionsPage
{
    private const int MaxShown = 200;
    private const string QuestionHint =
        "Only tutors see it, unless they show it to the class without your name. Markdown and $maths$ work.";

    private List<Question> _questions = [];
    private List<Announcement> _announcements = [];
    private string? _proposal;

    [Inject]
    private QuestionOperations Questions { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        var exercises = ProblemSlug is null
            ? Outline.Exercises.Select(exercise => exercise.Id).ToList()
            : [Exercise.Id];
        var listed = Current.Listed?.ToList();
        _questions = await Db
            .Questions.Include(question => question.User)
            .Where(question =>
                exercises.Contains(question.ExerciseId)
                && (
                    listed == null
                    || listed.Contains(question.UserId)
                    || (question.IsPublic && Current.Group == null)
                )
            )
            .OrderBy(question => question.Reply != null)
            .ThenByDescending(question => question.Id)
            .Take(MaxShown)
            .ToListAsync();
        _announcements = await Db
            .Announcements.Where(posted => posted.CourseId == Course.Id)
            .OrderByDescending(posted => posted.Id)
            .ToListAsync();
        if (Current.IsTutor && QueryNumber("counterexample") is { } id)
            _proposal = await ProposeAnnouncementAsync(id);
    }

    private async Task<string?> ProposeAnnouncementAsync(int submissionId)
    {
        static string Indented(string text) => "    " + text.TrimEnd().Replace("\n", "\n    ");

        var view = await SubmissionView.FindAsync(Db, Current, submissionId);
        if (view?.Explanation?.Counterexample is not { } example)
            return null;
        return $"Many programs for {ExerciseWithId(view.Submission.ExerciseId).Title} fail on this input:\n\n"
            + $"{Indented(example.Input)}"
            + (
                example.Expected == ""
                    ? ""
                    : $"\n\nThe right output is:\n\n{Indented(example.Expected)}"
            );
    }

    private bool MayAnswer(Question question) =>
        Current.IsStaff && Current.Reach.Includes(question.UserId);

    private string AskerOf(Question question) =>
        question.UserId == Current.User.Id ? "You"
        : MayAnswer(question) ? question.User.DisplayName
        : "A student";

    private static string StateOf(Question question) =>
        question.Reply is null ? "Waiting for a reply"
        : question.IsPublic ? "Seen by the class"
        : "Private";

    private Task<Outcome> AskAsync(Posted form)
    {
        RateLimits.Take(RateLimit.Posts, Current);
        return Questions
            .AskAsync(Current.User, Exercise, form["question"], Current.Now)
            .ThenShow("Your question is with the tutors. Their reply will appear here.");
    }

    private Task<Outcome> ReplyAsync(Question question, Posted form) =>
        Questions
            .ReplyAsync(Actor, question, form["reply"], form.Has("public"))
            .ThenShow("The reply is sent.");

    private Task<Outcome> RemoveAsync(Question question) =>
        Questions.RemoveAsync(Actor, question).ThenShow("The question is removed.");

    private Task<Outcome> AnnounceAsync(Posted form) =>
        Questions
            .AnnounceAsync(Actor, form["announcement"], Current.Now)
            .ThenShow("The announcement is posted.");

    private Task<Outcome> RemoveAsync(Announcement announcement) =>
        Questions
            .RemoveAnnouncementAsync(Actor, announcement)
            .ThenShow("The announcement is removed.");
}

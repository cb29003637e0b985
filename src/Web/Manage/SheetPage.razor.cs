using Judge.Core.Accounts;
using Judge.Core.Submissions;
using Judge.Web.Rejudging;

namespace Judge.Web.Manage;

public sealed partial class SheetPage
{
    private static readonly (string, string)[] Feedbacks =
    [
        (nameof(Feedback.VerdictOnly), "The verdict only"),
        (nameof(Feedback.Explanations), "An explanation, but no hidden test"),
        (nameof(Feedback.FirstFailingTest), "An explanation and the first failing hidden test"),
    ];

    /// <summary>Null while a new one is being made.</summary>
    private Sheet? _sheet;

    private SheetRules _rules = null!;
    private List<User> _students = [];

    [Parameter]
    public int? Id { get; set; }

    [Inject]
    private SheetOperations Sheets { get; set; } = null!;

    [Inject]
    private Rejudger Rejudger { get; set; } = null!;

    private int Place => Outline.Sheets.TakeWhile(sheet => sheet != _sheet).Count() + 1;

    protected override async Task LoadAsync()
    {
        _sheet =
            Id is { } id ? SheetWithId(id)
            : Current.IsTutor ? null
            : throw new NotFoundException();
        _rules = _sheet?.Rules ?? new SheetRules($"Sheet {Outline.Sheets.Count + 1}");
        _students =
        [
            .. (await Current.LoadMembersAsync())
                .Where(member => member.Role == Role.Student)
                .Select(member => member.User),
        ];
    }

    private string? Local(DateTimeOffset? moment) =>
        moment is null ? null : Course.Clock.Format(moment.Value, "yyyy-MM-ddTHH:mm");

    private async Task<Outcome> SaveSheetAsync(Posted form)
    {
        var rules = new SheetRules(form["title"])
        {
            OpensAt = form.OptionalMoment("opens", "The opening", Course.Clock),
            Deadline = form.OptionalMoment("deadline", "The deadline", Course.Clock),
            FreezesAt = form.OptionalMoment("freeze", "The freeze", Course.Clock),
            LatePenalty = (int)form.Number("penalty", "The late penalty", 0, 100),
            Counting = form.Choice<Counting>("counting"),
            Feedback = form.Has("feedback") ? form.Choice<Feedback>("feedback") : _rules.Feedback,
            TeamSize = (int?)
                form.OptionalNumber("team", "The size of a team", 1, SheetRules.MaxTeamSize)
                ?? _rules.TeamSize,
            IsDraft = form.Has("draft"),
            UsesIcpcRules = form.Has("icpc"),
            AreEditorialsReleased = form.Has("editorials"),
            AreMarksReleased = form.Has("marks"),
        };
        var place = (int)form.Number("place", "The place", 1, 1000);
        if (_sheet is null)
            _sheet = await Sheets.CreateAsync(Actor, rules, place);
        else
            await Sheets.ChangeAsync(Actor, _sheet, rules, place);
        return new Outcome("The sheet is saved.", $"{CourseUrl}/manage/sheets/{_sheet.Id}");
    }

    private Task<Outcome> RejudgeAsync() =>
        Rejudger.BeginAsync(Current, _rules.Title, submission => submission.Exercise.SheetId == Id);

    private Task<Outcome> DeleteAsync(Sheet sheet) =>
        Sheets.DeleteAsync(Actor, sheet).ThenShow("The sheet is deleted.", $"{CourseUrl}/manage");
}

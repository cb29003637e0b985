using Judge.Core.Catalogue;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Web.Text;

namespace Judge.Web.Courses;

public sealed partial class SheetsPage
{
    private Gradebook _grades = null!;
    private List<Announcement> _announcements = [];
    private string _ticket = "";
    private int _lateDaysLeft;

    [Inject]
    private SheetOperations Sheets { get; set; } = null!;

    private bool IsPreparing =>
        Outline.Exercises.Any(exercise => exercise.Version?.Preparation == Preparation.Pending);

    private string? Summary
    {
        get
        {
            var left = Outline.Graded.Count(exercise =>
                CellOf(exercise) is var cell
                && !(cell.IsSolved || (exercise.IsWritten && cell.Tries > 0))
            );
            var points =
                $"{PointsOn(Outline.Graded).Plain()} of {Outline.Graded.Sum(exercise => exercise.Points).Plain()} "
                + "points";
            return Outline.Graded.Count == 0
                ? null
                : $"{points} · {(left == 0 ? "nothing" : NumberFormats.Count(left, "exercise"))} left to do"
                    + (
                        Course.LateDays > 0 && !Current.IsStaff
                            ? $" · {_lateDaysLeft} of {NumberFormats.Count(Course.LateDays, "late day")} left"
                            : ""
                    );
        }
    }

    protected override async Task LoadAsync()
    {
        _ticket = Live.TicketFor(Topic.Catalogue);
        _grades = await LoadGradesAsync(Current.User.Id);
        _lateDaysLeft =
            Course.LateDays > 0 ? await Db.CountLateDaysLeftAsync(Course, Current.User.Id) : 0;
        _announcements = await Db
            .Announcements.Where(posted => posted.CourseId == Course.Id)
            .OrderByDescending(posted => posted.Id)
            .Take(2)
            .ToListAsync();
    }

    private bool HasTeam(Sheet sheet) => _grades.Teams.Of(sheet.Id, Current.User.Id).Count > 1;

    private DateTimeOffset DeadlineOf(Sheet sheet) => sheet.DueFor(Current.User.Id).Deadline!.Value;

    /// <summary>Only in the last two days, so that no day is spent by mistake weeks ahead.</summary>
    private bool OffersLateDay(Sheet sheet) =>
        _lateDaysLeft > 0
        && sheet.TakesLateDayFrom(Current.User.Id, Current.Now)
        && DeadlineOf(sheet) < Current.Now.AddDays(2);

    private Task<Outcome> UseLateDayAsync(Sheet sheet) =>
        Sheets
            .UseLateDayAsync(Actor, sheet, DeadlineOf(sheet))
            .ThenShow($"Your deadline for {sheet.Title.Isolated()} is a day later.");

    private Cell CellOf(Exercise exercise) =>
        _grades.CellOf(Current.User.Id, exercise, Current.OwnAudience);

    private decimal PointsOn(IEnumerable<Exercise> exercises) =>
        exercises.Sum(exercise => CellOf(exercise).Points);

    private static string StateOf(Exercise exercise, Cell cell) =>
        cell switch
        {
            { IsOverridden: true } => "Set by a tutor",
            { Tries: 0 } => "To do",
            { IsPending: true } => exercise.IsWritten ? "Handed in" : "Being judged",
            _ when exercise.IsWritten => "Marked",
            { IsSolved: true, AwaitsReview: true } => "Solved, to be reviewed",
            { IsSolved: true } => "Solved",
            _ => NumberFormats.Count(cell.Tries, "try", "tries"),
        } + (cell.IsLate ? ", late" : "");
}

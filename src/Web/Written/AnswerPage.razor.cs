using Judge.Core.Scoreboards;
using Judge.Core.Sources;
using Judge.Core.Teams;
using Judge.Core.Written;
using Judge.Web.Marking;

namespace Judge.Web.Written;

public sealed partial class AnswerPage
{
    private Answer? _answer;
    private Cell _cell;
    private GivenMark? _mark;
    private List<AnswerFile> _files = [];

    [Inject]
    private AnswerOperations Answers { get; set; } = null!;

    [Inject]
    private TimeProvider Time { get; set; } = null!;

    private string FilesHint =>
        $"Up to {AnswerFile.MaxCount} files of {AnswerFile.MaxMebibytes} MiB together."
        + (_files.Count > 0 ? " New ones replace those below." : "");

    private string Author =>
        _answer!.UserId == Current.User.Id ? "" : $" by {_answer.User.DisplayName.Isolated()}";

    protected override async Task LoadAsync()
    {
        if (!Exercise.IsWritten)
            throw new NotFoundException();
        var grades = await LoadGradesAsync(Current.User.Id);
        var team = grades.Teams.Of(Exercise.SheetId, Current.User.Id);
        _answer = await Db.FindAnswerAsync(Exercise.Id, team);
        _files = await Db.FilesOfAsync(_answer);
        _mark = Exercise.AreMarksReleased ? await GivenMark.FindAsync(Db, Exercise, team) : null;
        _cell = grades.CellOf(Current.User.Id, Exercise, Audience.Owner);
    }

    private async Task<Outcome> HandInAsync(Posted form)
    {
        var receivedAt = Time.GetUtcNow();
        RateLimits.Take(RateLimit.Posts, Current);
        var files = new List<SentFile>();
        foreach (var file in form.Files.GetFiles("files").Where(file => file.FileName != ""))
            files.Add(new SentFile(file.FileName, await file.ReadBytesAsync()));
        await Answers.HandInAsync(
            Course,
            Current.User,
            Exercise,
            form["text"],
            receivedAt,
            files.Count > 0 || form.Has("drop") ? files : null
        );
        return new Outcome("Your answer is handed in.");
    }
}

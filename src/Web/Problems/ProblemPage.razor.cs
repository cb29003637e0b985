using System.Text;
using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Web.Text;

namespace Judge.Web.Problems;

public sealed partial class ProblemPage
{
    private const int MaxShownTestBytes = 64 << 10;

    private Problem _problem = null!;
    private Submission? _start;
    private int? _lastSubmissionId;
    private Trial? _trial;
    private string? _ticket;

    [Inject]
    private Intake Intake { get; set; } = null!;

    [Inject]
    private JobQueue Queue { get; set; } = null!;

    [Inject]
    private TimeProvider Time { get; set; } = null!;

    private IEnumerable<LanguageInfo> Languages => Settings.Languages.Where(_problem.Allows);

    private LanguageInfo? Language =>
        Languages.FirstOrDefault(language => language.Id == (PostedLanguage ?? _start?.Language))
        ?? Languages.FirstOrDefault();

    private string? Starter => Language is null ? null : _problem.StarterFor(Language);

    private Posted? PostedForm =>
        HttpMethods.IsPost(Http.Request.Method) ? new Posted(Http.Request.Form) : null;

    private string? PostedLanguage => PostedForm?.Find("language");

    private string? FirstFileName => PostedForm?.Find("fileName") ?? _start?.Code.FileName;

    /// <summary>
    /// Those of a refused form, whose fields fill themselves in, or else those of the earlier submission.
    /// </summary>
    private IEnumerable<(string Key, SourceFile? File)> OtherFiles =>
        PostedForm
            ?.All("source")
            .Take(2 * SourceFiles.MaxCount)
            .Select(key => (key, (SourceFile?)null))
        ?? (_start?.Code.OtherFiles ?? []).Select(
            (file, index) => ($"f{index}", (SourceFile?)file)
        );

    protected override async Task LoadAsync()
    {
        if (Exercise.Version is not { } version)
        {
            Http.Response.Redirect($"{ExerciseUrl}/{(Exercise.IsWritten ? "answer" : "versions")}");
            return;
        }
        _problem = Shelf.Open(version);
        if (version.Preparation == Preparation.Pending)
        {
            _ticket = Live.TicketFor(Topic.Catalogue);
            await Queue.HastenAsync(version.Id);
        }
        await LoadTrialAsync(version);
        // The editor starts from the submission that is being reopened, or else from the visitor's last.
        var earlier = Current
            .Submissions.Include(submission => submission.Code)
            .Where(submission => submission.ExerciseId == Exercise.Id);
        _lastSubmissionId = await Current
            .WorkOf(earlier, [Current.User.Id])
            .MaxAsync(own => (int?)own.Id);
        if ((QueryNumber("from") ?? _lastSubmissionId) is { } id)
            _start = await earlier.SingleOrDefaultAsync(submission => submission.Id == id)
                ?? throw new NotFoundException();
    }

    private async Task LoadTrialAsync(ProblemVersion version)
    {
        var trials = Db
            .Trials.AsNoTracking()
            .Where(trial => trial.UserId == Current.User.Id && trial.VersionId == version.Id)
            .OrderByDescending(trial => trial.Id);
        if (await trials.Select(trial => (int?)trial.Id).FirstOrDefaultAsync() is not { } id)
            return;
        var ticket = Live.TicketFor(Topic.Trial(id));
        // The job first: if it ends between the two reads, the trial has its result.
        var isUnderWay = await Db.Jobs.AnyAsync(job => job.TrialId == id);
        _trial = await trials.FirstOrDefaultAsync();
        if (isUnderWay || _trial is { Result: null })
            _ticket = ticket;
    }

    private string LimitsFor(LanguageInfo language) =>
        (
            _problem.TimeLimitFor(language) is { } time
                ? $"{NumberFormats.Milliseconds(time.TotalMilliseconds)} · "
                : ""
        ) + $"{_problem.MemoryLimitMiBFor(language)} MiB";

    private async Task<Outcome> ReceiveAsync(Posted form)
    {
        var receivedAt = Time.GetUtcNow();
        var upload = await ReadUploadAsync(form);
        if (form["intent"] is "samples" or "input")
        {
            RateLimits.Take(RateLimit.Trials, Current);
            var input = form["input"] is "" or [.., '\n'] ? form["input"] : form["input"] + "\n";
            await Intake.TryAsync(
                Current.User,
                Exercise,
                upload,
                form["intent"] == "input" ? input : null
            );
            return new Outcome(Url: ExerciseUrl);
        }
        RateLimits.Take(RateLimit.Submissions, Current);
        var submission = await Intake.SubmitAsync(Current.User, Exercise, upload, receivedAt);
        return new Outcome(Url: Course.UrlOfSubmission(submission.Id));
    }

    // The page's script opens chosen files into the editor; without scripts, they arrive here.
    private async Task<Upload> ReadUploadAsync(Posted form)
    {
        var language = Settings.FindLanguage(form["language"])
            ?? throw new RefusedException("This language is not installed. Choose another.");
        List<IFormFile> files = [.. form.Files.GetFiles("file").Where(file => file.FileName != "")];
        if (files is [])
            return new Upload(language, Encoding.UTF8.GetBytes(form["code"]), form["fileName"])
            {
                OtherFiles =
                [
                    .. form.All("source")
                        .Where(key => (form[$"{key}-path"] + form[$"{key}-text"]).Trim() != "")
                        .Select(key => new SentFile(
                            form[$"{key}-path"],
                            Encoding.UTF8.GetBytes(form[$"{key}-text"])
                        )),
                ],
            };
        return ChosenFiles.AreProject(files)
            ? await ChosenFiles.ReadProjectAsync(files, _problem, Settings)
            : new Upload(
                LanguageInfo.ForFile(Settings.Languages, files[0].FileName) ?? language,
                await files[0].ReadBytesAsync(),
                files[0].FileName
            );
    }
}

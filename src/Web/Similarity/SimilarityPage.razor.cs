using Judge.Core.Results;
using Judge.Core.Similarity;
using Judge.Core.Similarity.Checks;

namespace Judge.Web.Similarity;

public sealed partial class SimilarityPage
{
    private const int PageSize = 50;

    private SimilarityCheck? _check;
    private List<PairRow> _pairs = [];
    private List<List<PairRow>> _clusters = [];
    private HashSet<(int, int)> _reviewedPeople = [];
    private int _newerCount;
    private string _ticket = "";

    [Inject]
    private SimilarityOperations Operations { get; set; } = null!;

    private string PageUrl => $"{ExerciseUrl}/similarity";

    private bool IsPending => _check?.State == CheckState.Pending;

    private PairDecision Shown =>
        Enum.GetValues<PairDecision>().FirstOrDefault(decision => $"{decision}" == Query("show"));

    /// <summary>The address names a cluster by one of its pairs.</summary>
    private List<PairRow>? Cluster =>
        QueryNumber("cluster") is { } id
            ? _clusters.Find(cluster => cluster.Exists(pair => pair.Id == id))
            : null;

    private List<PairRow> Listed =>
        field ??= Cluster ?? _pairs.FindAll(pair => pair.IsListed && pair.Decision == Shown);

    private int LastPageIndex => Math.Max(0, Listed.Count - 1) / PageSize;

    private int PageIndex => Math.Clamp(QueryNumber("page") ?? 1, 1, LastPageIndex + 1) - 1;

    private List<(string Label, int Count, Verdict? Tone)> Histogram
    {
        get
        {
            var tenths = _pairs
                .Where(pair => pair is { IsCurrent: true, IsTooShort: false })
                .SelectMany(pair =>
                    new[] { (End: pair.First, pair.Score), (End: pair.Second, pair.Score) }
                )
                .Where(match => match.End.IsOfClass)
                .GroupBy(match => match.End.SubmissionId, match => match.Score)
                .CountBy(scores => Math.Min(9, Comparison.PercentOf(scores.Max()) / 10))
                .ToDictionary();
            return
            [
                .. Enumerable
                    .Range(0, 10)
                    .Reverse()
                    .Select(tenth =>
                        (
                            $"{10 * tenth}–{(tenth == 9 ? 100 : 10 * tenth + 9)}%",
                            tenths.GetValueOrDefault(tenth),
                            (Verdict?)null
                        )
                    ),
            ];
        }
    }

    protected override async Task LoadAsync()
    {
        if (Exercise.IsWritten)
            throw new NotFoundException();
        _ticket = Live.TicketFor(SimilarityCheck.TopicOf(Exercise.Id));
        _check = await Db
            .SimilarityChecks.AsNoTracking()
            .SingleOrDefaultAsync(check => check.ExerciseId == Exercise.Id);
        if (IsPending || _check?.ComparedAt is not { } comparedAt)
            return;

        _pairs = await PairRow.LoadAsync(Db.SimilarPairsFor(Current), Db, Course.Id);
        _reviewedPeople = [.. _pairs.Where(pair => pair.IsReviewed).Select(pair => pair.People)];
        var close = _pairs.FindAll(pair =>
            pair
                is {
                    IsCurrent: true,
                    IsTooShort: false,
                    Score: >= Clusters.MinScore,
                    Decision: not PairDecision.Dismissed
                }
        );
        _clusters =
        [
            .. Clusters
                .Of(close, pair => (pair.First.SubmissionId, pair.Second.SubmissionId))
                .OrderByDescending(cluster => cluster.Count),
        ];
        _newerCount = await Db.Submissions.CountAsync(submission =>
            submission.ExerciseId == Exercise.Id && submission.ReceivedAt > comparedAt
        );
    }

    private static List<string> MembersOf(List<PairRow> cluster) =>
        [
            .. cluster
                .SelectMany(pair => new[] { pair.First, pair.Second })
                .Distinct()
                .OrderBy(end => end.SubmissionId)
                .Select(end => end.Label),
        ];

    private int CountOf(PairDecision decision) =>
        _pairs.Count(pair => pair.IsListed && pair.Decision == decision);

    private IEnumerable<string> TagsOf(PairRow pair)
    {
        if (pair.Decision != Shown)
            yield return $"{pair.Decision}";
        if (pair.IsTooShort)
            yield return "Too short to tell";
        if (!pair.IsCurrent)
            yield return "From an earlier comparison";
        if (!pair.IsReviewed && _reviewedPeople.Contains(pair.People))
            yield return "Changed since its review";
    }

    private Task<Outcome> StartAsync() =>
        Operations.StartAsync(Actor, Exercise).ThenShow(null, PageUrl);
}

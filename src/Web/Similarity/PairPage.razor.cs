using Judge.Core.Similarity.Checks;

namespace Judge.Web.Similarity;

public sealed partial class PairPage
{
    private Evidence _evidence = null!;
    private List<SimilarPair> _otherReviews = [];

    [Parameter]
    public int Id { get; set; }

    [Inject]
    private SimilarityOperations Operations { get; set; } = null!;

    private SimilarPair Pair => _evidence.Pair;

    private string ListUrl => $"{ExerciseUrl}/similarity";

    protected override async Task LoadAsync()
    {
        var pairs = Db.SimilarPairsFor(Current);
        _evidence = (
            await Evidence.LoadAsync(pairs.Where(pair => pair.Id == Id), Current, Db, Shelf)
        ).SingleOrDefault() ?? throw new NotFoundException();
        var (first, second) = (Pair.First?.UserId, Pair.Second.UserId);
        _otherReviews = await pairs
            .Where(pair =>
                pair.Id != Id && (pair.Decision != PairDecision.Open || pair.Note != null)
            )
            .Where(pair =>
                (pair.Second.UserId == second && (int?)pair.First!.UserId == first)
                || (pair.Second.UserId == first && pair.First!.UserId == second)
            )
            .OrderBy(pair => pair.Id)
            .ToListAsync();
    }

    private Task<Outcome> DecideAsync(Posted form)
    {
        var decision = form.Choice<PairDecision>("decision");
        return Operations
            .DecideAsync(Actor, Exercise, Id, decision, form["note"])
            .ThenShow($"The pair is {$"{decision}".ToLowerInvariant()}.", ListUrl);
    }
}

using Judge.Core.Scoreboards;

namespace Judge.Web.Scoreboards;

public sealed partial class BestSolutionsPage
{
    private const int MaxShown = 100;

    private List<RankedSolution> _best = [];
    private string? _costName;

    protected override async Task LoadAsync()
    {
        if (Current.BoardAudience is not { } audience || Exercise.Version is not { } version)
            throw new NotFoundException();
        _costName = Shelf.Open(version).Recipe.CostName;
        var board = new Scoreboard(
            await LoadGradesAsync(),
            await Current.LoadEntrantsAsync(audience),
            audience
        );
        _best =
        [
            .. board
                .BestSolutions(Exercise, Shelf.Open(version).Minimises)
                .Where(
                    (solution, index) =>
                        index < MaxShown || solution.Entrant.UserId == Current.User.Id
                ),
        ];
    }
}

namespace Judge.Web.Manage;

/// <summary>The part of <see cref="SheetPage"/> for its exercises and their points.</summary>
public sealed partial class SheetItems
{
    [Parameter, EditorRequired]
    public Sheet Sheet { get; set; } = null!;

    [Inject]
    private ExerciseOperations Exercises { get; set; } = null!;

    private IReadOnlyList<Exercise> Items => field ??= Outline.On(Sheet);

    private Task<Outcome> SaveItemsAsync(Posted form) =>
        Exercises
            .ArrangeAsync(
                Actor,
                [
                    .. Items
                        .Where(item => form.Has($"points{item.Id}"))
                        .Select(item => (item, ReadPlacement(form, item))),
                ]
            )
            .ThenShow("The points and the order are saved.");

    private Placement ReadPlacement(Posted form, Exercise exercise)
    {
        var title = exercise.Title.Isolated();
        var points = form.Number(
            $"points{exercise.Id}",
            $"The points of {title}",
            0,
            PointRules.MaxPoints
        );
        var place = form.OptionalNumber($"place{exercise.Id}", $"The place of {title}", 1, 1000);
        return new Placement(place is null ? null : Sheet, points, (int?)place);
    }

    private Task<Outcome> AddAsync(Posted form)
    {
        var exercise = Outline.Find(form["exercise"])
            ?? throw new RefusedException("Choose an exercise.");
        return Exercises
            .PlaceAsync(Actor, exercise, new Placement(Sheet))
            .ThenShow($"{exercise.Title.Isolated()} is now on this sheet.");
    }
}

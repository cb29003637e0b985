namespace Judge.Worker.Explaining.Inputs;

/// <summary>
/// A guess that a number in an input counts some of what follows it. Only a validator can confirm it.
/// </summary>
/// <param name="Items">The places that belong to each counted thing.</param>
internal sealed record CountedList(
    InputText Input,
    Place Counter,
    IReadOnlyList<IEnumerable<Place>> Items
)
{
    public InputText Without(int from, int count) => Without(Input, from, count);

    public InputText WithDoubled(int item) =>
        Input.WithNumbers([Counter], number => number + 1).Repeat(Items[item], 2);

    /// <summary>For things that other lines refer to by number, as edges do to vertices. Null if none could.</summary>
    public InputText? WithoutAndRenumbered(int from, int count)
    {
        var own = Items
            .SelectMany(places => places)
            .Select(place => place.Line)
            .Append(Counter.Line)
            .ToHashSet();
        var references = Input
            .Columns()
            .Select(column =>
                column.FindAll(place => place.Line > Counter.Line && !own.Contains(place.Line))
            )
            .Where(column =>
                column.TrueForAll(place =>
                    Input.NumberAt(place) is >= 0 and var number && number <= Items.Count
                )
            )
            .SelectMany(column => column)
            .ToList();
        if (references.Count == 0)
            return null;
        var first = references.Exists(place => Input.NumberAt(place) == Items.Count)
            ? 1
            : Math.Min(1, references.Min(place => Input.NumberAt(place)!.Value));
        // References to a removed thing go to the one before it.
        var renumbered = Input.WithNumbers(references, number =>
            number < first + from
                ? number
                : Math.Max(Math.Max(first, first + from - 1), number - count)
        );
        return Without(renumbered, from, count);
    }

    private InputText Without(InputText input, int from, int count) =>
        input
            .WithNumbers([Counter], number => number - count)
            .Repeat(Items.Skip(from).Take(count).SelectMany(places => places), 0);
}

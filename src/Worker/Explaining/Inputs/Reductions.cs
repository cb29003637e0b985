namespace Judge.Worker.Explaining.Inputs;

/// <summary>Ways to shorten an input. Each is a series of candidates that rest on one guess about its layout.</summary>
internal static class Reductions
{
    public static IEnumerable<IEnumerable<InputText>> Of(InputText input)
    {
        foreach (var list in new CountFinder(input).FindAll())
        {
            yield return Ranges(list.Items.Count)
                .Select(range => list.Without(range.From, range.Count));
            yield return Ranges(list.Items.Count)
                .Select(range => list.WithoutAndRenumbered(range.From, range.Count))
                .TakeWhile(text => text is not null)!;
        }
        yield return Removals(input, [.. input.Lines.Select((_, line) => new Place(line))]);
        foreach (
            var line in input
                .Tokens.GroupBy(place => place.Line)
                .Where(line => line.Count() > 4)
                .Take(3)
        )
            yield return Removals(input, [.. line]);
        foreach (
            var word in input
                .Tokens.Where(place => input[place].Length > 1 && input.NumberAt(place) is null)
                .Take(20)
        )
            yield return Removals(
                input,
                [.. input[word].Select((_, index) => word with { Character = index })]
            );

        var numbers = input.Tokens.Where(place => input.NumberAt(place) is not null).ToList();
        var body = numbers.FindAll(place => place.Line > 0);
        yield return [Ranked(input, body)];
        foreach (
            var places in input
                .Columns()
                .Prepend(body)
                .Concat(numbers.Select(place => new List<Place> { place }))
        )
        {
            var longer = places.FindAll(place => input[place].Length > 1);
            if (longer.Count == 0)
                continue;
            yield return new Func<long, long>[]
            {
                number => Math.Sign(number),
                number => Math.Clamp(number, -9, 9),
                number => number / 10,
                number => number / 2,
                _ => 0,
            }.Select(change => input.WithNumbers(longer, change));
        }
    }

    /// <summary>All but one, then halves, quarters and so on, each from the end.</summary>
    private static IEnumerable<(int From, int Count)> Ranges(int count)
    {
        if (count > 2)
            yield return (1, count - 1);
        for (var size = Math.Max(1, count / 2); size >= 1; size /= 2)
        {
            for (var end = count; end > 0; end -= size)
                yield return (Math.Max(0, end - size), Math.Min(size, end));
        }
    }

    private static IEnumerable<InputText> Removals(InputText input, List<Place> places) =>
        Ranges(places.Count)
            .Select(range => input.Repeat(places.GetRange(range.From, range.Count), 0));

    /// <summary>The smallest numbers that are in the same order, which often is all that matters of them.</summary>
    private static InputText Ranked(InputText input, List<Place> places)
    {
        var values = places
            .Select(place => input.NumberAt(place)!.Value)
            .Where(number => number > 0)
            .Distinct()
            .Order()
            .ToList();
        return input.WithNumbers(places, number =>
            number > 0 ? values.BinarySearch(number) + 1 : number
        );
    }
}

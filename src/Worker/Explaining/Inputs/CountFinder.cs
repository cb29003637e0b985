namespace Judge.Worker.Explaining.Inputs;

/// <summary>
/// Guesses which numbers of an input are counts, and of what, from the usual layouts of contest inputs.
/// </summary>
internal sealed class CountFinder(InputText input)
{
    private const int MaxCount = 2000;
    private const int MaxCounters = 30;
    private const int MaxHeaderTokens = 8;

    /// <summary>The places of the item with this index, within one part of the input.</summary>
    private delegate IEnumerable<Place> Part(int item);

    private IReadOnlyList<string[]> Lines => input.Lines;

    /// <summary>From the top of the input, and for each number the likeliest guess first.</summary>
    public IEnumerable<CountedList> FindAll() =>
        from counter in input.Tokens.Where(CanBeCounter).Take(MaxCounters)
        let count = (int)input.NumberAt(counter)!
        from parts in Combine([.. PartsOf(counter, count)])
        select new CountedList(
            input,
            counter,
            [.. Enumerable.Range(0, count).Select(item => parts.SelectMany(part => part(item)))]
        );

    private bool CanBeCounter(Place place) =>
        input.NumberAt(place) is > 0 and <= MaxCount and var count
        && (
            count == Lines[place.Line].Length - place.Token - 1
            || (
                Lines[place.Line].Length <= MaxHeaderTokens
                && (place.Line < 2 || StartsBlock(place.Line))
            )
        );

    // A count may also belong to several parts, or to none, as that of a graph's vertices does.
    private static IEnumerable<Part[]> Combine(List<Part> parts) =>
        [
            .. parts.Select(part => new[] { part }),
            [],
            .. parts
                .SelectMany(
                    (first, index) =>
                        parts.Skip(index + 1).Select(second => new[] { first, second })
                )
                .Take(6),
        ];

    private IEnumerable<Part> PartsOf(Place counter, int count)
    {
        var next = counter.Line + 1;
        if (Lines[counter.Line].Length - counter.Token - 1 == count)
            yield return item => [counter with { Token = counter.Token + 1 + item }];
        if (counter.Line == 0 && Lines[0].Length == 1 && FindCases(count) is { } cases)
            yield return cases;
        if (
            count > 2
            && next + count - 1 <= Lines.Count
            && Enumerable
                .Range(0, count - 1)
                .All(row => Lines[next + row].Length == count - 1 - row)
        )
            yield return item =>
                Enumerable
                    .Range(0, item)
                    .Select(row => new Place(next + row, item - row - 1))
                    .Append(new(next + Math.Min(item, count - 2)));
        foreach (var (start, length) in FindBlocks(counter, count))
            yield return item => [new(start + Math.Max(0, item - (count - length)))];
        if (count < 2)
            yield break;
        var later = Enumerable.Range(next, Lines.Count - next).ToList();
        foreach (var rows in FindRuns(later, line => Lines[line].Length == count))
            yield return item => rows.Select(line => new Place(line, item));
        foreach (
            var rows in FindRuns(later, line => Lines[line] is [var word] && word.Length == count)
        )
            yield return item => rows.Select(line => new Place(line, 0, item));
    }

    /// <summary>Test cases, whose first lines have the same number of tokens, or which are equally long.</summary>
    private Part? FindCases(int count)
    {
        if (count < 2 || Lines.Count <= count + 1)
            return null;
        var starts = Enumerable
            .Range(1, Lines.Count - 1)
            .Where(line => Lines[line].Length == Lines[1].Length)
            .ToList();
        if (starts.Count != count && (Lines.Count - 1) % count == 0)
            starts =
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(item => 1 + item * ((Lines.Count - 1) / count)),
            ];
        starts.Add(Lines.Count);
        return starts.Count == count + 1
            ? item =>
                Enumerable
                    .Range(starts[item], starts[item + 1] - starts[item])
                    .Select(line => new Place(line))
            : null;
    }

    /// <summary>A line for each item, or one fewer, as for the edges of a tree.</summary>
    private IEnumerable<(int Start, int Length)> FindBlocks(Place counter, int count)
    {
        // Where a block starts if those of some other numbers in the counter's line come before it.
        HashSet<int> expected = [counter.Line + 1];
        for (var token = 0; token < Math.Min(Lines[counter.Line].Length, MaxHeaderTokens); token++)
        {
            if (
                token != counter.Token
                && input.NumberAt(counter with { Token = token })
                    is > 0
                        and <= MaxCount
                        and var other
            )
                expected.UnionWith([.. expected.Select(start => start + (int)other)]);
        }
        return (
            from length in new[] { count, count - 1 }
            where length > 0
            from start in Enumerable.Range(
                counter.Line + 1,
                Math.Max(0, Lines.Count - counter.Line - length)
            )
            where expected.Contains(start) || StartsBlock(start) || start + length == Lines.Count
            let isUniform = !Enumerable.Range(start + 1, length - 1).Any(StartsBlock)
            let evidence = (isUniform ? 2 : 0)
                + (expected.Contains(start) ? 2 : 0)
                + (StartsBlock(start) ? 1 : 0)
                + (StartsBlock(start + length) ? 2 : 0)
                + (length == count ? 1 : 0)
            where evidence >= 4
            orderby evidence descending
            select (start, length)
        ).Take(4);
    }

    private static IEnumerable<List<int>> FindRuns(List<int> lines, Func<int, bool> fits) =>
        lines
            .Where(fits)
            .Index()
            .GroupBy(
                line => line.Item - line.Index,
                (_, run) => run.Select(line => line.Item).ToList()
            )
            .Take(2);

    private bool StartsBlock(int line) =>
        line == Lines.Count || Lines[line].Length != Lines[line - 1].Length;
}

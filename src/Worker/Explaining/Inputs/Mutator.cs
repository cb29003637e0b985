namespace Judge.Worker.Explaining.Inputs;

/// <summary>Changes an input at random, in ways that often keep it valid.</summary>
internal sealed class Mutator(Random random)
{
    /// <summary>Usual bounds in statements.</summary>
    private static readonly long[] Bounds =
    [
        0,
        1,
        2,
        -1,
        100,
        1000,
        10_000,
        100_000,
        1_000_000,
        1_000_000_000,
        int.MaxValue,
        1_000_000_000_000_000_000,
    ];

    public string Mutate(string text)
    {
        var input = InputText.Parse(text);
        do input = MutateOnce(input);
        while (random.Next(3) == 0);
        return input.ToString();
    }

    private InputText MutateOnce(InputText input)
    {
        var tokens = input.Tokens.Where(place => input[place] != "").ToList();
        if (tokens.Count == 0)
            return input;
        var place = Pick(tokens);
        var kind = random.Next(10);
        if (
            kind < 3
            && new CountFinder(input).FindAll().Take(12).ToList() is [_, ..] lists
            && Pick(lists) is var list
        )
            return random.Next(3) == 0
                ? list.Without(random.Next(list.Items.Count), 1)
                : list.WithDoubled(random.Next(list.Items.Count));
        if (kind == 3 && input.Lines.Count > 1)
            return input.Repeat([new Place(place.Line)], 2 * random.Next(2));
        if (input.NumberAt(place) is not { } number)
            return MutateWord(input, place, tokens);

        var numbers = tokens.FindAll(other => input.NumberAt(other) is not null);
        var related =
            kind % 2 == 0
                ? numbers.FindAll(other => other.Line == place.Line)
                : input.Columns().FirstOrDefault(column => column.Contains(place)) ?? [place];
        var values = related.ConvertAll(other => input.NumberAt(other)!.Value);
        if (kind < 7)
        {
            var (least, most, bound) = (values.Min(), values.Max(), Pick(Bounds));
            return random.Next(5) == 0
                ? input.WithNumbers(related, _ =>
                    bound - random.Next(2) * random.NextInt64(Math.Max(1, bound / 2))
                )
                : input.WithNumbers(related, _ => random.NextInt64(least, most + 1));
        }
        return input.WithNumbers([place], _ =>
            Pick([
                number + 1,
                number - 1,
                2 * number,
                number / 2,
                random.Next(12),
                random.NextInt64(2 * Math.Abs(number) + 1),
                Pick(values),
                Pick(Bounds),
            ])
        );
    }

    private InputText MutateWord(InputText input, Place place, List<Place> tokens)
    {
        var words = tokens.FindAll(other => input.NumberAt(other) is null);
        var alphabet = words
            .SelectMany(other => input[other])
            .Where(letter => !char.IsAsciiDigit(letter))
            .ToList();
        var position = random.Next(input[place].Length);
        // The point of a decimal number stays where it is.
        char Other(char letter, string word) =>
            char.IsAsciiDigit(letter) ? (char)('0' + random.Next(10))
            : word.Any(char.IsAsciiDigit) && letter is '.' or '-' or ':' ? letter
            : Pick(alphabet);

        return random.Next(6) switch
        {
            0 => input.Repeat([place with { Character = position }], 2 * random.Next(2)),
            1 => input.With([place], _ => input[Pick(words)]),
            2 => input.With(words, word =>
                string.Concat(
                    input[word]
                        .Select(letter => random.Next(4) == 0 ? Other(letter, input[word]) : letter)
                )
            ),
            3 => input.With([place], word =>
                string.Concat(input[word].Select(letter => Other(letter, input[word])))
            ),
            _ => input.With([place], word =>
                string.Concat(
                    input[word]
                        .Select(
                            (letter, index) =>
                                index == position ? Other(letter, input[word]) : letter
                        )
                )
            ),
        };
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
}

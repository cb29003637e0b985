using System.Globalization;

namespace Judge.Worker.Explaining.Inputs;

/// <summary>A whole line, one of its tokens, or one character of that token.</summary>
internal readonly record struct Place(int Line, int Token = -1, int Character = -1);

/// <summary>An input as lines of tokens. It reads back exactly as it was written.</summary>
internal sealed class InputText(IReadOnlyList<string[]> lines)
{
    public IReadOnlyList<string[]> Lines => lines;

    public IEnumerable<Place> Tokens =>
        lines.SelectMany((tokens, line) => tokens.Select((_, token) => new Place(line, token)));

    public string this[Place place] => lines[place.Line][place.Token];

    public static InputText Parse(string text) =>
        new([
            .. (text.EndsWith('\n') ? text[..^1] : text)
                .Split('\n')
                .Select(line => line.Split(' ')),
        ]);

    public long? NumberAt(Place place) =>
        long.TryParse(
            this[place],
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var number
        ) && number is > long.MinValue / 4 and < long.MaxValue / 4
            ? number
            : null;

    /// <summary>The numbers below the first line, by their position in lines of the same length.</summary>
    public IEnumerable<List<Place>> Columns() =>
        Tokens
            .Where(place => place.Line > 0 && NumberAt(place) is not null)
            .GroupBy(
                place => (lines[place.Line].Length, place.Token),
                (_, places) => places.ToList()
            );

    public InputText With(IEnumerable<Place> places, Func<Place, string> replace)
    {
        var copy = lines.Select(tokens => tokens.ToArray()).ToList();
        foreach (var place in places)
            copy[place.Line][place.Token] = replace(place);
        return new(copy);
    }

    public InputText WithNumbers(IEnumerable<Place> places, Func<long, long> change) =>
        With(places, place =>
            change(NumberAt(place)!.Value).ToString(CultureInfo.InvariantCulture)
        );

    /// <param name="times">0 removes what is at the places, and 2 doubles it.</param>
    public InputText Repeat(IEnumerable<Place> places, int times)
    {
        var chosen = places.ToHashSet();
        var withCharacters = chosen
            .Where(place => place.Character >= 0)
            .Select(place => place with { Character = -1 })
            .ToHashSet();

        IEnumerable<T> Apply<T>(IEnumerable<T> parts, Func<int, Place> placeOf) =>
            parts.SelectMany(
                (part, index) =>
                    Enumerable.Repeat(part, chosen.Contains(placeOf(index)) ? times : 1)
            );

        string Token(Place place) =>
            withCharacters.Contains(place)
                ? string.Concat(Apply(this[place], index => place with { Character = index }))
                : this[place];

        string[] Line(string[] tokens, int line) =>
            [
                .. Apply(tokens.Select((_, token) => Token(new(line, token))), token =>
                    new(line, token)
                ),
            ];

        return new([.. Apply(lines.Select(Line), line => new(line))]);
    }

    public override string ToString() =>
        string.Concat(lines.Select(tokens => string.Join(' ', tokens) + "\n"));
}

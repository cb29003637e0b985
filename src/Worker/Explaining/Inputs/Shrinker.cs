namespace Judge.Worker.Explaining.Inputs;

internal enum CandidateOutcome
{
    Invalid,
    Passes,
    Fails,
}

/// <summary>Shortens an input for as long as it stays valid and the program still fails on it.</summary>
/// <param name="mayGoOn">Given the length of the shortest so far.</param>
internal sealed class Shrinker(
    Func<string, Task<CandidateOutcome>> attempt,
    Func<int, bool> mayGoOn
)
{
    /// <summary>After so many invalid candidates and no valid one, a guess about the layout counts as wrong.</summary>
    private const int MaxInvalid = 4;

    private readonly Dictionary<string, CandidateOutcome> _tried = [];

    public async Task<string> ShrinkAsync(string input)
    {
        for (var before = ""; input != before; )
        {
            before = input;
            var series = Reductions.Of(InputText.Parse(input)).ToList();
            for (var (index, skipped) = (0, 0); index < series.Count && mayGoOn(input.Length); )
            {
                // After a success it goes on at the same point, since what was tried before has failed.
                if (
                    await FindShorterAsync(series[index].Index().Skip(skipped), input)
                    is var (position, shorter)
                )
                    (input, skipped, series) = (
                        shorter,
                        Math.Max(0, position - 2),
                        [.. Reductions.Of(InputText.Parse(shorter))]
                    );
                else
                    (index, skipped) = (index + 1, 0);
            }
        }
        return input;
    }

    private async Task<(int, string)?> FindShorterAsync(
        IEnumerable<(int, InputText)> candidates,
        string best
    )
    {
        var (invalid, hasValid) = (0, false);
        foreach (var (position, candidate) in candidates)
        {
            if (!mayGoOn(best.Length) || (invalid >= MaxInvalid && !hasValid))
                break;
            var text = candidate.ToString();
            // Of two that are equally long, the one with smaller numbers is easier to follow.
            if (
                text.Length > best.Length
                || (text.Length == best.Length && string.CompareOrdinal(text, best) >= 0)
            )
                continue;
            if (!_tried.TryGetValue(text, out var outcome))
                _tried[text] = outcome = await attempt(text);
            if (outcome == CandidateOutcome.Fails)
                return (position, text);
            hasValid |= outcome == CandidateOutcome.Passes;
            invalid++;
        }
        return null;
    }
}

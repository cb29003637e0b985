using Judge.Core.Similarity;
using Judge.Core.Sources;

namespace Judge.Web.Similarity;

/// <summary>A line of code, with the matching passage that it belongs to.</summary>
/// <param name="FileName">Set on the first line of each file, if there are several.</param>
internal sealed record MarkedLine(string? FileName, int Number, string Text)
{
    private const int Colours = 5;

    /// <summary>Counts from 1, and is the same in both programs. 0 for code that much of the class has.</summary>
    public int? Passage { get; private set; }

    /// <summary>The passages that begin on this line.</summary>
    public List<int> Starts { get; } = [];

    public string? CssClass =>
        Passage switch
        {
            null => null,
            0 => "common",
            _ => $"passage-{Passage % Colours}",
        };

    public static List<MarkedLine> Mark(
        List<SourceFile> files,
        IReadOnlyList<Passage> passages,
        bool isFirst
    )
    {
        List<MarkedLine> lines =
        [
            .. files.SelectMany(file =>
                file.Text.Split('\n')
                    .Select(
                        (text, index) =>
                            new MarkedLine(
                                index == 0 && files.Count > 1 ? file.Path : null,
                                index + 1,
                                text
                            )
                    )
            ),
        ];
        var count = 0;
        foreach (var passage in passages.OrderBy(passage => passage.IsCommon))
        {
            var (number, own) = (
                passage.IsCommon ? 0 : ++count,
                isFirst ? passage.FirstLines : passage.SecondLines
            );
            if (!passage.IsCommon)
                lines[own.FirstOrDefault(line => lines[line].Passage is null, own[0])]
                    .Starts.Add(number);
            foreach (var line in own)
                lines[line].Passage ??= number;
            // Braces, blank lines and else are not compared, but would tear a passage apart.
            foreach (
                var line in lines[own[0]..own[^1]]
                    .Where(line => !line.Text.Replace("else", "").Any(char.IsLetterOrDigit))
            )
                line.Passage ??= number;
        }
        return lines is [.., { Text: "" }] ? lines[..^1] : lines;
    }
}

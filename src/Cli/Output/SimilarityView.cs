using System.Text.Encodings.Web;
using System.Text.Json;
using Judge.Core.Similarity;

namespace Judge.Cli.Output;

/// <summary>Writes pairs one by one, since there may be millions.</summary>
internal sealed class SimilarityView(
    SubmissionFolder folder,
    Comparison comparison,
    List<ScoredPair> pairs
)
{
    private const int BufferBytes = 1 << 16;

    private List<string> TooShort =>
        [
            .. Enumerable
                .Range(0, folder.Submissions.Count)
                .Where(comparison.IsTooShort)
                .Select(NameOf),
        ];

    public void WriteJson()
    {
        using var output = Console.OpenStandardOutput();
        using var json = new Utf8JsonWriter(
            output,
            new JsonWriterOptions
            {
                Indented = true,
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        json.WriteStartObject();
        json.WriteStartArray("pairs");
        foreach (var pair in pairs)
        {
            json.WriteStartObject();
            json.WriteString("a", NameOf(pair.First));
            json.WriteString("b", NameOf(pair.Second));
            json.WriteNumber("score", pair.Score);
            json.WriteBoolean("tooShort", comparison.IsTooShort(pair));
            json.WriteEndObject();
            if (json.BytesPending > BufferBytes)
                json.Flush();
        }
        json.WriteEndArray();
        json.WritePropertyName("tooShort");
        JsonOutput.ArrayOf(TooShort, name => name).WriteTo(json);
        json.WritePropertyName("skipped");
        JsonOutput.ArrayOf(folder.Skipped, entry => entry.Name).WriteTo(json);
        json.WriteEndObject();
        json.Flush();
        output.WriteByte((byte)'\n');
    }

    public void WriteTable()
    {
        using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: BufferBytes);
        var names = folder.Submissions.ConvertAll(submission =>
            Terminal.Printable(submission.Name)
        );
        var width = pairs.Select(pair => names[pair.First].Length).DefaultIfEmpty().Max();
        foreach (var pair in pairs)
            output.WriteLine(
                $"{Comparison.PercentOf(pair.Score), 3}%  {names[pair.First].PadRight(width)}  {names[pair.Second]}"
                    + (comparison.IsTooShort(pair) ? "  (too short to tell)" : "")
            );
        output.WriteLine(
            pairs.Count == 0
                ? $"No two of the {names.Count:N0} submissions are much alike."
                : $"\nPairs listed: {pairs.Count:N0}, from {names.Count:N0} submissions. A score is no proof: "
                    + "read both programs."
        );
        if (TooShort is [_, ..] tooShort)
            output.WriteLine(
                Terminal.Printable($"Too short to tell: {string.Join(", ", tooShort)}")
            );
    }

    private string NameOf(int submission) => folder.Submissions[submission].Name;
}

using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Judge.Core.Results;

namespace Judge.Cli.Output;

/// <summary>What <c>--json</c> prints. Scripts rely on these names, so they are spelled out here.</summary>
internal static class JsonOutput
{
    public static void Write(JsonNode document)
    {
        using var output = Console.OpenStandardOutput();
        using (
            var writer = new Utf8JsonWriter(
                output,
                new JsonWriterOptions
                {
                    Indented = true,
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
            document.WriteTo(writer);
        output.WriteByte((byte)'\n');
    }

    public static void WriteError(string message) => Write(new JsonObject { ["error"] = message });

    public static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) =>
        [.. items.Select(convert)];

    public static JsonObject Of(GradeResult result) =>
        new()
        {
            ["verdict"] = $"{result.Verdict}",
            ["score"] = result.Score,
            ["maxScore"] = result.MaxScore,
            ["message"] = result.TutorLog ?? result.Message,
            ["toolchain"] = result.Toolchain,
            ["groups"] = ArrayOf(result.Groups, group => new JsonObject
            {
                ["name"] = group.Name,
                ["verdict"] = group.Verdict?.ToString(),
                ["score"] = group.Score,
                ["maxScore"] = group.MaxScore,
            }),
            ["tests"] = ArrayOf(result.Tests, test => new JsonObject
            {
                ["name"] = test.Name,
                ["verdict"] = $"{test.Verdict}",
                ["cpuMs"] = test.CpuMs,
                ["wallMs"] = test.WallMs,
                ["memoryKiB"] = test.MemoryKiB,
                ["message"] = test.Message,
                ["checkerMessage"] = test.CheckerMessage,
            }),
        };

    public static JsonObject Of(GradeResult result, Explanation? explanation)
    {
        var document = Of(result);
        if (explanation is not null)
            document["explanation"] = JsonSerializer.SerializeToNode(
                ExplanationJson.Of(explanation),
                JsonSerializerOptions.Web
            );
        return document;
    }

    public static JsonObject Of(VerificationReport report) =>
        new()
        {
            ["name"] = report.Problem,
            ["passed"] = report.Passed,
            ["tests"] = report.TestCount,
            ["timeLimitSeconds"] = report.TimeLimitSeconds,
            ["timeLimitDerived"] = report.IsTimeLimitDerived,
            ["newRuns"] = report.NewRuns,
            ["reusedRuns"] = report.ReusedRuns,
            ["noCounterexamples"] = report.NoCounterexamples,
            ["errors"] = ArrayOf(report.Errors, error => error),
            ["warnings"] = ArrayOf(report.Warnings, warning => warning),
            ["solutions"] = ArrayOf(report.Solutions, solution => new JsonObject
            {
                ["name"] = solution.Name,
                ["language"] = solution.Language,
                ["status"] =
                    solution.Result is null ? "skipped"
                    : solution.IsAsExpected ? "expected"
                    : "unexpected",
                ["remark"] = solution.Remark,
                ["counterexample"] = JsonSerializer.SerializeToNode(
                    CounterexampleJson.Of(solution.Counterexample),
                    JsonSerializerOptions.Web
                ),
                ["result"] = solution.Result is null ? null : Of(solution.Result),
            }),
        };
}

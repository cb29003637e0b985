using Judge.Core.Packages;
using Judge.Core.Studies.Fitting;
using Judge.Web.Authoring;
using Map = System.Collections.Generic.Dictionary<string, object>;

namespace Judge.Web.Lab;

/// <summary>A study in the problem editor, as it was typed.</summary>
/// <param name="Sweep">A line such as <c>n: 100 200 400</c> for each parameter.</param>
public sealed record DraftStudy(
    string Key,
    string Title,
    string Arguments,
    string Sweep,
    string TimeLimit,
    string ExpectedTime,
    string ExpectedMemory,
    string MemoryEstimate
)
{
    /// <summary>Its key in judge.yaml. Null for a study that is not saved yet.</summary>
    internal string? Name { get; init; }

    internal static DraftStudy Empty(string key) =>
        new(key, "", "$n", "n: 1000 2000 4000 8000 16000 32000", "5", "", "", "");

    internal static DraftStudy Read(Posted form, string key)
    {
        string Field(string name) => form[$"{key}-{name}"].Trim();
        return new(
            key,
            Field("title"),
            Field("arguments"),
            Field("sweep"),
            Field("seconds"),
            Field("time"),
            Field("memory"),
            Field("estimate")
        );
    }

    /// <summary>Null for a study with settings that the form does not have.</summary>
    internal static DraftStudy? Read(string name, Setting study)
    {
        if (
            study
                .UnknownKeyWarnings(
                    "title",
                    "arguments",
                    "sweep",
                    "limits",
                    "expect",
                    "memory_estimate"
                )
                .Any() || study["limits"].UnknownKeyWarnings("time").Any()
        )
            return null;
        string ModelOf(string quantity) => study["expect"][quantity].Text ?? "";
        string[] models = ["", .. Growths.Countable.Select(Growths.Id)];
        if (!models.Contains(ModelOf("time")) || !models.Contains(ModelOf("memory")))
            return null;
        return new DraftStudy(
            ProblemDraft.KeyFor("s", name),
            study["title"].Text ?? name,
            string.Join(' ', study["arguments"].Words),
            string.Join(
                '\n',
                study["sweep"]
                    .Entries.Select(entry => $"{entry.Key}: {string.Join(' ', entry.Value.Words)}")
            ),
            study["limits"]["time"].Text ?? "5",
            ModelOf("time"),
            ModelOf("memory"),
            study["memory_estimate"].Text ?? ""
        )
        {
            Name = name,
        };
    }

    private static Map Present(params (string Key, string Value)[] settings) =>
        settings
            .Where(setting => setting.Value != "")
            .ToDictionary(setting => setting.Key, setting => (object)setting.Value);

    /// <summary>Its entry in judge.yaml. The package reader checks the rest.</summary>
    internal Map ToSettings()
    {
        if (Title is "" or { Length: > 100 })
            throw new RefusedException("Give each study a title of at most 100 characters.");
        var sweep = new Map();
        foreach (
            var line in Sweep.Split(
                '\n',
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            )
        )
        {
            if (
                line.Split([':', '='], 2, StringSplitOptions.TrimEntries)
                    is not [var name, var values]
                || !sweep.TryAdd(name, values)
            )
                throw new RefusedException(
                    $"In the study “{Title}”, write the sizes as one line for each parameter, such as n: 100 200 400."
                );
        }
        var settings = Present(
            ("title", Title),
            ("arguments", Arguments),
            ("memory_estimate", MemoryEstimate)
        );
        settings["sweep"] = sweep;
        settings["limits"] = new Map
        {
            ["time"] = Posted.ParseNumber(
                TimeLimit,
                $"The time limit of the study “{Title}”",
                0.1m,
                60
            ),
        };
        if (Present(("time", ExpectedTime), ("memory", ExpectedMemory)) is { Count: > 0 } expected)
            settings["expect"] = expected;
        return settings;
    }
}

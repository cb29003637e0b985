namespace Judge.Core.Lti;

/// <summary>A column in a platform's gradebook, for a problem, a sheet or, with neither, the whole course.</summary>
internal sealed class LtiLineItem
{
    public int Id { get; init; }
    public int ContextId { get; init; }
    public LtiContext Context { get; init; } = null!;
    public required string Url { get; init; }
    public string Label { get; set; } = "";
    public int? SheetId { get; set; }
    public int? ExerciseId { get; set; }

    /// <summary>The points that it was worth when grades were last sent.</summary>
    public decimal? Maximum { get; set; }

    /// <summary>Moodle's addresses carry a query, and the path goes before it.</summary>
    public string ScoresUrl =>
        Url.Split('?', 2) is [var path, var query]
            ? $"{path.TrimEnd('/')}/scores?{query}"
            : $"{Url.TrimEnd('/')}/scores";
}

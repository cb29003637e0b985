namespace Judge.Core.Uploads;

/// <summary>What became of a zip. Exactly one part is set.</summary>
internal sealed record UploadResult
{
    public NewVersion? Problem { get; init; }
    public NewSheet? Contest { get; init; }
    public UnpairedFiles? Tests { get; init; }
    public string? Refusal { get; init; }

    public sealed record NewVersion(string Slug, int Number);

    /// <param name="Remarks">The packages that were refused, and warnings.</param>
    public sealed record NewSheet(int Id, int Taken, int Offered, IReadOnlyList<string> Remarks);

    /// <summary>Plain inputs and outputs, whose pairing the tutor still has to see.</summary>
    public sealed record UnpairedFiles(string Manifest, string Name, string? Slug);
}

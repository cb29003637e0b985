namespace Judge.Core.Blobs;

/// <summary>A copy of the blobs elsewhere. It is given as functions, so that this layer needs no database.</summary>
/// <param name="Download">Writes the blob with this hash to the stream.</param>
internal sealed record RemoteBlobs(
    Action<IEnumerable<Content>> Upload,
    Action<string, Stream> Download,
    Func<IEnumerable<string>> List,
    Action<string> Delete
);

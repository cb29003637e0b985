namespace Judge.CompilerServer;

/// <summary>
/// What worker and compiler send each other: files by name. A request holds sources. A reply holds
/// either the built files or <see cref="Errors"/>.
/// </summary>
internal static class Message
{
    public const string Errors = "errors.txt";

    private const int MaxBytes = 64 << 20;

    public static async Task WriteAsync(
        Stream stream,
        IEnumerable<(string Name, byte[] Bytes)> files,
        CancellationToken cancellation
    )
    {
        using var body = new MemoryStream();
        using var writer = new BinaryWriter(body);
        foreach (var (name, bytes) in files)
        {
            writer.Write(name);
            writer.Write(bytes.Length);
            writer.Write(bytes);
        }
        byte[] message = [.. BitConverter.GetBytes((int)body.Length), .. body.ToArray()];
        await stream.WriteAsync(message, cancellation);
    }

    /// <summary>Null if the other side has gone, or announces more than a message may hold.</summary>
    public static async Task<List<(string Name, byte[] Bytes)>?> ReadAsync(
        Stream stream,
        CancellationToken cancellation
    )
    {
        async Task<bool> FillAsync(byte[] buffer) =>
            await stream.ReadAtLeastAsync(buffer, buffer.Length, false, cancellation)
            == buffer.Length;

        var header = new byte[sizeof(int)];
        if (!await FillAsync(header) || BitConverter.ToUInt32(header) > MaxBytes)
            return null;
        var body = new byte[BitConverter.ToUInt32(header)];
        if (!await FillAsync(body))
            return null;

        using var reader = new BinaryReader(new MemoryStream(body));
        var files = new List<(string, byte[])>();
        while (reader.BaseStream.Position < body.Length)
            files.Add(
                (
                    reader.ReadString(),
                    reader.ReadBytes(Math.Clamp(reader.ReadInt32(), 0, body.Length))
                )
            );
        return files;
    }
}

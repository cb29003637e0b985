using Judge.Core.Blobs;

namespace Judge.Worker.Containers;

/// <summary>
/// What a run prints. It stays in memory while it is short, since a file costs more than a quick test.
/// </summary>
internal sealed class CapturedOutput(string path) : IDisposable
{
    private const int MaxMemoryBytes = 1 << 16;

    private readonly MemoryStream _start = new();
    private FileStream? _file;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        if (_file is null && _start.Length + bytes.Length > MaxMemoryBytes)
        {
            // ext4 writes a file to disk at once if it was truncated, as FileMode.Create would do.
            File.Delete(path);
            _file = new FileStream(
                path,
                FileMode.CreateNew,
                FileAccess.Write,
                FileShare.ReadWrite,
                bufferSize: 0
            );
            _start.WriteTo(_file);
        }
        (_file ?? (Stream)_start).Write(bytes);
    }

    public Content ToContent() =>
        _file is null ? Content.FromBytes(_start.ToArray()) : Content.FromFile(path);

    public void Dispose()
    {
        _start.Dispose();
        _file?.Dispose();
    }
}

using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Judge.Worker.Containers;

/// <summary>One of the kernel's counters that is read around every run, and so is kept open.</summary>
/// <param name="name">As for <see cref="MachineMemory.ReadCounter" />.</param>
internal sealed class CounterFile(string path, string? name = null) : IDisposable
{
    private SafeFileHandle? _file;

    /// <summary>0 if the file or its line is missing.</summary>
    public long Read()
    {
        if (_file is null && !File.Exists(path))
            return 0;
        Span<byte> text = stackalloc byte[512];
        var length = RandomAccess.Read(
            _file ??= File.OpenHandle(path, share: FileShare.ReadWrite),
            text,
            0
        );
        return MachineMemory.FindCounter(Encoding.ASCII.GetString(text[..length]).Split('\n'), name)
            ?? 0;
    }

    public void Dispose() => _file?.Dispose();
}

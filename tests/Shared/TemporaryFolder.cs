using System.IO.Compression;

namespace Judge.Tests;

internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("judge-test-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public string Write(string name, string text) =>
        Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>Text that starts with -> makes a link.</summary>
    public string WriteZip(string name, IEnumerable<(string Path, string Text)> entries)
    {
        File.Delete(this[name]);
        using var zip = ZipFile.Open(this[name], ZipArchiveMode.Create);
        foreach (var (path, text) in entries)
        {
            var entry = zip.CreateEntry(path);
            entry.LastWriteTime = new DateTimeOffset(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);
            var isLink = text.StartsWith("->", StringComparison.Ordinal);
            if (isLink)
                entry.ExternalAttributes = 0xA1FF << 16;
            using var writer = new StreamWriter(entry.Open());
            writer.Write(isLink ? text[2..] : text);
        }
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}

using System.IO.Compression;

namespace Judge.Core.Packages;

/// <summary>Writes packages as zip files.</summary>
public static class PackageZip
{
    private const int UnixPlainFile = 0b1000_000_110_100_100;
    private const int UnixExecutableFile = 0b1000_000_111_101_101;

    /// <summary>Writes the files at the zip's root, where DOMjudge and Kattis look for them.</summary>
    public static async Task WriteAsync(
        PackageFiles files,
        Stream target,
        CancellationToken cancellation = default
    )
    {
        await using var zip = await ZipArchive.CreateAsync(
            target,
            ZipArchiveMode.Create,
            leaveOpen: true,
            null,
            cancellation
        );
        foreach (var (path, content) in files)
        {
            var entry = zip.CreateEntry(path, CompressionLevel.Fastest);
            var isScript =
                Path.GetFileName(path) is "build" or "run"
                || content.ReadBytes(2) is [(byte)'#', (byte)'!'];
            entry.ExternalAttributes = (isScript ? UnixExecutableFile : UnixPlainFile) << 16;
            await using var destination = await entry.OpenAsync(cancellation);
            await using var source = content.OpenRead();
            await source.CopyToAsync(destination, cancellation);
        }
    }
}

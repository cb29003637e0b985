using System.Text;
using Judge.Core.Blobs;
using Judge.Core.Sources;

namespace Judge.Core.Written;

/// <summary>A PDF or photo that belongs to a written answer.</summary>
internal sealed class AnswerFile
{
    public const int MaxCount = 10;
    public const int MaxMebibytes = 20;
    public const string PdfType = "application/pdf";

    /// <summary>
    /// A blob starts with so many random characters, so it is nobody else's and can be deleted alone.
    /// </summary>
    private const int SaltLength = 32;

    public int Id { get; init; }
    public int AnswerId { get; init; }
    public Answer Answer { get; init; } = null!;
    public required string Name { get; init; }

    /// <summary>Told from the content, never from the name.</summary>
    public required string ContentType { get; init; }

    public required string Blob { get; init; }
    public long Length { get; init; }

    /// <summary>Its blob stays, because a backup that is being written may still need it.</summary>
    public bool IsReplaced { get; set; }

    /// <summary>With the extension that fits its content.</summary>
    public string SafeName => $"answer-{Id}.{ContentType.Split('/')[1]}";

    /// <summary>Refuses files that are too many, too large or of another kind.</summary>
    public static void Check(IReadOnlyList<SentFile> files)
    {
        if (
            files.Count > MaxCount
            || files.Sum(file => (long)file.Bytes.Length) > MaxMebibytes << 20
        )
            throw new RefusedException(
                $"An answer can have {MaxCount} files of {MaxMebibytes} MiB together. Scan to one PDF, "
                    + "or lower the resolution."
            );
        if (files.FirstOrDefault(file => TypeOf(file.Bytes) is null) is { } other)
            throw new RefusedException(
                $"{NameOf(other).Isolated()} is not a PDF, JPEG, PNG or WebP file. Export it as one of those; "
                    + "a phone's HEIC photo as JPEG."
            );
    }

    public static Content Salted(SentFile file) =>
        Content.FromBytes([.. Encoding.ASCII.GetBytes($"{Guid.NewGuid():N}"), .. file.Bytes]);

    public static AnswerFile Of(Answer answer, SentFile file, Content blob) =>
        new()
        {
            Answer = answer,
            Name = NameOf(file),
            ContentType = TypeOf(file.Bytes)!,
            Blob = blob.Hash,
            Length = file.Bytes.Length,
        };

    public byte[] Read(BlobStore blobs) => blobs.Get(Blob).ReadBytes()[SaltLength..];

    private static string NameOf(SentFile file) =>
        string.Concat(
            Path.GetFileName(file.Path).Where(letter => !char.IsControl(letter)).TakeLast(100)
        );

    private static string? TypeOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "image/png",
            _ when bytes.Length > 12
                    && bytes.StartsWith("RIFF"u8)
                    && bytes[8..].StartsWith("WEBP"u8) => "image/webp",
            // Readers accept a few bytes before a PDF's header, and some scanners write them.
            _ when bytes[..Math.Min(bytes.Length, 32)].IndexOf("%PDF-"u8) >= 0 => PdfType,
            _ => null,
        };
}

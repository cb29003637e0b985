using Judge.Core.Blobs;

namespace Judge.Core.Checking;

/// <summary>UTF-8's byte-order mark, which is not part of a program's answer.</summary>
internal static class ByteOrderMark
{
    public static ReadOnlySpan<byte> Bytes => [0xEF, 0xBB, 0xBF];

    /// <summary>The output as a custom checker should get it. It keeps its mark if the answer has one too.</summary>
    public static Content RemoveFrom(Content output, Content answer) =>
        StartsWithMark(output) && !StartsWithMark(answer)
            ? Content.FromBytes(output.ReadBytes()[Bytes.Length..])
            : output;

    private static bool StartsWithMark(Content content) =>
        Bytes.SequenceEqual(content.ReadBytes(Bytes.Length));
}

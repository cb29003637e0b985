using System.Buffers;

namespace Judge.Core.Checking;

/// <summary>Cuts a stream into runs of whitespace and runs of other bytes, in bounded memory.</summary>
internal sealed class ByteTokens(Stream stream) : IDisposable
{
    /// <summary>A longer run is returned in pieces of this size.</summary>
    public const int MaxPieceLength = 1 << 18;

    private static readonly SearchValues<byte> Whitespace = SearchValues.Create(" \t\n\v\f\r"u8);

    private readonly byte[] _buffer = ArrayPool<byte>.Shared.Rent(2 * MaxPieceLength);
    private int _start;
    private int _end;
    private bool _isExhausted;

    /// <summary>The line, counted from 1, that the next byte is on.</summary>
    public long Line { get; private set; } = 1;

    /// <summary>Valid until the next call. Empty at whitespace or at the end.</summary>
    public ReadOnlySpan<byte> NextToken() => Take(Window().IndexOfAny(Whitespace));

    /// <summary>Valid until the next call. Empty at a token or at the end.</summary>
    public ReadOnlySpan<byte> NextWhitespace()
    {
        var run = Take(Window().IndexOfAnyExcept(Whitespace));
        Line += run.Count((byte)'\n');
        return run;
    }

    /// <summary>Call it before anything is read. Editors and C#'s StreamWriter add the mark unasked.</summary>
    public void SkipByteOrderMark()
    {
        if (Window().StartsWith(ByteOrderMark.Bytes))
            _start += ByteOrderMark.Bytes.Length;
    }

    public void SkipWhitespace()
    {
        while (NextWhitespace().Length == MaxPieceLength) { }
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_buffer);

    private ReadOnlySpan<byte> Take(int length)
    {
        var run = length < 0 ? Window() : _buffer.AsSpan(_start, length);
        _start += run.Length;
        return run;
    }

    private ReadOnlySpan<byte> Window()
    {
        if (_end - _start < MaxPieceLength && !_isExhausted)
        {
            _buffer.AsSpan(_start.._end).CopyTo(_buffer);
            (_start, _end) = (0, _end - _start);
            var free = _buffer.AsSpan(_end);
            var read = stream.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
            _end += read;
            _isExhausted = read < free.Length;
        }
        return _buffer.AsSpan(_start, Math.Min(_end - _start, MaxPieceLength));
    }
}

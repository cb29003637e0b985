using System.IO.Pipes;
using Microsoft.Win32.SafeHandles;

namespace Judge.Worker.Containers;

/// <summary>A pipe that a run prints to. Call one of its two ways of reading, which closes it.</summary>
internal sealed class OutputPipe : IDisposable
{
    private readonly SafePipeHandle _reader;
    private readonly Action<ReadOnlySpan<byte>> _consume;

    public OutputPipe(Action<ReadOnlySpan<byte>> consume)
    {
        (_reader, Writer) = Posix.CreatePipe();
        _consume = consume;
    }

    public SafePipeHandle Writer { get; }

    public long ReadBytes { get; private set; }

    /// <summary>Reads until every writer has closed the pipe.</summary>
    public Task DrainAsync() => Pipes.DrainAsync(_reader, Consume);

    /// <summary>Reads what a run that has ended left in the pipe.</summary>
    public void ReadRest()
    {
        using var stream = new AnonymousPipeClientStream(PipeDirection.In, _reader);
        var rest = new byte[Posix.UnreadBytes(_reader)];
        stream.ReadExactly(rest);
        Consume(rest);
    }

    public void Dispose()
    {
        _reader.Dispose();
        Writer.Dispose();
    }

    private void Consume(ReadOnlySpan<byte> bytes)
    {
        ReadBytes += bytes.Length;
        _consume(bytes);
    }
}

using System.Buffers;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using Judge.Core.Checking;
using Microsoft.Win32.SafeHandles;

namespace Judge.Worker.Containers;

internal static class Pipes
{
    /// <summary>Reads until every writer has closed the pipe, and then closes it.</summary>
    public static async Task DrainAsync(SafePipeHandle reader, Action<ReadOnlySpan<byte>> consume)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(1 << 16);
        try
        {
            await using var stream = new AnonymousPipeClientStream(PipeDirection.In, reader);
            for (int count; (count = await stream.ReadAsync(buffer)) > 0; )
                consume(buffer.AsSpan(0, count));
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    /// <summary>
    /// Copies all that is written to a new pipe on to the target, except for a leading byte-order mark.
    /// </summary>
    /// <param name="target">May be closed once this returns.</param>
    public static Task RelayWithoutByteOrderMark(SafeHandle target, out SafePipeHandle writer)
    {
        (var reader, writer) = Posix.CreatePipe();
        var copy = Posix.Duplicate(target);
        // A thread that blocks passes a line on sooner than the thread pool would.
        return Task.Factory.StartNew(
            Relay,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        void Relay()
        {
            using var from = new AnonymousPipeClientStream(PipeDirection.In, reader);
            using var to = new AnonymousPipeClientStream(PipeDirection.Out, copy);
            var start = new byte[ByteOrderMark.Bytes.Length];
            var length = 0;
            while (
                length < start.Length
                && ByteOrderMark.Bytes.StartsWith(start.AsSpan(0, length))
                && from.Read(start.AsSpan(length)) is > 0 and var read
            )
                length += read;
            try
            {
                to.Write(ByteOrderMark.Bytes.SequenceEqual(start) ? [] : start.AsSpan(0, length));
                from.CopyTo(to);
            }
            catch (IOException)
            {
                // The target's reader has left.
            }
        }
    }

    /// <summary>Copies a stream into a pipe and closes it. The reader may leave early.</summary>
    public static async Task FeedAsync(Stream source, SafePipeHandle writer)
    {
        await using var stream = new AnonymousPipeClientStream(PipeDirection.Out, writer);
        try
        {
            await source.CopyToAsync(stream);
        }
        catch (IOException) { }
    }
}

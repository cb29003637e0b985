using System.Runtime.InteropServices;

namespace Judge.Supervisor.Protocol;

/// <summary>
/// Messages on the packet socket between worker and supervisor. A message with descriptors is a
/// <see cref="RunRequest"/>; one without tells the supervisor to stop the current run.
/// </summary>
internal static unsafe partial class Channel
{
    public const int MaxMessageBytes = 1 << 17;
    public const int StandardStreams = 3;

    private const int SocketLevel = 1;
    private const int Rights = 1;
    private const int NoSignal = 0x4000;
    private const int CloseOnExec = 0x40000000;

    /// <summary>Fails silently if the other side has gone; the next receive shows that.</summary>
    public static void TrySend(
        int socket,
        ReadOnlySpan<byte> message,
        ReadOnlySpan<int> streams = default
    )
    {
        var control = new Control
        {
            Length = Control.UsedBytes,
            Level = SocketLevel,
            Type = Rights,
        };
        streams.CopyTo(new Span<int>(control.Streams, StandardStreams));
        fixed (byte* bytes = message)
        {
            var buffer = new Buffer { Start = bytes, Length = message.Length };
            var header = new Header
            {
                Buffers = &buffer,
                BufferCount = 1,
                Control = &control,
                ControlLength = streams.IsEmpty ? 0 : sizeof(Control),
            };
            SendMessage(socket, &header, NoSignal);
        }
    }

    /// <summary>The message is empty once the other side has gone.</summary>
    public static (byte[] Message, int[] Streams) Receive(int socket, Span<byte> space)
    {
        Control control = default;
        fixed (byte* bytes = space)
        {
            var buffer = new Buffer { Start = bytes, Length = space.Length };
            var header = new Header
            {
                Buffers = &buffer,
                BufferCount = 1,
                Control = &control,
                ControlLength = sizeof(Control),
            };
            var length = (int)Math.Max(ReceiveMessage(socket, &header, CloseOnExec), 0);
            var streams = new Span<int>(
                control.Streams,
                control.Length == Control.UsedBytes ? StandardStreams : 0
            );
            return (space[..length].ToArray(), streams.ToArray());
        }
    }

    [LibraryImport("libc", EntryPoint = "sendmsg")]
    private static partial nint SendMessage(int socket, Header* header, int flags);

    [LibraryImport("libc", EntryPoint = "recvmsg")]
    private static partial nint ReceiveMessage(int socket, Header* header, int flags);

    // struct iovec, struct msghdr, and struct cmsghdr with three descriptors, on 64-bit Linux.
    [StructLayout(LayoutKind.Sequential)]
    private struct Buffer
    {
        public byte* Start;
        public nint Length;
    }

    [StructLayout(LayoutKind.Explicit, Size = 56)]
    private struct Header
    {
        [FieldOffset(16)]
        public Buffer* Buffers;

        [FieldOffset(24)]
        public nint BufferCount;

        [FieldOffset(32)]
        public Control* Control;

        [FieldOffset(40)]
        public nint ControlLength;
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Control
    {
        public const int UsedBytes = 16 + StandardStreams * sizeof(int);

        public nint Length;
        public int Level;
        public int Type;
        public fixed int Streams[StandardStreams];
    }
}

using System.Runtime.InteropServices;
using static Judge.Supervisor.Libc;

namespace Judge.Supervisor;

/// <summary>
/// Notices when a program sends SIGKILL or SIGTERM. An exit status does not say who sent the signal,
/// and a program that kills itself must not be mistaken for one that the machine killed. A seccomp
/// filter pauses each such call and reports it here, and the call then continues unchanged.
/// </summary>
internal static unsafe class KillWatcher
{
    private const int SECCOMP_SET_MODE_FILTER = 1;
    private const int SECCOMP_FILTER_FLAG_NEW_LISTENER = 8;
    private const uint SECCOMP_RET_USER_NOTIF = 0x7FC00000;
    private const uint SECCOMP_RET_ALLOW = 0x7FFF0000;
    private const uint SECCOMP_IOCTL_NOTIF_RECV = 0xC0502100;
    private const uint SECCOMP_IOCTL_NOTIF_SEND = 0xC0182101;
    private const ulong SECCOMP_USER_NOTIF_FLAG_CONTINUE = 1;

    /// <summary>
    /// Readable while a program waits in such a call. It is -1 if the kernel refused the filter,
    /// which it does when an outer container already has a listener.
    /// </summary>
    public static int Descriptor { get; private set; } = -1;

    /// <summary>Installs the filter on the supervisor, from which every program inherits it.</summary>
    public static void Install()
    {
        var (seccomp, kill, tkill, tgkill) =
            RuntimeInformation.ProcessArchitecture == Architecture.Arm64
                ? (277, 129u, 130u, 131u)
                : (317, 62u, 200u, 234u);
        // A jump counts the instructions that it skips. The container's filter refuses other ABIs.
        var filter = stackalloc Instruction[]
        {
            Instruction.LoadCallNumber(),
            Instruction.IfEqual(tgkill, skip: 6, otherwiseSkip: 0),
            Instruction.IfEqual(tkill, skip: 3, otherwiseSkip: 0),
            Instruction.IfEqual(kill, skip: 0, otherwiseSkip: 8),
            // kill(-1) spares its caller. The supervisor uses it, and must not wait for itself.
            Instruction.LoadArgument(0),
            Instruction.IfEqual(uint.MaxValue, skip: 6, otherwiseSkip: 0),
            Instruction.LoadArgument(1),
            Instruction.Skip(1),
            Instruction.LoadArgument(2),
            Instruction.IfEqual(SIGKILL, skip: 1, otherwiseSkip: 0),
            Instruction.IfEqual(SIGTERM, skip: 0, otherwiseSkip: 1),
            Instruction.Return(SECCOMP_RET_USER_NOTIF),
            Instruction.Return(SECCOMP_RET_ALLOW),
        };
        var lengthAndStart = stackalloc nint[] { 13, (nint)filter };
        Descriptor = (int)syscall(
            seccomp,
            SECCOMP_SET_MODE_FILTER,
            SECCOMP_FILTER_FLAG_NEW_LISTENER,
            (long)lengthAndStart
        );
    }

    /// <summary>Lets the waiting call continue.</summary>
    public static void Resume()
    {
        // struct seccomp_notif and struct seccomp_notif_resp both start with the call's id.
        var notification = stackalloc ulong[10];
        new Span<ulong>(notification, 10).Clear();
        if (ioctl(Descriptor, SECCOMP_IOCTL_NOTIF_RECV, notification) < 0)
            return;
        var response = stackalloc ulong[]
        {
            notification[0],
            0,
            SECCOMP_USER_NOTIF_FLAG_CONTINUE << 32,
        };
        ioctl(Descriptor, SECCOMP_IOCTL_NOTIF_SEND, response);
    }

    /// <summary>struct sock_filter: one instruction of classic BPF.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Instruction(ushort Code, byte IfTrue, byte IfFalse, uint Value)
    {
        public static Instruction LoadCallNumber() => new(0x20, 0, 0, 0);

        public static Instruction LoadArgument(uint index) => new(0x20, 0, 0, 16 + 8 * index);

        public static Instruction IfEqual(uint value, byte skip, byte otherwiseSkip) =>
            new(0x15, skip, otherwiseSkip, value);

        public static Instruction Skip(uint count) => new(0x05, 0, 0, count);

        public static Instruction Return(uint action) => new(0x06, 0, 0, action);
    }
}

using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace Judge.Worker.Containers;

/// <summary>Compiles system call rules to BPF with libseccomp.</summary>
internal sealed unsafe partial class SeccompBuilder : IDisposable
{
    public const uint Allow = 0x7FFF0000;
    public const uint KillProcess = 0x80000000;
    public const uint FailAsForbidden = 0x00050000 | 1;

    /// <summary>The call returns 0 and does nothing.</summary>
    public const uint Ignore = 0x00050000;

    /// <summary>ENOSYS, on which C libraries and runtimes fall back to an older call.</summary>
    public const uint FailAsUnknown = 0x00050000 | 38;

    private const string Library = "libseccomp.so.2";
    private const int ForeignAbiAction = 2;
    private const int Optimisation = 8;
    private const int BinaryTree = 2;

    private readonly nint _context;

    public SeccompBuilder(uint defaultAction)
    {
        try
        {
            _context = seccomp_init(defaultAction);
        }
        catch (DllNotFoundException exception)
        {
            throw new ContainerException(
                "libseccomp is missing. Install it: sudo apt-get install libseccomp2",
                exception
            );
        }
        Check(seccomp_attr_set(_context, ForeignAbiAction, FailAsUnknown));
        Check(seccomp_attr_set(_context, Optimisation, BinaryTree));
    }

    /// <summary>Does nothing for a call that this processor's ABI lacks.</summary>
    public void Add(uint action, string syscall, params ReadOnlySpan<Condition> conditions)
    {
        var number = seccomp_syscall_resolve_name(syscall);
        if (number < 0)
            return;
        fixed (Condition* first = conditions)
            Check(seccomp_rule_add_array(_context, action, number, conditions.Length, first));
    }

    public byte[] Build()
    {
        // A filter has at most 32 KiB, which a pipe takes without blocking.
        var (reader, writer) = Posix.CreatePipe();
        using var stream = new AnonymousPipeClientStream(PipeDirection.In, reader);
        using (writer)
            Check(seccomp_export_bpf(_context, writer.Number()));
        using var program = new MemoryStream();
        stream.CopyTo(program);
        return program.ToArray();
    }

    public void Dispose() => seccomp_release(_context);

    private static void Check(int result)
    {
        if (result < 0)
            throw new ContainerException(
                $"libseccomp could not build the system call filter (errno {-result}). Version 2.5 or later is needed."
            );
    }

    [LibraryImport(Library)]
    private static partial nint seccomp_init(uint defaultAction);

    [LibraryImport(Library)]
    private static partial int seccomp_attr_set(nint context, int attribute, uint value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int seccomp_syscall_resolve_name(string name);

    [LibraryImport(Library)]
    private static partial int seccomp_rule_add_array(
        nint context,
        uint action,
        int syscall,
        int count,
        Condition* conditions
    );

    [LibraryImport(Library)]
    private static partial int seccomp_export_bpf(nint context, int descriptor);

    [LibraryImport(Library)]
    private static partial void seccomp_release(nint context);

    /// <summary>struct scmp_arg_cmp.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Condition(uint Argument, int Operator, ulong First, ulong Second)
    {
        public static Condition NotEqual(uint argument, ulong value) => new(argument, 1, value, 0);

        public static Condition Equal(uint argument, ulong value) => new(argument, 4, value, 0);

        public static Condition Greater(uint argument, ulong value) => new(argument, 6, value, 0);

        public static Condition Masked(uint argument, ulong mask, ulong value) =>
            new(argument, 7, mask, value);
    }
}

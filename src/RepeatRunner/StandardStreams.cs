using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Judge.RepeatRunner;

/// <summary>Takes the pipes to the worker for itself, and gives each run files as its standard streams.</summary>
internal sealed partial class StandardStreams
{
    private const string InputPath = "/dev/shm/input";
    private const string OutputPath = "/dev/shm/output";

    /// <summary>More than the worker accepts, so that it sees where output was cut.</summary>
    private const int MaxOutputBytes = 1 << 17;

    private IDisposable[] _console = [];

    public Stream Requests { get; } =
        new FileStream(new SafeFileHandle(Duplicate(0), true), FileAccess.Read, 0);
    public Stream Replies { get; } =
        new FileStream(new SafeFileHandle(Duplicate(1), true), FileAccess.Write, 0);

    public void Begin(byte[] input)
    {
        File.Delete(InputPath);
        File.Delete(OutputPath);
        File.WriteAllBytes(InputPath, input);
        Redirect(0, InputPath);
        Redirect(1, OutputPath);
        var reader = new StreamReader(Console.OpenStandardInput());
        var writer = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        Console.SetIn(reader);
        Console.SetOut(writer);
        Console.SetError(TextWriter.Null);
        _console = [reader, writer];
    }

    /// <returns>What the program has written.</returns>
    public byte[] End()
    {
        Array.ForEach(_console, stream => stream.Dispose());
        using var file = Open(OutputPath);
        var output = new byte[Math.Min(RandomAccess.GetLength(file), MaxOutputBytes)];
        RandomAccess.Read(file, output, 0);
        return output;
    }

    /// <summary>Ends the process at once, whatever its threads are doing.</summary>
    [LibraryImport("libc", EntryPoint = "_exit")]
    public static partial void Exit(int code);

    private static void Redirect(int descriptor, string path)
    {
        using var file = Open(path);
        if (Duplicate((int)file.DangerousGetHandle(), descriptor) < 0)
            throw new IOException($"{path} cannot become descriptor {descriptor}.");
    }

    private static SafeFileHandle Open(string path) =>
        File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.ReadWrite);

    [LibraryImport("libc", EntryPoint = "dup")]
    private static partial int Duplicate(int descriptor);

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int Duplicate(int descriptor, int target);
}

using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Judge.Worker.Studies;

/// <summary>The machine on which studies are measured.</summary>
internal static class Machine
{
    /// <summary>For reports. It leaves out the host's name, which students need not know.</summary>
    public static string Description =>
        field ??=
            $"{ReadProcessorName()}, {Environment.ProcessorCount}-core {Architecture}, "
            + RuntimeInformation.OSDescription;

    private static string Architecture => $"{RuntimeInformation.OSArchitecture}".ToLowerInvariant();

    /// <summary>The last core that this process may use, since interrupts favour the first.</summary>
    public static int? ChooseCore()
    {
        using var process = Process.GetCurrentProcess();
        var allowed = (ulong)process.ProcessorAffinity;
        return allowed == 0 ? null : BitOperations.Log2(allowed);
    }

    private static string ReadProcessorName() =>
        File.ReadLines("/proc/cpuinfo")
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
            ?.Split(':', 2)[1]
            .Trim()
        ?? "Unnamed processor";
}

namespace Judge.Tests;

/// <summary>What /proc says about the machine's processes.</summary>
internal static class ProcFiles
{
    public static IEnumerable<int> ListProcesses() =>
        Directory
            .GetDirectories("/proc")
            .Select(folder => Path.GetFileName(folder))
            .Where(name => name.All(char.IsAsciiDigit))
            .Select(name => int.Parse(name, null));

    /// <summary>Empty if the process has ended, or does not let this user read the file.</summary>
    public static string Read(int process, string file)
    {
        try
        {
            return File.ReadAllText($"/proc/{process}/{file}");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    public static string NameOf(int process) => Read(process, "comm").TrimEnd();

    public static int ParentOf(int process) =>
        int.Parse(
            File.ReadLines($"/proc/{process}/status")
                .Single(line => line.StartsWith("PPid:", StringComparison.Ordinal))[5..],
            null
        );
}

namespace Judge.Worker;

/// <summary>The text files that are embedded in this assembly.</summary>
internal static class Resources
{
    public static string ReadText(string name)
    {
        using var reader = new StreamReader(
            typeof(Resources).Assembly.GetManifestResourceStream(name)!
        );
        return reader.ReadToEnd();
    }
}

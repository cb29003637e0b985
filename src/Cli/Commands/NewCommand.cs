using System.CommandLine;
using System.Globalization;

namespace Judge.Cli.Commands;

internal static class NewCommand
{
    private const string ResourcePrefix = "Scaffold/";

    private static readonly Argument<string> Folder = new("FOLDER")
    {
        Description = "The folder to create. Its name becomes the problem's name.",
    };

    public static Command Create()
    {
        var command = new Command("new", "Start a problem from a small working example in C#.")
        {
            Folder,
        };
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parsed)
    {
        var folder = parsed.GetRequiredValue(Folder);
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(folder));
        if (
            name == ""
            || !name.All(character =>
                char.IsAsciiLetterOrDigit(character) || character is '-' or '_'
            )
        )
            throw new UsageException(
                $"'{name}' cannot name a problem. Use letters, digits and hyphens, as in longest-run."
            );
        if (
            File.Exists(folder)
            || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
        )
            throw new UsageException(
                $"'{folder}' already exists. Choose another name; nothing was changed."
            );

        var title = CultureInfo.InvariantCulture.TextInfo.ToTitleCase(
            name.Replace('-', ' ').Replace('_', ' ')
        );
        var assembly = typeof(NewCommand).Assembly;
        foreach (
            var resource in assembly
                .GetManifestResourceNames()
                .Where(resource => resource.StartsWith(ResourcePrefix, StringComparison.Ordinal))
        )
        {
            using var template = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            var file = new FileInfo(Path.Combine(folder, resource[ResourcePrefix.Length..]));
            file.Directory!.Create();
            File.WriteAllText(
                file.FullName,
                template
                    .ReadToEnd()
                    .Replace("%TITLE%", title)
                    .Replace("%UUID%", $"{Guid.NewGuid()}")
            );
        }
        Console.WriteLine(
            $"Created {folder}. Start with its statement/problem.en.md and judge.yaml, "
                + $"and check your work with:\n  judge verify {folder}"
        );
        return ExitCode.Success;
    }
}

using System.CommandLine;
using System.CommandLine.Parsing;
using Judge.Core;
using Judge.Core.Storage;

namespace Judge.Cli;

/// <summary>Arguments and options that several commands share.</summary>
internal static class CommonOptions
{
    public const string ProblemDescription = "A bundled problem's name, a package folder or a zip.";

    public static Argument<string> Problem { get; } =
        new("PROBLEM") { Description = ProblemDescription };

    public static Option<bool> Json { get; } =
        new("--json") { Description = "Print one JSON document and nothing else." };

    public static Option<string> Data { get; } =
        new("--data")
        {
            Description = "The data folder.",
            HelpName = "DIR",
            DefaultValueFactory = _ => DataFolder.DefaultPath,
        };

    /// <summary>For an argument that takes many paths, and so would take a mistyped option as one more.</summary>
    public static void RefuseOptions(ArgumentResult paths)
    {
        var words = paths.Tokens.Select(token => token.Value);
        if (
            words.FirstOrDefault(word => word is ['-', '-', ..] && !Path.Exists(word)) is { } option
        )
            paths.AddError($"There is no option {option}.");
    }

    public static DataFolder OpenData(this ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(Data);
        try
        {
            return new DataFolder(path, PostgresAddress.FromEnvironment());
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"The data folder '{path}' cannot be used: {exception.Message} Choose another with --data."
            );
        }
    }
}

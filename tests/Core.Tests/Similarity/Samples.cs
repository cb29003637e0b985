using Judge.Core.Similarity;
using Judge.Core.Sources;

namespace Judge.Core.Tests.Similarity;

/// <summary>
/// Programs for one task in each language: an original, a copy of it under many disguises, and an independent one.
/// </summary>
internal static class Samples
{
    /// <summary>Kotlin stands for an operator's language.</summary>
    public static readonly Dictionary<string, string> Extensions = new()
    {
        ["c"] = "c",
        ["cpp"] = "cpp",
        ["csharp"] = "cs",
        ["fsharp"] = "fs",
        ["go"] = "go",
        ["haskell"] = "hs",
        ["java"] = "java",
        ["javascript"] = "js",
        ["python3"] = "py",
        ["rust"] = "rs",
        ["kotlin"] = "kt",
    };

    public static string Text(string kind, string language) =>
        File.ReadAllText(
            Path.Combine(
                AppContext.BaseDirectory,
                "Programs",
                kind,
                $"solution.{Extensions[language]}"
            )
        );

    public static ComparedProgram Read(string kind, string language) =>
        Program(Text(kind, language), language);

    public static ComparedProgram Program(string text, string language = "python3") =>
        new([new SourceFile("main", text)], language);

    /// <summary>Python that has little in common with that of another seed.</summary>
    public static string RandomCode(int seed, int lines = 20)
    {
        var random = new Random(seed);
        string Sign() => $"{"+-*%^&|"[random.Next(7)]}";
        return string.Concat(
            Enumerable
                .Range(0, lines)
                .Select(_ => $"print(x {Sign()} {random.Next(99)}, y {Sign()} {random.Next(99)})\n")
        );
    }

    public static double ScoreOf(this Comparison comparison, int first, int second) =>
        comparison
            .FindPairs()
            .SingleOrDefault(pair => (pair.First, pair.Second) == (first, second))
            .Score;

    public static double Score(ComparedProgram first, ComparedProgram second) =>
        new Comparison([first, second], []).ScoreOf(0, 1);
}

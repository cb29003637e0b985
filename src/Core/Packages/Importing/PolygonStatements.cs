using System.Text.RegularExpressions;
using System.Xml.Linq;
using Judge.Core.Problems.Reading;

namespace Judge.Core.Packages.Importing;

/// <summary>Turns Polygon's statements and tutorials, which use olymp.sty, into the package format's LaTeX.</summary>
internal sealed partial class PolygonStatements(
    PackageFiles files,
    XElement problem,
    PackageWriter package
)
{
    private static readonly Dictionary<string, string> LanguageCodes = (
        "english:en russian:ru ukrainian:uk chinese:zh japanese:ja korean:ko german:de french:fr spanish:es "
        + "portuguese:pt italian:it polish:pl czech:cs slovak:sk slovenian:sl croatian:hr serbian:sr bulgarian:bg "
        + "romanian:ro hungarian:hu greek:el turkish:tr dutch:nl swedish:sv danish:da norwegian:no finnish:fi "
        + "estonian:et latvian:lv lithuanian:lt belarusian:be kazakh:kk kyrgyz:ky uzbek:uz tajik:tg armenian:hy "
        + "georgian:ka azerbaijani:az arabic:ar hebrew:he persian:fa hindi:hi bengali:bn thai:th vietnamese:vi "
        + "indonesian:id mongolian:mn"
    )
        .Split(' ')
        .Select(pair => pair.Split(':'))
        .ToDictionary(pair => pair[0], pair => pair[1]);

    /// <returns>The problem's names by language code.</returns>
    public Dictionary<string, string> Add(IReadOnlyList<string> sampleNames)
    {
        var statements = AddTexts("statements/statement", "statement", "problem");
        AddTexts("tutorials/tutorial", "solution", "solution");
        if (statements is [var first, ..])
            AddShownSamples(PackagePath.FolderOf(first), sampleNames);
        var titles = new Dictionary<string, string>();
        foreach (var name in problem.All("names/name"))
        {
            if (
                LanguageCodes.TryGetValue(name.Text("language") ?? "", out var code)
                && name.Text("value") is { } title
            )
                titles[code] = title;
        }
        return titles;
    }

    /// <returns>The paths of the texts that were converted.</returns>
    private List<string> AddTexts(string elements, string folder, string stem)
    {
        var paths = new List<string>();
        foreach (
            var text in problem
                .All(elements)
                .Where(text => text.Text("type") == "application/x-tex")
        )
        {
            var (path, language) = (text.RequiredText("path"), text.RequiredText("language"));
            if (!LanguageCodes.TryGetValue(language, out var code) || !files.Contains(path))
            {
                package.Warn(
                    $"{path} was left out: it is missing, or Judge does not know the language '{language}'."
                );
                continue;
            }
            package.AddText($"{folder}/{stem}.{code}.tex", ToPlainLatex(files.ReadText(path)));
            foreach (var (name, picture) in files.Under(PackagePath.FolderOf(path)))
            {
                if (
                    StatementReader.ImageExtensions.Contains(
                        Path.GetExtension(name),
                        StringComparer.OrdinalIgnoreCase
                    )
                )
                    package.Add($"{folder}/{name}", picture);
            }
            paths.Add(path);
        }
        return paths;
    }

    /// <summary>An author may show other text than a sample's own, and does so for interactive problems.</summary>
    private void AddShownSamples(string folder, IReadOnlyList<string> sampleNames)
    {
        var converted = package.Files;
        foreach (var (index, name) in sampleNames.Index())
        {
            foreach (var (suffix, extension) in new[] { ("", ".in"), (".a", ".ans") })
            {
                if (files.Find($"{folder}/example.{index + 1:00}{suffix}") is not { } shown)
                    continue;
                var text = Words(shown);
                if (!text.SequenceEqual(Words(converted[$"data/{name}{extension}"])))
                    package.Add($"data/{name}{extension}.statement", shown);
            }
        }

        static string[] Words(Blobs.Content file) =>
            file.Excerpt(1 << 16).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
    }

    private static string ToPlainLatex(string text)
    {
        text = Frame().Replace(text, "");
        text = Examples().Replace(text, @"\remainingsamples");
        return Command()
            .Replace(text, command => command.Groups[1].Value switch
                {
                    "InputFile" => @"\section*{Input}",
                    "OutputFile" => @"\section*{Output}",
                    "Example" or "Examples" => "",
                    "t" => @"\texttt",
                    "s" => @"\sout",
                    var heading => $@"\section*{{{heading}}}",
                });
    }

    // The rest of the first line holds the title and the limits, which the page shows anyway.
    [GeneratedRegex(@"\\begin\{(problem|tutorial)\}.*|\\end\{(problem|tutorial)\}")]
    private static partial Regex Frame();

    [GeneratedRegex(
        @"\\begin\{example[a-z]*\}.*?\\end\{example[a-z]*\}",
        RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Examples();

    [GeneratedRegex(
        @"(?<!\\)\\(InputFile|OutputFile|Interaction|Scoring|Notes?|Examples?|[ts](?=\{))(?![a-zA-Z])"
    )]
    private static partial Regex Command();
}

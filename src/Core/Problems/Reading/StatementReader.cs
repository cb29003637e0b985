using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Statements;
using Judge.Core.Statements.Latex;

namespace Judge.Core.Problems.Reading;

/// <summary>Reads what a package says to people: titles, credit, statements and editorials.</summary>
internal sealed partial class StatementReader(Package package)
{
    private const int MaxConstantLength = 200;

    private static readonly string[] PreferredFormats = ["md", "tex", "html", "pdf", "txt"];
    public static readonly string[] ImageExtensions =
    [
        ".png",
        ".jpg",
        ".jpeg",
        ".gif",
        ".svg",
        ".webp",
        ".pdf",
    ];

    private readonly Setting _name = package.Settings["name"].Or(package.Ini["name"]);

    /// <summary>Empty for the package's root, where DOMjudge keeps the statement.</summary>
    private string StatementFolder =>
        field ??= package.FindFolder("statement", "problem_statement") ?? "";

    public IReadOnlyList<Statement> ReadStatements()
    {
        var statements = Read(StatementFolder, "problem", PackageFiles.Empty);
        if (statements.Count == 0)
            package.Warnings.Add("The package has no statement. Add statement/problem.en.md.");
        return statements;
    }

    /// <summary>An editorial may also show the statement's pictures.</summary>
    public IReadOnlyList<Statement> ReadEditorials() =>
        Read("solution", "solution", ImagesAmong(FilesIn(StatementFolder)));

    public string? DefaultTitle(IReadOnlyList<Statement> statements) =>
        TitleIn("en")
        ?? statements
            .Select(statement => statement.Title)
            .FirstOrDefault(title => title is not null)
        ?? (_name.IsMap ? _name.Entries.Values.FirstOrDefault()?.Text : null);

    public string? ReadCredit() =>
        string.Join(
            "; ",
            package
                .Settings["source"]
                .Items.Select(source => source.IsMap ? source["name"].Text : source.Text)
        )
            is not ""
                and var credit
            ? credit
            : null;

    private string? TitleIn(string language) =>
        _name.IsMap ? _name[language].Text
        : language == "en" ? _name.Text
        : null;

    private PackageFiles FilesIn(string folder) =>
        folder == ""
            ? new PackageFiles(package.Files.Where(file => !file.Key.Contains('/')))
            : package.Files.Under(folder);

    private static PackageFiles ImagesAmong(PackageFiles files) =>
        new(
            files.Where(file =>
                ImageExtensions.Contains(Path.GetExtension(file.Key).ToLowerInvariant())
            )
        );

    private List<Statement> Read(string folder, string stem, PackageFiles otherImages)
    {
        var files = FilesIn(folder);
        var images = otherImages.With(ImagesAmong(files));
        return
        [
            .. files
                .Paths.Select(path => FileName().Match(path))
                .Where(match =>
                    match.Groups["stem"].Value.Equals(stem, StringComparison.OrdinalIgnoreCase)
                )
                .Select(match =>
                    (
                        Path: PackagePath.Join(folder, match.Value),
                        Language: match.Groups["language"].Success
                            ? match.Groups["language"].Value
                            : "en",
                        Format: match.Groups["format"].Value.ToLowerInvariant()
                    )
                )
                .OrderBy(file => file.Language != "en")
                .ThenBy(file => file.Language, StringComparer.Ordinal)
                .ThenBy(file => Array.IndexOf(PreferredFormats, file.Format))
                .DistinctBy(file => file.Language)
                .Select(file => ReadOne(file.Path, file.Language, file.Format, files, images)),
        ];
    }

    private Statement ReadOne(
        string path,
        string language,
        string format,
        PackageFiles folder,
        PackageFiles images
    )
    {
        var text = format == "pdf" ? "" : package.Files.ReadText(path);
        var title = TitleIn(language);
        Func<string, bool> isNamed = image => ShowsPicture(text, image);
        if (format is "md" or "html")
            text = ConstantReference()
                .Replace(text, match => ShortConstant(match.Groups[1].Value) ?? match.Value);
        if (format == "tex")
        {
            var converted = LatexConverter.Convert(
                text,
                new LatexSurroundings(
                    images.Paths,
                    name =>
                        folder.Find(name)?.Length <= PackageLimits.TextBytes
                            ? folder.ReadText(name)
                            : null,
                    ShortConstant,
                    language
                )
            );
            WarnOf(converted.Unsupported, path);
            (text, title, isNamed) = (
                converted.Markdown,
                title ?? converted.Title,
                converted.Pictures.Contains
            );
        }
        // Students can fetch these. A PDF that the text does not name may be the slides with the solution.
        var shown = images.Where(image =>
            !image.Key.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase) || isNamed(image.Key)
        );
        return new Statement(
            language,
            title,
            FormatOf(format),
            text,
            package.Files[path],
            new PackageFiles(shown)
        )
        {
            Path = path,
        };
    }

    /// <summary>A long constant that is used many times would make the statement grow quadratically.</summary>
    private string? ShortConstant(string name) =>
        package.Constant(name) is { Length: <= MaxConstantLength } value ? value : null;

    /// <summary>Whether the name stands as a whole address, as in <c>(a.pdf)</c> or <c>src="a.pdf"</c>.</summary>
    private static bool ShowsPicture(string text, string path) =>
        new[] { path, path.Replace(" ", "%20") }.Any(name =>
            ((string[])["(", "<", "=\"", "='", "=", "]: ", "./"]).Any(before =>
                text.Contains(before + name)
            )
        );

    private static StatementFormat FormatOf(string extension) =>
        extension switch
        {
            "md" or "tex" => StatementFormat.Markdown,
            "html" => StatementFormat.Html,
            "pdf" => StatementFormat.Pdf,
            _ => StatementFormat.Text,
        };

    private void WarnOf(IReadOnlyCollection<string> unsupported, string path)
    {
        const int MaxListed = 20;
        if (unsupported.Count == 0)
            return;
        var names = unsupported
            .Take(MaxListed)
            .Select(name => name.Length > 100 ? name[..100] + "…" : name);
        var more =
            unsupported.Count > MaxListed ? $" and {unsupported.Count - MaxListed} more" : "";
        package.Warnings.Add(
            $"{path} uses {string.Join(", ", names)}{more}, which Judge cannot show. Check the statement's page."
        );
    }

    [GeneratedRegex(
        @"\A(?<stem>[a-z]+)(?:\.(?<language>[a-z]{2,3}(?:-[a-z]{2,4})?))?\.(?<format>md|tex|html|pdf|txt)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex FileName();

    [GeneratedRegex(@"\{\{([a-zA-Z_]\w*(?:\.\w+)?)\}\}")]
    private static partial Regex ConstantReference();
}

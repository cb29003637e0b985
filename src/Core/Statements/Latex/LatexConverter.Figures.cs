using System.Globalization;
using System.Text.RegularExpressions;
using Judge.Core.Statements.Markup;

namespace Judge.Core.Statements.Latex;

// Pictures, captions, and the labels that refer to them.
internal sealed partial class LatexConverter
{
    /// <summary>Makes a line of LaTeX, some 16 cm, about as wide as a statement on the page.</summary>
    private const double PixelsInCm = 40;
    private const double LineWidthPixels = 16 * PixelsInCm;

    private readonly HashSet<string> _shownPictures = [];
    private readonly Dictionary<string, int> _captionCounts = [];
    private Dictionary<string, Target> _labels = [];

    /// <summary>What a \label at this point would name.</summary>
    private Target? _target;
    private string _figureKind = "figure";

    /// <param name="word">Such as "Figure".</param>
    private sealed class Target(string? word, string number)
    {
        public string? Word => word;
        public string Number { get; set; } = number;
    }

    /// <summary>By full path, by path without the extension, and by either without the folder.</summary>
    private ILookup<string, string> PicturesByName =>
        field ??= _surroundings
            .Pictures.OrderBy(path => path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
            .SelectMany(path =>
                new[]
                {
                    path,
                    Path.ChangeExtension(path, null),
                    Path.GetFileName(path),
                    Path.GetFileNameWithoutExtension(path),
                }.Select(name => (Name: name, Path: path))
            )
            .OrderBy(pair => !pair.Path.StartsWith(pair.Name, StringComparison.Ordinal))
            .ToLookup(pair => pair.Name, pair => pair.Path);

    private string Figure(string environment, LatexScanner body)
    {
        var attributes = "";
        if (environment.StartsWith("wrap", StringComparison.Ordinal))
        {
            SkipArguments(body, "omo");
            attributes = FloatingClass(ToPixels(body.Argument()) / LineWidthPixels);
        }
        else if (environment == "subfigure")
            attributes = SkipArguments(body, "om") + " class=\"side-by-side\"";
        else
            body.OptionalArgument();

        var outer = (_figureKind, _target);
        _figureKind = environment.Replace("wrap", "");
        if (_figureKind == "figure")
            _captionCounts["subfigure"] = 0;
        // This lets a label stand before its caption.
        _target = NextCaption(_figureKind);
        var markdown = Element("figure", attributes, Blocks(body.Rest()));
        (_figureKind, _target) = outer;
        return markdown;
    }

    private string Caption(string kind, LatexScanner scanner)
    {
        var prefix = "";
        if (!scanner.Skip("*"))
        {
            _target = NextCaption(kind);
            _captionCounts[kind] = _captionCounts.GetValueOrDefault(kind) + 1;
            prefix =
                kind == "subfigure"
                    ? $"({_target.Number[^1]}) "
                    : $"{_target.Word} {_target.Number}: ";
        }
        scanner.OptionalArgument();
        return Element("figcaption", "", prefix + Blocks(scanner.Argument()));
    }

    private Target NextCaption(string kind)
    {
        int Next(string counter) => _captionCounts.GetValueOrDefault(counter) + 1;
        var (figure, table) = LatexVocabulary.CaptionWords(_surroundings.Language);
        return new Target(
            kind == "table" ? table : figure,
            kind == "subfigure" ? $"{Next("figure")}{ItemNumber(Next(kind), "a")}" : $"{Next(kind)}"
        );
    }

    private string SetLabel(string label)
    {
        if (_target is not null)
            _labels.TryAdd(label, _target);
        return "";
    }

    // Any other label may be an equation's. MathJax resolves those, and the check warns of the rest.
    private string Reference(string command, string label) =>
        _labels.GetValueOrDefault(label) switch
        {
            null => InlineMaths(command == "ref" ? $@"\ref{{{label}}}" : $@"\eqref{{{label}}}"),
            var target when command == "eqref" => $"({target.Number})",
            { Word: { } word } target when command != "ref" => $"{word}\u00A0{target.Number}",
            var target => target.Number,
        };

    private string Illustration(string width, string name, string caption)
    {
        var text = Blocks(caption);
        return Element(
            "figure",
            FloatingClass(ToNumber(width)),
            Picture(@"width=\linewidth", name) + (text == "" ? "" : Element("figcaption", "", text))
        );
    }

    private static string FloatingClass(double? share) =>
        share > 0.65
            ? ""
            : $" class=\"illustration width-{Math.Clamp(Math.Round((share ?? 0.3) * 10), 1, 6)}\"";

    private string Picture(string options, string name)
    {
        name = name.Replace("{", "").Replace("}", "").Replace(@"\_", "_").Trim().Trim('"');
        name = name.StartsWith("./", StringComparison.Ordinal) ? name[2..] : name;
        // A bitmap or SVG beside a PDF or EPS picture is shown in its place, as it needs no script.
        var stem = Path.GetExtension(name) is ".pdf" or ".eps"
            ? Path.ChangeExtension(name, null)
            : name;
        if (PicturesByName[stem].FirstOrDefault() is not { } path)
            return Unsupported($"the picture {name}") + Missing(name);
        _shownPictures.Add(path);

        var size = "";
        foreach (
            var option in options
                .Split(',')
                .Select(option => option.Split('=', 2, StringSplitOptions.TrimEntries))
        )
        {
            if (option is ["width" or "height", var length] && ToPixels(length) is { } pixels)
                size +=
                    option[0] == "width" && length.Contains(@"\linewidth")
                        ? $" width=\"{Math.Min(100, Math.Round(100 * pixels / LineWidthPixels))}%\""
                        : $" {option[0]}=\"{Math.Round(pixels)}\"";
            else if (option[0] is "angle" or "trim" or "viewport" or "page")
                Unsupported($@"{option[0]}= in \includegraphics");
        }
        return $"<img src=\"{Html.Escape(path.Replace("%", "%25"))}\" alt=\"Illustration\"{size}>";
    }

    private static double? ToPixels(string length)
    {
        var match = Length().Match(length.Trim());
        var factor = match.Groups[1].Value == "" ? 1 : ToNumber(match.Groups[1].Value);
        return factor
            * match.Groups[2].Value switch
            {
                @"\textwidth" or @"\linewidth" or @"\columnwidth" or @"\hsize" => LineWidthPixels,
                @"\textheight" => 23 * PixelsInCm,
                "cm" => PixelsInCm,
                "mm" => PixelsInCm / 10,
                "in" => PixelsInCm * 2.54,
                "pt" or "px" or "bp" => PixelsInCm * 2.54 / 72,
                "em" => 15,
                "ex" => 7,
                _ => (double?)null,
            };
    }

    private static double? ToNumber(string text) =>
        double.TryParse(
            text.Trim(),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        ) && double.IsFinite(number)
            ? number
            : null;

    [GeneratedRegex(@"\A([0-9.]{0,10})\s*(\\?[a-z]+)\z")]
    private static partial Regex Length();
}

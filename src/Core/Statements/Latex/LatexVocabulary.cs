namespace Judge.Core.Statements.Latex;

/// <summary>
/// The LaTeX commands whose meaning is a table entry. A key lists names, separated by spaces. A
/// signature has a letter for each argument to skip: * for a star, o if optional, m if mandatory.
/// </summary>
internal static class LatexVocabulary
{
    /// <summary>Plain text. A line break stands for the end of a paragraph.</summary>
    public static readonly Dictionary<string, string> Symbols = new(
        Table(
            ("ldots dots textellipsis", "…"),
            ("textendash", "–"),
            ("textemdash", "—"),
            ("textbackslash", @"\"),
            ("textless", "<"),
            ("textgreater", ">"),
            ("textbar", "|"),
            ("textasciitilde", "~"),
            ("textasciicircum", "^"),
            ("textasteriskcentered", "*"),
            ("textunderscore", "_"),
            ("textvisiblespace", "␣"),
            ("textquotesingle", "'"),
            ("textquotedbl", "\""),
            ("textquoteleft", "‘"),
            ("textquoteright", "’"),
            ("textquotedblleft grqq", "“"),
            ("textquotedblright", "”"),
            ("glqq", "„"),
            ("guillemotleft guillemetleft og", "«"),
            ("guillemotright guillemetright fg", "»"),
            ("textdegree degree", "°"),
            ("textbullet", "•"),
            ("texttimes", "×"),
            ("checkmark", "✓"),
            ("euro texteuro", "€"),
            ("pounds textsterling", "£"),
            ("textdollar $", "$"),
            ("copyright textcopyright", "©"),
            ("textregistered", "®"),
            ("texttrademark", "™"),
            ("dag", "†"),
            ("slash", "/"),
            ("S", "§"),
            ("ss", "ß"),
            ("aa", "å"),
            ("AA", "Å"),
            ("ae", "æ"),
            ("AE", "Æ"),
            ("oe", "œ"),
            ("OE", "Œ"),
            ("o", "ø"),
            ("O", "Ø"),
            ("l", "ł"),
            ("L", "Ł"),
            ("i", "ı"),
            ("LaTeX", "LaTeX"),
            ("TeX", "TeX"),
            ("quad qquad enspace space ; : \n \t", " "),
            (", thinspace", "\u202F"),
            ("&", "&"),
            ("%", "%"),
            ("#", "#"),
            ("_", "_"),
            ("{", "{"),
            ("}", "}"),
            ("par", "\n")
        )
    )
    {
        [" "] = " ",
    };

    /// <summary>Combining characters.</summary>
    public static readonly Dictionary<string, char> Accents = Table(
        ("\"", '\u0308'),
        ("'", '\u0301'),
        ("`", '\u0300'),
        ("^", '\u0302'),
        ("~", '\u0303'),
        ("=", '\u0304'),
        (".", '\u0307'),
        ("c", '\u0327'),
        ("k", '\u0328'),
        ("u", '\u0306'),
        ("v", '\u030C'),
        ("H", '\u030B'),
        ("r", '\u030A')
    );

    /// <summary>Commands that take the text as an argument.</summary>
    public static readonly Dictionary<string, TextStyle> Styles = Table(
        ("textbf alert", TextStyle.Bold),
        ("emph textit textsl", TextStyle.Italic),
        ("texttt t", TextStyle.Code),
        ("textsc", TextStyle.SmallCaps),
        ("underline uline", new("u")),
        ("sout st", new("s")),
        ("textsuperscript", new("sup")),
        ("textsubscript", new("sub"))
    );

    /// <summary>Commands that style the rest of their group.</summary>
    public static readonly Dictionary<string, TextStyle> Switches = Table(
        ("bf bfseries", TextStyle.Bold),
        ("em it sl itshape slshape", TextStyle.Italic),
        ("tt ttfamily", TextStyle.Code),
        ("sc scshape", TextStyle.SmallCaps),
        ("rm sf rmfamily sffamily normalfont upshape mdseries", TextStyle.Plain),
        ("tiny scriptsize footnotesize small", TextStyle.Smaller),
        ("normalsize", TextStyle.NormalSize),
        ("large Large LARGE huge Huge", TextStyle.Larger)
    );

    /// <summary>Commands about the printed page, with their signatures. Any further argument is text.</summary>
    public static readonly Dictionary<string, string> Layout = Table(
        ("noindent indent centering raggedright raggedleft arraybackslash protect relax fi", ""),
        ("hline toprule midrule bottomrule smallskip medskip bigskip vfill newpage clearpage", ""),
        ("text textrm textsf textup textmd textnormal mbox hbox fbox num - / @ !", ""),
        ("sloppy strut allowbreak nobreak FloatBarrier pause", ""),
        // BAPCtools defines these to repeat the name from problem.yaml, which the page shows anyway.
        ("problemyamlname problemtitle", ""),
        ("pagebreak nopagebreak shortstack makecell", "o"),
        ("makebox framebox", "oo"),
        ("vspace", "*m"),
        ("cline phantom hphantom vphantom graphicspath usetikzlibrary tikzset pagestyle", "m"),
        ("thispagestyle hyphenation selectlanguage lstset", "m"),
        ("usepackage documentclass captionsetup", "om"),
        ("scalebox", "mo"),
        ("raisebox", "moo"),
        ("parbox", "ooom"),
        ("setlength addtolength resizebox", "mm"),
        ("definecolor", "mmm")
    );

    /// <summary>Colours are dropped, with a warning, since a text may refer to them.</summary>
    public static readonly Dictionary<string, string> Colours = Table(
        ("color textcolor colorbox cellcolor", "om")
    );

    /// <summary>Environments whose content is simply kept, with their signatures.</summary>
    public static readonly Dictionary<string, string> Wrappers = Table(
        ("document flushleft samepage sloppypar", ""),
        ("multicols", "m")
    );

    /// <summary>Whether it is a letter such as <c>\aa</c>, or a character that is typed within a word.</summary>
    public static bool JoinsNextWord(string name) =>
        char.IsAsciiLetter(name[0])
        && name is not ("ldots" or "dots" or "textellipsis" or "LaTeX" or "TeX" or "euro" or "fg");

    public static (string Figure, string Table) CaptionWords(string language) =>
        language.Split('-')[0] switch
        {
            "da" => ("Figur", "Tabel"),
            "de" => ("Abbildung", "Tabelle"),
            "es" => ("Figura", "Tabla"),
            "fr" => ("Figure", "Tableau"),
            "it" => ("Figura", "Tabella"),
            "nl" => ("Figuur", "Tabel"),
            "pl" => ("Rysunek", "Tabela"),
            "pt" => ("Figura", "Tabela"),
            "sv" or "no" or "nb" or "nn" => ("Figur", "Tabell"),
            _ => ("Figure", "Table"),
        };

    private static Dictionary<string, T> Table<T>(params (string Names, T Value)[] entries) =>
        entries
            .SelectMany(entry => entry.Names.Split(' ').Select(name => (name, entry.Value)))
            .ToDictionary();
}

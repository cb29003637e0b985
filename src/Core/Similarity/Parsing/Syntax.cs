using System.Collections.Frozen;

namespace Judge.Core.Similarity.Parsing;

internal enum Layout
{
    /// <summary>Braces make blocks, and semicolons end statements.</summary>
    Semicolons,

    /// <summary>Braces make blocks, and a line's end may end a statement.</summary>
    Lines,
    Indentation,
}

/// <summary>What the comparison needs to know about a language.</summary>
internal sealed record Syntax
{
    private const string CommonKeywords =
        "if else for while do return break continue switch case default class struct enum new true false null ";

    private const string NumberTypes =
        "void int long short char float double bool unsigned signed ";

    private static readonly Syntax CFamily = new()
    {
        Keywords = Set(
            CommonKeywords + "goto sizeof operator namespace union catch throw using typedef delete"
        ),
        IgnoredWords = Set(
            NumberTypes
                + "auto const constexpr static inline register volatile extern typename template try noexcept "
                + "size_t int64_t uint64_t int32_t uint32_t __int128 static_cast"
        ),
        ImportWords = Set("using typedef"),
        HasDirectives = true,
        HasTypesBeforeNames = true,
    };

    private static readonly Syntax CSharp = CFamily with
    {
        Keywords = Set(
            CommonKeywords
                + "foreach in is goto lock fixed operator namespace interface catch throw using yield"
        ),
        IgnoredWords = Set(
            NumberTypes
                + "uint ulong byte decimal string var const static readonly public private protected internal "
                + "sealed partial override virtual abstract ref try finally checked unchecked global"
        ),
        ImportWords = Set("using"),
    };

    private static readonly Syntax Java = new()
    {
        Keywords = Set(CommonKeywords + "interface instanceof catch throw throws import package"),
        IgnoredWords = Set(
            "void int long short char float double boolean byte var final static public private protected "
                + "abstract synchronized try finally"
        ),
        ImportWords = Set("import package"),
        HasTypesBeforeNames = true,
    };

    private static readonly Syntax JavaScript = new()
    {
        Keywords = Set(CommonKeywords + "function in of typeof catch throw import yield undefined"),
        IgnoredWords = Set("var let const static async await export try finally"),
        Layout = Layout.Lines,
        HasSingleQuotedStrings = true,
    };

    private static readonly Syntax Go = new()
    {
        Keywords = Set(
            "if else for range return break continue switch case default func struct true false nil import package"
        ),
        IgnoredWords = Set(
            "var const type int int32 int64 uint uint32 uint64 float64 bool byte rune string"
        ),
        ImportWords = Set("import package"),
        Layout = Layout.Lines,
        HasConditionsInParentheses = false,
    };

    private static readonly Syntax Rust = new()
    {
        Keywords = Set(
            "if else for in while loop return break continue match fn struct enum impl trait mod true false use"
        ),
        IgnoredWords = Set(
            "let mut pub const static unsafe as i8 i32 i64 i128 isize u8 u32 u64 u128 usize f32 f64 bool char"
        ),
        ImportWords = Set("use"),
        HasConditionsInParentheses = false,
        HasNestedComments = true,
    };

    private static readonly Syntax Python = new()
    {
        Keywords = Set(
            "if elif else for in while return break continue def class lambda and or not is True False None "
                + "import from global nonlocal with as except raise yield del assert"
        ),
        IgnoredWords = Set("pass try finally async await"),
        ImportWords = Set("import from global nonlocal"),
        LineComments = ["#"],
        BlockComments = [],
        Layout = Layout.Indentation,
        BlockOpener = ":",
        HasConditionsInParentheses = false,
        HasSingleQuotedStrings = true,
    };

    private static readonly Syntax Haskell = new()
    {
        Keywords = Set(
            "if else case of import module data type newtype instance class deriving True False"
        ),
        IgnoredWords = Set("let in where do then"),
        ImportWords = Set("import module type"),
        LineComments = ["--"],
        BlockComments = [("{-", "-}")],
        HasNestedComments = true,
        Layout = Layout.Indentation,
        HasConditionsInParentheses = false,
        IsFunctional = true,
    };

    private static readonly Syntax FSharp = Haskell with
    {
        Keywords = Set(
            "if elif else for in to downto while match with fun function let and member type not true false "
                + "null open module yield"
        ),
        IgnoredWords = Set("mutable rec inline private do done then try finally ignore"),
        ImportWords = Set("open"),
        LineComments = ["//"],
        BlockComments = [("(*", "*)")],
        BlockOpener = "do",
        DefinitionWords = Set("let and member"),
    };

    /// <summary>For an operator's language: the comments and keywords that many languages have.</summary>
    public static Syntax General { get; } =
        new()
        {
            Keywords = Set(
                CommonKeywords
                    + "elif foreach in loop until unless repeat def fn fun func function sub and or not nil import"
            ),
            IgnoredWords = Set(
                NumberTypes + "var val let const local my static public private begin end then"
            ),
            LineComments = ["//", "#", "-- ", ";;"],
            BlockComments = [("/*", "*/"), ("(* ", "*)"), ("{- ", "-}")],
            Layout = Layout.Lines,
            HasSingleQuotedStrings = true,
            IsKnown = false,
        };

    public required FrozenSet<string> Keywords { get; init; }

    /// <summary>Modifiers and built-in types, which can be changed without understanding the program.</summary>
    public required FrozenSet<string> IgnoredWords { get; init; }

    /// <summary>Words that start a statement that does nothing when the program runs.</summary>
    public FrozenSet<string> ImportWords { get; init; } = Set("import");

    /// <summary>In a functional language, the words that start a definition. Empty if it needs none.</summary>
    public FrozenSet<string> DefinitionWords { get; init; } = [];

    public string[] LineComments { get; init; } = ["//"];

    public (string Start, string End)[] BlockComments { get; init; } = [("/*", "*/")];

    public Layout Layout { get; init; }

    /// <summary>What ends a header whose block may follow on the same line.</summary>
    public string? BlockOpener { get; init; }

    public bool HasNestedComments { get; init; }

    public bool HasSingleQuotedStrings { get; init; }

    /// <summary>Whether lines that start with # are for a preprocessor.</summary>
    public bool HasDirectives { get; init; }

    public bool HasTypesBeforeNames { get; init; }

    public bool HasConditionsInParentheses { get; init; } = true;

    /// <summary>Whether calls have no parentheses, and names may contain primes.</summary>
    public bool IsFunctional { get; init; }

    /// <summary>False for the general syntax, which can only guess where statements end.</summary>
    public bool IsKnown { get; init; } = true;

    /// <param name="language">A language's id or family.</param>
    public static Syntax Of(string? language) =>
        language switch
        {
            "c" or "cpp" => CFamily,
            "csharp" => CSharp,
            "java" => Java,
            "javascript" => JavaScript,
            "go" => Go,
            "rust" => Rust,
            "python3" or "pypy3" => Python,
            "haskell" => Haskell,
            "fsharp" => FSharp,
            _ => General,
        };

    private static FrozenSet<string> Set(string words) => words.Split(' ').ToFrozenSet();
}

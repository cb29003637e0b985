using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Judge.Core.Blobs;
using Judge.Core.Packages;

namespace Judge.Worker.Languages;

/// <summary>Makes C and C++ programs that were written on x86-64 behave the same on ARM64.</summary>
internal static partial class GccSources
{
    /// <summary>On ARM64, char is unsigned by default, and a * b + c is rounded once instead of twice.</summary>
    private static readonly string[] CommonOptions = ["-fsigned-char", "-ffp-contract=off"];

    /// <summary>ARM64 divides an integer by zero without a fault.</summary>
    private static readonly string[] DivisionCheck =
    [
        "-fsanitize=integer-divide-by-zero",
        "-fsanitize-undefined-trap-on-error",
    ];

    /// <summary>Beside GCC's default ones, the warnings that predict a wrong result. None changes the code.</summary>
    public static string[] WarningOptions { get; } =
    [
        "-Wmain",
        "-Wreturn-type",
        "-Wuninitialized",
        "-Wmaybe-uninitialized",
        "-Wformat",
        "-Warray-bounds",
        "-Wparentheses",
        "-Wsequence-point",
        "-Wempty-body",
    ];

    public static string[] OptionsFor(Architecture processor) =>
        processor == Architecture.X64 ? CommonOptions : [.. CommonOptions, .. DivisionCheck];

    /// <summary>
    /// Blanks lines such as <c>#pragma GCC target("avx2")</c>, which only ask for speed and fail elsewhere.
    /// </summary>
    public static PackageFiles AdaptTo(Architecture processor, PackageFiles files) =>
        processor == Architecture.X64
            ? files
            : files.With(
                from file in files
                where file.Value.Length <= PackageLimits.TextBytes
                let text = file.Value.Excerpt(PackageLimits.TextBytes)
                where TargetPragma.IsMatch(text)
                select KeyValuePair.Create(
                    file.Key,
                    Content.FromText(TargetPragma.Replace(text, ""))
                )
            );

    [GeneratedRegex(
        """^[ \t]*#[ \t]*pragma[ \t]+GCC[ \t]+target\b[ \t]*(\([^)\n]*\)|"[^"\n]*")""",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex TargetPragma { get; }
}

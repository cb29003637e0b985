using System.Net;
using System.Security.Cryptography;
using Judge.Core.Sources;

namespace Judge.Web;

/// <param name="Languages">Those that students may choose.</param>
/// <param name="BundledFolder">The folder with the problems and courses that come with Judge.</param>
public sealed record SiteSettings(IReadOnlyList<LanguageInfo> Languages, string BundledFolder)
{
    /// <summary>Whether signing up takes a course's join code.</summary>
    public bool SignUpNeedsCode { get; init; }

    /// <summary>Reverse proxies, beside any on this machine.</summary>
    public IReadOnlyList<IPNetwork> TrustedProxies { get; init; } = [];

    /// <summary>Where the first administrator is created. It works only while there is none.</summary>
    public string SetupPath => $"/setup?token={SetupToken}";

    internal string SetupToken { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>The languages that a file's extension can stand for, as options of a list.</summary>
    internal IEnumerable<(string Id, string Name)> FileLanguages =>
        Languages
            .DistinctBy(language => language.Extensions[0])
            .Select(language => (language.Id, language.Name));

    internal LanguageInfo? FindLanguage(string? id) =>
        Languages.FirstOrDefault(language => language.Id == id);

    internal string NameOf(string language) => FindLanguage(language)?.Name ?? language;

    internal string ExtensionOf(string language) => FindLanguage(language)?.Extensions[0] ?? ".txt";
}

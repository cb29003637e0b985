using System.Text.RegularExpressions;

namespace Judge.Core.Courses;

/// <summary>The short names of courses and exercises in addresses and commands.</summary>
public static partial class Slug
{
    public static string Require(string name) =>
        Valid().IsMatch(name)
            ? name
            : throw new RefusedException(
                $"'{name}' cannot be a short name. "
                    + "Use up to 64 letters, digits, '-', '_' and '.', starting with a letter or digit."
            );

    /// <summary>A short name that resembles the text.</summary>
    public static string From(string text)
    {
        if (Valid().IsMatch(text))
            return text;
        var slug = Separators().Replace(text.ToLowerInvariant(), "-").Trim('-');
        return slug == "" ? "untitled" : slug[..Math.Min(slug.Length, 56)];
    }

    [GeneratedRegex(@"\A[A-Za-z0-9][A-Za-z0-9._-]{0,63}\z")]
    private static partial Regex Valid();

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Separators();
}

using System.Text.RegularExpressions;
using Judge.Core.Accounts;
using Judge.Core.Courses;

namespace Judge.Core.Privacy;

/// <summary>
/// Finds a person in other people's text: by their username, name, e-mail addresses and student numbers.
/// </summary>
internal sealed class Mentions
{
    /// <summary>A shorter plain word may be an ordinary one, and would take others' text with it.</summary>
    private const int MinDistinctLength = 5;

    private readonly Regex _pattern;

    public Mentions(User user, IEnumerable<Member> memberships)
    {
        string?[] names =
        [
            user.UserName,
            user.DisplayName,
            user.Email,
            .. memberships.SelectMany(member =>
                new[] { member.Email, member.StudentNumber, member.RosterLogin }
            ),
        ];
        var distinct = names
            .OfType<string>()
            .Where(name =>
                name.Length >= MinDistinctLength
                || (name.Any(char.IsLetter) && !name.All(char.IsLetter))
            )
            .OrderByDescending(name => name.Length)
            .Select(Regex.Escape);
        // The audit log puts one of these words before a username, however short that is.
        var audited =
            $"(?<=\\b(of|for|by|and|Added|Removed|Made|Listed) )(?-i:{Regex.Escape(user.UserName!)})";
        _pattern = new Regex(
            $@"(?<![\w@.+-])({string.Join('|', distinct.Append(audited))})(?![\w@+-]|\.\w)",
            RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
        );
    }

    public bool AreIn(string text) => _pattern.IsMatch(text);

    public string RemoveFrom(string text) => _pattern.Replace(text, User.ErasedName);
}

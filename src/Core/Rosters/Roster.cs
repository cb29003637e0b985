using System.Text.Json.Serialization;
using Judge.Core.Courses;

namespace Judge.Core.Rosters;

/// <param name="StudentNumber">Text, because leading zeros matter.</param>
public sealed record RosterStudent(
    string Username,
    string Name,
    string? Email,
    string? StudentNumber
)
{
    /// <summary>The names of their groups, with commas between them.</summary>
    [JsonInclude]
    internal string? Group { get; init; }

    [JsonInclude]
    internal Role Role { get; init; }

    /// <summary>The number that Canvas has for them.</summary>
    [JsonInclude]
    internal string? PlatformId { get; init; }

    /// <summary>Whether the list gave the username, which otherwise is the e-mail address or student number.</summary>
    internal bool HasLogin =>
        Username != Email && !Username.Equals(StudentNumber, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A class list as it was read.</summary>
/// <param name="Problems">Why rows, or the whole list, were left out.</param>
public sealed record Roster(IReadOnlyList<RosterStudent> Students, IReadOnlyList<string> Problems)
{
    /// <summary>How it was read, for a tutor to correct. Null if the file holds no table.</summary>
    internal RosterLayout? Layout { get; init; }

    /// <summary>For each column its heading, and the first value below it.</summary>
    internal IReadOnlyList<(string Heading, string Example)> Columns { get; init; } = [];

    /// <summary>The headings of columns that hold something and are not read.</summary>
    internal IEnumerable<string> IgnoredColumns =>
        Columns
            .Where(
                (column, index) =>
                    column.Example != "" && Layout?.Columns.ElementAtOrDefault(index) is null
            )
            .Select(column => column.Heading);
}

/// <param name="CodePage">Of a text file. Null if it is Unicode or a workbook, or to have it guessed.</param>
/// <param name="HeaderRow">0 if the students start in the first row.</param>
/// <param name="Columns">What each column holds, or null to ignore it.</param>
internal sealed record RosterLayout(int? CodePage, int HeaderRow, IReadOnlyList<Column?> Columns);

namespace Judge.Core.Courses;

/// <summary>Tutorial groups. A group is only a name, and exists while somebody is in it.</summary>
internal static class Groups
{
    private const int MaxLength = 500;

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static string[] Split(string? names) =>
        (names ?? "").Split(
            [',', ';'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );

    /// <summary>As a member stores them. Null for none.</summary>
    public static string? Tidy(string? names) =>
        UserText.Optional(
            string.Join(", ", Split(names).Distinct(Comparer)),
            "The list of groups",
            MaxLength
        );

    public static string Title(this Role role) => role == Role.Tutor ? "Lecturer" : $"{role}";
}

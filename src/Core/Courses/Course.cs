using System.Security.Cryptography;

namespace Judge.Core.Courses;

/// <summary>What students see of each other. The database stores these numbers, so they must not change.</summary>
public enum BoardVisibility
{
    Names = 0,
    Pseudonyms = 1,
    TutorsOnly = 2,
}

public sealed class Course
{
    public int Id { get; init; }
    public required string Slug { get; init; }
    public required string Title { get; set; }

    /// <summary>An IANA name such as <c>Europe/Berlin</c>.</summary>
    public string TimeZone { get; set; } = CourseClock.LocalZoneName;

    /// <summary>Null while nobody can join by code.</summary>
    public string? JoinCode { get; set; } = NewJoinCode();

    /// <summary>Whether anybody with an account may join without the code.</summary>
    public bool IsOpen { get; set; }

    public BoardVisibility Visibility { get; set; }

    /// <summary>
    /// Counts the changes to submissions and their verdicts. See
    /// <see cref="Submissions.Submission.Revision"/>.
    /// </summary>
    public long Revision { get; init; }

    public CourseClock Clock => new(TimeZone);

    // Leaves out characters that look alike, such as 0 and O.
    public static string NewJoinCode() =>
        RandomNumberGenerator.GetString("ABCDEFGHJKMNPQRSTUVWXYZ23456789", 8);
}

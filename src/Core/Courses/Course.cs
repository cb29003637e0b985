using System.Security.Cryptography;

namespace Judge.Core.Courses;

/// <summary>What students see of each other. The numbers are stored.</summary>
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

    // No characters that are mistaken for each other on a slide.
    public static string NewJoinCode() =>
        RandomNumberGenerator.GetString("ABCDEFGHJKMNPQRSTUVWXYZ23456789", 8);
}

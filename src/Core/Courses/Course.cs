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

    /// <summary>How many days each student may add to deadlines over the whole course.</summary>
    internal int LateDays { get; set; }

    /// <summary>The points that a student needs, if the course says so.</summary>
    internal decimal? PassMark { get; set; }

    /// <summary>Everything can still be read, and nothing can be changed.</summary>
    internal bool IsArchived { get; set; }

    /// <summary>The same for a course and its copies. Null if it neither is nor has one.</summary>
    internal Guid? LineageId { get; set; }

    public CourseClock Clock => new(TimeZone);

    internal void RequireActive()
    {
        if (IsArchived)
            throw new RefusedException(
                "The course is archived, so nothing in it can change. A lecturer can reopen it in its settings."
            );
    }

    // Leaves out characters that look alike, such as 0 and O.
    public static string NewJoinCode() =>
        RandomNumberGenerator.GetString("ABCDEFGHJKMNPQRSTUVWXYZ23456789", 8);
}

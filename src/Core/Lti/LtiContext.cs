using Judge.Core.Courses;

namespace Judge.Core.Lti;

/// <summary>A course on a platform, linked to a course in Judge. Several may be linked to the same one.</summary>
internal sealed class LtiContext
{
    public int Id { get; init; }
    public int PlatformId { get; init; }
    public LtiPlatform Platform { get; init; } = null!;

    /// <summary>The platform's ID for its course.</summary>
    public required string Key { get; init; }
    public int CourseId { get; init; }
    public Course Course { get; init; } = null!;
    public string Title { get; set; } = "";

    /// <summary>Null if the platform does not share its roster.</summary>
    public string? RosterUrl { get; set; }

    /// <summary>Null if the platform does not list its gradebook's columns.</summary>
    public string? LineItemsUrl { get; set; }

    /// <summary>When the roster and the columns are read next. Null for at once.</summary>
    public DateTimeOffset? NextReadAt { get; set; }
    public DateTimeOffset? RosterReadAt { get; set; }
    public int ReadFailures { get; set; }
    public string? ReadError { get; set; }

    /// <summary>People on the roster who get their account only when they open Judge themselves.</summary>
    public int Unmatched { get; set; }

    /// <summary>No grades are sent before this, because of an outage.</summary>
    public DateTimeOffset? RetryAt { get; set; }
    public int SendFailures { get; set; }
    public string? SendError { get; set; }
}

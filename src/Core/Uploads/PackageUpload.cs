using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Uploads;

/// <summary>
/// A large zip that is imported in the background. The file waits in the folder of the site that received it, so
/// that up to 2 GiB need not pass through the database.
/// </summary>
internal sealed class PackageUpload
{
    public const string FolderName = "uploads";

    /// <summary>How long its outcome is kept.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);

    public int Id { get; init; }
    public int CourseId { get; init; }
    public Course Course { get; init; } = null!;
    public int UserId { get; init; }
    public User User { get; init; } = null!;

    /// <summary>Names the waiting file. An id could come again after a restore.</summary>
    public Guid Key { get; init; }

    /// <summary>As the tutor knows it.</summary>
    public required string FileName { get; init; }

    /// <summary>The short name that the tutor has asked for.</summary>
    public string? Slug { get; init; }

    public int Attempts { get; set; }

    /// <summary>From 0 to 100.</summary>
    public int Progress { get; init; }

    public DateTimeOffset UpdatedAt { get; set; }

    /// <summary>Null until it has ended.</summary>
    public UploadResult? Result { get; init; }

    /// <summary>Announced with every new upload.</summary>
    public static Topic Requests { get; } = new("UploadRequests", 0);

    public static Topic TopicOf(int id) => new(nameof(PackageUpload), id);

    public static void Describe(ModelBuilder model) =>
        model.Entity<PackageUpload>().ToTable("Uploads").Property(upload => upload.Result).AsJson();
}

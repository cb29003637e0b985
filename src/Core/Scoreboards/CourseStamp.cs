using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Scoreboards;

/// <summary>Changes whenever points in a course may have.</summary>
/// <param name="Revision">Rises with each submission, verdict and answer.</param>
/// <param name="AuditEntry">The newest. Everything else that changes points writes one.</param>
internal sealed record CourseStamp(long Revision, int AuditEntry)
{
    /// <summary>Null if the course has been deleted.</summary>
    public static Task<CourseStamp?> ReadAsync(JudgeDb db, int courseId) =>
        db
            .Courses.Where(course => course.Id == courseId)
            .Select(course => new CourseStamp(
                course.Revision,
                db.AuditLog.Where(entry => entry.CourseId == courseId).Max(entry => (int?)entry.Id)
                    ?? 0
            ))
            .SingleOrDefaultAsync();
}

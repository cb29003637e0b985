using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Courses;

/// <summary>The days that students may add to their own deadlines.</summary>
internal static class LateDays
{
    public const int MaxBudget = 100;

    public static async Task<int> CountLateDaysLeftAsync(
        this JudgeDb db,
        Course course,
        int userId
    ) =>
        Math.Max(
            0,
            course.LateDays
                - await db
                    .Sheets.Where(sheet => sheet.CourseId == course.Id)
                    .SelectMany(sheet => sheet.Extensions)
                    .Where(extension => extension.UserId == userId)
                    .SumAsync(extension => extension.LateDays)
        );

    /// <summary>Until the day itself has passed, and not once the student could have read solutions or marks.</summary>
    public static bool TakesLateDayFrom(this Sheet sheet, int userId, DateTimeOffset now) =>
        now < sheet.DueFor(userId).Deadline?.AddDays(1)
        && !sheet.AreMarksReleased
        && (!sheet.AreEditorialsReleased || sheet.IsExtendedAt(userId, now));
}

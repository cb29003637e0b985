using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Backups;

/// <summary>One backup, made on schedule or by a command.</summary>
internal sealed class BackupAttempt
{
    /// <summary>Twice the schedule's interval.</summary>
    public static readonly TimeSpan MaxAge = TimeSpan.FromDays(2);

    public int Id { get; init; }
    public DateTimeOffset At { get; init; }
    public required string Path { get; init; }

    /// <summary>Whether it was restored as a trial. Only scheduled ones are.</summary>
    public bool IsChecked { get; init; }

    /// <summary>Null if it succeeded.</summary>
    public string? Error { get; init; }

    public static IQueryable<BackupAttempt> NewestGood(JudgeDb db) =>
        db
            .Backups.Where(attempt => attempt.Error == null)
            .OrderByDescending(attempt => attempt.Id)
            .Take(1);

    /// <summary>Replaces the earlier failures, and the successes of more than a year ago.</summary>
    public async Task SaveAsync(JudgeDb db)
    {
        var longAgo = At.AddYears(-1);
        db.Backups.Add(this);
        await db.ChangeAsync(() =>
            db
                .Backups.Where(old => old.Error != null || (Error == null && old.At < longAgo))
                .ExecuteDeleteAsync()
        );
    }
}

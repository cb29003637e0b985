using System.Collections.Concurrent;
using System.Collections.Immutable;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Scoreboards;

/// <summary>Each student's attempts on each exercise, in the order of receipt.</summary>
public sealed class CourseAttempts
{
    private readonly ImmutableDictionary<(int User, int Exercise), Attempt[]> _attempts;

    private CourseAttempts(ImmutableDictionary<(int, int), Attempt[]> attempts) =>
        _attempts = attempts;

    public static CourseAttempts Empty { get; } = new([]);

    public IReadOnlyList<Attempt> Of(int userId, int exerciseId) =>
        _attempts.GetValueOrDefault((userId, exerciseId), []);

    /// <summary>Adds the attempts, in place of earlier ones for the same submissions.</summary>
    public CourseAttempts With(IEnumerable<Attempt> changed) =>
        new(
            _attempts.SetItems(
                changed
                    .GroupBy(attempt => (attempt.UserId, attempt.ExerciseId))
                    .Select(cell =>
                        KeyValuePair.Create(
                            cell.Key,
                            cell.Concat(Of(cell.Key.UserId, cell.Key.ExerciseId))
                                .DistinctBy(attempt => attempt.SubmissionId)
                                .OrderBy(attempt => (attempt.ReceivedAt, attempt.SubmissionId))
                                .ToArray()
                        )
                    )
            )
        );
}

/// <summary>
/// A copy in memory of every course's current judgings. Each read first fetches the submissions
/// whose revision is new, so it is never stale, whichever process made the change.
/// </summary>
public sealed class AttemptCache
{
    private readonly ConcurrentDictionary<int, Entry> _courses = [];

    public async Task<CourseAttempts> ReadAsync(JudgeDb db, int courseId)
    {
        var entry = _courses.GetOrAdd(courseId, _ => new Entry(new SemaphoreSlim(1)));
        await entry.Lock.WaitAsync();
        try
        {
            var seen = entry.Revision;
            var changed = await db
                .Judgings.Where(judging =>
                    judging.IsCurrent
                    && judging.Submission.CourseId == courseId
                    && judging.Submission.Revision > seen
                )
                .Select(judging => new
                {
                    judging.Submission.Revision,
                    Attempt = new Attempt(
                        judging.SubmissionId,
                        judging.Submission.UserId,
                        judging.Submission.ExerciseId,
                        judging.Submission.ReceivedAt,
                        judging.Verdict,
                        judging.Share,
                        judging.Score,
                        judging.CpuMs,
                        judging.Cost
                    ),
                })
                .ToListAsync();
            if (changed.Count > 0)
            {
                entry.Attempts = entry.Attempts.With(changed.Select(row => row.Attempt));
                entry.Revision = changed.Max(row => row.Revision);
            }
            return entry.Attempts;
        }
        finally
        {
            entry.Lock.Release();
        }
    }

    private sealed record Entry(SemaphoreSlim Lock)
    {
        public long Revision { get; set; } = -1;
        public CourseAttempts Attempts { get; set; } = CourseAttempts.Empty;
    }
}

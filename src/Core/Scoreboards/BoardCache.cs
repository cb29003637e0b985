using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;

namespace Judge.Core.Scoreboards;

/// <summary>A ranked scoreboard, as of a stamp or later.</summary>
internal sealed record Board(
    IReadOnlyList<Exercise> Columns,
    IReadOnlyList<BoardRow> Rows,
    CourseStamp? Stamp
);

/// <summary>
/// Keeps the rows of the boards that are being looked at. Each read first drops those that have changed, so it is
/// never stale: after a submission or an answer the rows of that team, and after anything else all.
/// </summary>
internal sealed class BoardCache(AttemptCache attempts) : IDisposable
{
    /// <summary>For more, loading the whole class's grades is quicker.</summary>
    private const int MaxSingleLoads = 40;
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(10);
    private readonly MemoryCache _boards = new(new MemoryCacheOptions());

    /// <param name="sheet">Null for the whole course.</param>
    public async Task<Board> ReadAsync(
        JudgeDb db,
        int courseId,
        Outline outline,
        Sheet? sheet,
        Audience audience,
        IReadOnlyList<Entrant> entrants
    )
    {
        var (columns, start) = (
            Scoreboard.ColumnsOf(outline, sheet),
            Scoreboard.PenaltyStartOf(sheet)
        );
        var entry = EntryOf((courseId, sheet?.Id, audience));
        await entry.Lock.WaitAsync();
        try
        {
            var (stamp, rules) = (await CourseStamp.ReadAsync(db, courseId), HashRules(columns));
            if (
                stamp is null
                || entry.Rules != rules
                || entry.Stamp?.AuditEntry != stamp.AuditEntry
            )
                entry.Rows.Clear();
            else if (entry.Stamp != stamp)
                (await FindChangedAsync(db, courseId, entry.Stamp.Revision)).ForEach(userId =>
                    entry.Rows.Remove(userId)
                );
            (entry.Stamp, entry.Rules) = (stamp, rules);

            var missing = entrants
                .Where(entrant => !entry.Rows.ContainsKey(entrant.UserId))
                .ToList();
            var all =
                missing.Count > Math.Min(MaxSingleLoads, entrants.Count / 4)
                    ? await Gradebook.LoadAsync(db, attempts, courseId)
                    : null;
            foreach (var entrant in missing)
            {
                var grades = all
                    ?? await Gradebook.LoadAsync(db, attempts, courseId, entrant.UserId);
                entry.Rows[entrant.UserId] = new Scoreboard(grades, [], audience).RowOf(
                    entrant,
                    columns,
                    start
                );
            }
            return new Board(
                columns,
                Scoreboard.Rank(
                    entrants.Select(entrant =>
                        entry.Rows[entrant.UserId] with
                        {
                            Entrant = entrant,
                        }
                    ),
                    start
                ),
                stamp
            );
        }
        finally
        {
            entry.Lock.Release();
        }
    }

    public void Dispose() => _boards.Dispose();

    private static async Task<List<int>> FindChangedAsync(JudgeDb db, int courseId, long seen)
    {
        var authors = await db
            .Submissions.Where(sent => sent.CourseId == courseId && sent.Revision > seen)
            .Select(sent => sent.UserId)
            .Union(
                db.Answers.Where(sent => sent.Revision > seen && sent.Exercise.CourseId == courseId)
                    .Select(sent => sent.UserId)
            )
            .ToListAsync();
        var teams = db
            .TeamMembers.Where(member => EF.Parameter(authors).Contains(member.UserId))
            .Select(member => member.TeamId);
        return
        [
            .. authors,
            .. await db
                .TeamMembers.Where(member => teams.Contains(member.TeamId))
                .Select(member => member.UserId)
                .ToListAsync(),
        ];
    }

    /// <summary>The columns were loaded before the stamp was read, and a sheet opens without changing it.</summary>
    private static int HashRules(List<Exercise> columns)
    {
        var hash = new HashCode();
        columns.ForEach(exercise =>
            hash.Add(
                (
                    exercise.Id,
                    exercise.SheetId,
                    exercise.Points,
                    exercise.TestPoints,
                    exercise.CodeRubric is null
                )
            )
        );
        foreach (var sheet in columns.Select(exercise => exercise.Sheet!).Distinct())
        {
            hash.Add(sheet.Rules);
            foreach (var extension in sheet.Extensions.OrderBy(extension => extension.UserId))
                hash.Add((extension.UserId, extension.Deadline));
        }
        return hash.ToHashCode();
    }

    private Entry EntryOf(object key)
    {
        lock (_boards)
            return _boards.GetOrCreate(
                key,
                _ => new Entry(new SemaphoreSlim(1), []),
                new MemoryCacheEntryOptions { SlidingExpiration = Lifetime }
            )!;
    }

    private sealed record Entry(SemaphoreSlim Lock, Dictionary<int, BoardRow> Rows)
    {
        public CourseStamp? Stamp { get; set; }
        public int Rules { get; set; }
    }
}

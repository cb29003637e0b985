using Judge.Core.Accounts;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Courses;

/// <summary>Who changes which course. The caller has checked that they may.</summary>
/// <param name="User">Null for a command that is run on the server.</param>
internal sealed record Actor(Course Course, User? User)
{
    public static Actor CommandLine(Course course) => new(course, null);
}

internal static class Auditing
{
    /// <summary>Adds an audit entry, which is saved with the surrounding transaction.</summary>
    public static async Task AuditAsync(this JudgeDb db, Actor actor, string text) =>
        db.Audit(actor.Course, actor.User ?? await db.FindStandInAsync(User.CommandLineName), text);

    /// <summary>Audits the settings that differ, as "name: before → after". Does nothing if none does.</summary>
    public static async Task AuditChangesAsync(
        this JudgeDb db,
        Actor actor,
        string heading,
        IEnumerable<(string Name, string Value)> before,
        IEnumerable<(string Name, string Value)> after
    )
    {
        var changes = before
            .Zip(after)
            .Where(pair => pair.First != pair.Second)
            .Select(pair => $"{pair.First.Name}: {pair.First.Value} → {pair.Second.Value}")
            .ToList();
        if (changes.Count > 0)
            await db.AuditAsync(actor, string.Join('\n', [heading, .. changes]));
    }

    /// <summary>Usernames, as entries name people.</summary>
    public static async Task<string> NameAsync(this JudgeDb db, IReadOnlyList<int> userIds) =>
        string.Join(
            " and ",
            await db
                .Users.Where(user => userIds.Contains(user.Id))
                .OrderBy(user => user.Id)
                .Select(user => user.UserName)
                .ToListAsync()
        );

    /// <summary>
    /// Every entry names an account, so commands and erased people have one. Nobody can sign in to it or
    /// take its name.
    /// </summary>
    public static async Task<User> FindStandInAsync(this JudgeDb db, string name)
    {
        if (await db.Users.SingleOrDefaultAsync(user => user.UserName == name) is { } known)
            return known;
        var added = db.Users.Add(new User { UserName = name, DisplayName = name }).Entity;
        await db.SaveChangesAsync();
        return added;
    }
}

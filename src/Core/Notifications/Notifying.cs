using Judge.Core.Courses;
using Judge.Core.Storage;

namespace Judge.Core.Notifications;

internal static class Notifying
{
    /// <summary>
    /// Adds a notification for each user but the actor, to be saved with the change that it tells of.
    /// </summary>
    /// <param name="page">Below the course's address.</param>
    /// <param name="quotesActor">Whether it holds words of theirs.</param>
    public static void Notify(
        this JudgeDb db,
        Actor actor,
        IEnumerable<int> userIds,
        string text,
        string page,
        bool quotesActor = false
    ) =>
        db.Notifications.AddRange(
            userIds
                .Distinct()
                .Where(id => id != actor.User?.Id)
                .Select(id => new Notification
                {
                    UserId = id,
                    CourseId = actor.Course.Id,
                    AuthorId = quotesActor ? actor.User?.Id : null,
                    Text = text,
                    Path = $"/courses/{actor.Course.Slug}/{page}".TrimEnd('/'),
                    At = db.Time.GetUtcNow(),
                })
        );
}

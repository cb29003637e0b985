using Judge.Core.Accounts;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Notifications;

internal sealed class NotificationOperations(JudgeDb db)
{
    /// <param name="newestSeen">One that arrived after the page was loaded stays unread.</param>
    public Task MarkReadAsync(User user, int newestSeen) =>
        db.ChangeAsync(() =>
            db
                .Notifications.Where(own =>
                    own.UserId == user.Id && !own.IsRead && own.Id <= newestSeen
                )
                .ExecuteUpdateAsync(set => set.SetProperty(own => own.IsRead, true))
        );
}

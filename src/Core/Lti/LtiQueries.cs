using Judge.Core.Configuration;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Lti;

internal static class LtiQueries
{
    public static IQueryable<LtiContext> ContextsInFull(this JudgeDb db) =>
        db.LtiContexts.Include(context => context.Platform).Include(context => context.Course);

    public static Task<LtiContext?> FindContextAsync(this JudgeDb db, LtiLaunch launch)
    {
        var (platformId, key) = (launch.Platform.Id, launch.ContextKey);
        return db.ContextsInFull()
            .SingleOrDefaultAsync(context =>
                context.PlatformId == platformId && context.Key == key
            );
    }

    public static IQueryable<LtiScore> ScoresOf(this JudgeDb db, LtiContext context) =>
        db.LtiScores.Where(score =>
            db.LtiLineItems.Any(item => item.Id == score.LineItemId && item.ContextId == context.Id)
        );

    /// <summary>Adds the column, or updates what it counts.</summary>
    public static async Task KeepLineItemAsync(
        this JudgeDb db,
        LtiContext context,
        string url,
        string label,
        LtiTarget target
    )
    {
        if (!WebAddress.IsAllowed(url))
            return;
        var item = await db.LtiLineItems.SingleOrDefaultAsync(item =>
            item.ContextId == context.Id && item.Url == url
        ) ?? db.LtiLineItems.Add(new LtiLineItem { ContextId = context.Id, Url = url }).Entity;
        (item.Label, item.SheetId, item.ExerciseId) = (
            label == "" ? target.TitleIn(context.Course) : label,
            target.Sheet?.Id,
            target.Exercise?.Id
        );
        await db.SaveChangesAsync();
    }
}

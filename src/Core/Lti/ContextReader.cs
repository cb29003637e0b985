using System.Text.Json;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Remote;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Lti;

/// <summary>Reads a linked course's roster and gradebook columns from its platform.</summary>
internal sealed class ContextReader(JudgeDb db, PlatformClient client, LinkOperations links)
{
    private const string RosterType = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
    private const string LineItemsType = "application/vnd.ims.lis.v2.lineitemcontainer+json";
    private static readonly TimeSpan Interval = TimeSpan.FromHours(1);

    public async Task ReadIfDueAsync(LtiContext context)
    {
        if (context.NextReadAt > db.Time.GetUtcNow())
            return;
        // Saved first, so that a request to read again that comes in meanwhile is not lost.
        context.NextReadAt = db.Time.GetUtcNow() + Interval;
        await db.SaveChangesAsync();
        if (context.Course.IsArchived)
            return;
        var errors = new List<string>();
        foreach (var read in new[] { ReadRosterAsync, ReadLineItemsAsync })
        {
            try
            {
                await read(context);
            }
            catch (RefusedException failure)
            {
                errors.Add(failure.Message);
            }
        }
        (context.ReadFailures, context.ReadError) = errors is []
            ? (0, null)
            : (context.ReadFailures + 1, string.Join(' ', errors));
        if (errors is not [])
            context.NextReadAt = db.Time.GetUtcNow() + Outbox.PauseAfter(context.ReadFailures);
        await db.SaveChangesAsync();
    }

    private async Task ReadRosterAsync(LtiContext context)
    {
        if (context.RosterUrl is not { } url)
            return;
        var pages = await client.ReadPagesAsync(
            context.Platform,
            LtiNames.RosterScope,
            url,
            RosterType
        );
        var entries = pages.SelectMany(page => page.Part("members").Items()).ToList();
        if (
            entries is []
            || pages.Any(page => page.Part("members").ValueKind != JsonValueKind.Array)
        )
            throw new RemoteException(
                "The platform sent a roster without people, so nothing was changed."
            );
        var roster =
            from entry in entries
            let subject = entry.Text("user_id")
            let role = LtiNames.RoleOf(entry.Texts("roles"))
            where
                subject is { Length: <= ExternalPerson.MaxSubjectLength }
                && role is not null
                && entry.Text("status") is null or "Active"
            select (Person: context.Platform.ReadPerson(subject, entry), Role: role.Value);
        await links.ApplyRosterAsync(
            context,
            [.. roster.DistinctBy(entry => entry.Person.Subject)]
        );
    }

    // Finds the columns whose link nobody has opened yet, and forgets those that were deleted.
    private async Task ReadLineItemsAsync(LtiContext context)
    {
        if (context.LineItemsUrl is not { } url)
            return;
        var known = await db.LtiLineItems.Where(item => item.ContextId == context.Id).ToListAsync();
        var pages = await client.ReadPagesAsync(
            context.Platform,
            LtiNames.LineItemScope,
            url,
            LineItemsType
        );
        if (pages.Any(page => page.ValueKind != JsonValueKind.Array))
            throw new RemoteException("The platform's list of columns is not a list.");
        var columns = pages.SelectMany(page => page.Items()).ToList();
        var outline = await Outline.LoadAsync(db, context.CourseId);
        await db.ChangeAsync(async () =>
        {
            db.LtiLineItems.RemoveRange(
                known.Where(item =>
                    !columns.Any(column =>
                        column.Text("id")?.Split('?')[0] == item.Url.Split('?')[0]
                    )
                )
            );
            foreach (
                var column in columns.Where(column => column.Text("tag") == LtiTarget.Parameter)
            )
                if (
                    column.Text("id") is { } id
                    && !known.Any(item => item.Url.Split('?')[0] == id.Split('?')[0])
                    && LtiTarget.Find(outline, column.Text("resourceId")) is { } target
                )
                    await db.KeepLineItemAsync(
                        context,
                        id,
                        LtiLaunch.Shorten(column.Text("label") ?? ""),
                        target
                    );
        });
    }
}

using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Judge.Core.Remote;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;

namespace Judge.Core.Lti;

/// <summary>Sends a linked course's unsent grades through LTI's Assignment and Grade Services.</summary>
internal sealed class GradeSender(JudgeDb db, AttemptCache attempts, PlatformClient client)
{
    private const string ScoreType = "application/vnd.ims.lis.v1.score+json";
    private const string LineItemType = "application/vnd.ims.lis.v2.lineitem+json";

    /// <summary>A long run would send old values, and keep other courses and the mail waiting.</summary>
    private const int BatchSize = 200;

    /// <returns>When there is something to send again even if nothing changes, or null.</returns>
    public async Task<DateTimeOffset?> SendAsync(LtiContext context, CancellationToken cancellation)
    {
        if (context.RetryAt > db.Time.GetUtcNow())
            return context.RetryAt;
        var unsent = await UnsentGrade.FindAsync(db, attempts, context);
        var retries = new List<DateTimeOffset?>();
        var count = 0;
        // A grade that always fails goes last, so that it holds up no other.
        foreach (var grade in unsent.OrderBy(grade => grade.Last?.Failures ?? 0))
        {
            cancellation.ThrowIfCancellationRequested();
            if (grade.Last?.RetryAt > db.Time.GetUtcNow())
                retries.Add(grade.Last.RetryAt);
            else if (++count > BatchSize)
                return db.Time.GetUtcNow();
            else
                retries.Add(await SendAsync(context, grade));
            if (context.RetryAt > db.Time.GetUtcNow())
                return context.RetryAt;
        }
        return retries.Min();
    }

    /// <returns>When to try again, or null if it has arrived.</returns>
    private async Task<DateTimeOffset?> SendAsync(LtiContext context, UnsentGrade grade)
    {
        var score = await db.LtiScores.FindAsync(grade.Item.Id, grade.Student.Id)
            ?? db.LtiScores.Add(
                new LtiScore { LineItemId = grade.Item.Id, IdentityId = grade.Student.Id }
            ).Entity;
        // Saved first: if the answer is lost, the platform may hold either value, and the grade counts as unsent.
        score.Begin(grade.Points, grade.Maximum, db.Time.GetUtcNow());
        await db.SaveChangesAsync();
        try
        {
            await FollowMaximumAsync(context, grade);
            await client.SendAsync(
                context.Platform,
                LtiNames.ScoreScope,
                HttpMethod.Post,
                grade.Item.ScoresUrl,
                ScoreType,
                Describe(grade, score)
            );
            score.Confirm();
            (context.SendFailures, context.RetryAt, context.SendError) = (0, null, null);
        }
        catch (RemoteException failure)
        {
            var now = db.Time.GetUtcNow();
            score.Postpone(Explain(failure), now);
            if (failure.IsOutage)
                (context.SendError, context.RetryAt) = (
                    failure.Message,
                    now + Outbox.PauseAfter(++context.SendFailures)
                );
        }
        await db.SaveChangesAsync();
        return score.RetryAt;
    }

    // A platform scales scores to its column's maximum. When a sheet gains a problem, the column must grow too.
    private async Task FollowMaximumAsync(LtiContext context, UnsentGrade grade)
    {
        var item = grade.Item;
        if (grade.Points is null || item.Maximum == grade.Maximum)
            return;
        try
        {
            if (item.Maximum is not null && context.LineItemsUrl is not null)
            {
                var reply = await client.SendAsync(
                    context.Platform,
                    LtiNames.LineItemScope,
                    HttpMethod.Get,
                    item.Url,
                    LineItemType
                );
                if (
                    RemoteJson.Parse(reply.Text, "The column")
                        is { ValueKind: JsonValueKind.Object } json
                    && JsonObject.Create(json) is { } column
                )
                {
                    column["scoreMaximum"] = grade.Maximum;
                    await client.SendAsync(
                        context.Platform,
                        LtiNames.LineItemScope,
                        HttpMethod.Put,
                        item.Url,
                        LineItemType,
                        column
                    );
                }
            }
        }
        catch (RemoteException failure) when (!failure.IsOutage)
        {
            // The column stays as it is, and the platform scales the scores.
        }
        item.Maximum = grade.Maximum;
    }

    private static JsonObject Describe(UnsentGrade grade, LtiScore score)
    {
        var json = new JsonObject
        {
            ["userId"] = grade.Student.Subject,
            ["timestamp"] = score.Timestamp.ToString(
                "yyyy-MM-dd'T'HH:mm:ss.fffzzz",
                CultureInfo.InvariantCulture
            ),
            ["activityProgress"] = grade.Points is null ? "Initialized" : "Completed",
            ["gradingProgress"] = grade.Points is null ? "NotReady" : "FullyGraded",
        };
        if (grade.Points is { } points)
            (json["scoreGiven"], json["scoreMaximum"]) = (points, grade.Maximum);
        return json;
    }

    private static string Explain(RemoteException failure) =>
        (int?)failure.Status switch
        {
            400 or 422 => "The platform refused it. Check that this person is a student there. ",
            404 => "The platform no longer has this column or person. ",
            409 => "The platform holds a later grade, or its clock is ahead. ",
            _ => "",
        } + failure.Message;
}

using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using Judge.Core.Accounts;
using Microsoft.AspNetCore.Http;

namespace Judge.Web.Tests.University.Providers;

internal sealed record Column(string Target)
{
    public decimal Maximum { get; set; }
    public ConcurrentDictionary<string, (decimal? Points, long Second)> Scores { get; } = [];
}

/// <summary>The roster and the gradebook, with Moodle's rules: pages, queries in addresses, 400 and 409.</summary>
internal sealed partial class TestPlatform
{
    private const string GradeScopes = "https://purl.imsglobal.org/spec/lti-ags/scope/";
    private const int PageSize = 2;

    private readonly ConcurrentDictionary<string, string> _scopesByToken = [];

    public ConcurrentDictionary<string, Column> Columns { get; } = [];

    /// <summary>Each refusal of a score, as its status and user.</summary>
    public ConcurrentQueue<string> Refusals { get; } = [];

    /// <summary>Every score that it has taken.</summary>
    public ConcurrentQueue<(string Column, string User, decimal? Points)> History { get; } = [];

    /// <summary>Which requests to its services get 503.</summary>
    public Func<HttpRequest, bool> IsDown { get; set; } = _ => false;

    /// <summary>Whether it stores scores but answers 502, as behind a proxy that has given up.</summary>
    public bool LosesAnswers { get; set; }

    public Task UntilAsync(string column, string user, decimal? points) =>
        Server.UntilAsync(() =>
            Task.FromResult(
                Columns[column].Scores.TryGetValue(user, out var score) && score.Points == points
            )
        );

    private string UrlOf(string column) => $"{Url}/columns/{column}/lineitem?type_id=7";

    private async Task<(int, object)> ServeAsync(HttpRequest request)
    {
        if (IsDown(request))
            return (503, "Down for maintenance");
        var scope = _scopesByToken.GetValueOrDefault($"{request.Headers.Authorization}");
        return request.Path.Value.Split('/')[1..] switch
        {
            ["token"] => await GrantAsync(await request.ReadFormAsync()),
            ["members"]
                when scope?.EndsWith("contextmembership.readonly", StringComparison.Ordinal)
                    == true => (
                200,
                new JsonObject
                {
                    ["members"] = Page(
                        request,
                        People
                            .Values.OrderBy(user => user.Id)
                            .Select(user => new
                            {
                                user_id = user.Id,
                                name = $"{user.Id} Müller",
                                roles = user.Roles,
                            })
                    ),
                }
            ),
            _ when request.Query["type_id"] != "7" => (404, "No such address"),
            ["columns"] when scope == GradeScopes + "lineitem" => (
                200,
                Page(
                    request,
                    Columns
                        .OrderBy(column => column.Key)
                        .Select(column => new
                        {
                            id = UrlOf(column.Key),
                            tag = "judge_target",
                            resourceId = column.Value.Target,
                        })
                )
            ),
            ["columns", var id, "lineitem"] when scope == GradeScopes + "lineitem" =>
                await ChangeColumnAsync(request, Columns[id]),
            ["columns", var id, "lineitem", "scores"]
                when scope == GradeScopes + "score"
                    && request.ContentType == "application/vnd.ims.lis.v1.score+json" => (
                TakeScore(id, await JsonNode.ParseAsync(request.Body)),
                ""
            ),
            _ => (401, "Not allowed"),
        };
    }

    private async Task<(int, object)> GrantAsync(IFormCollection form)
    {
        if (await VerifyAsync(form["client_assertion"], audience: $"{Url}/token") is null)
            return (400, new JsonObject { ["error"] = "invalid_client" });
        var token = $"{Guid.NewGuid()}";
        _scopesByToken[$"Bearer {token}"] = form["scope"];
        return (200, new JsonObject { ["access_token"] = token });
    }

    private JsonNode Page<T>(HttpRequest request, IEnumerable<T> all)
    {
        var from = int.TryParse(request.Query["from"], out var given) ? given : 0;
        if (all.Count() > from + PageSize)
            request.HttpContext.Response.Headers.Link =
                $"<{Url}{request.Path}?type_id=7>; rel=\"first\", "
                + $"<{Url}{request.Path}?type_id=7&from={from + PageSize}>; rel=\"next\"";
        return JsonSerializer.SerializeToNode(all.Skip(from).Take(PageSize));
    }

    private static async Task<(int, object)> ChangeColumnAsync(HttpRequest request, Column column)
    {
        if (HttpMethods.IsPut(request.Method))
            column.Maximum = (decimal)(await JsonNode.ParseAsync(request.Body))["scoreMaximum"];
        return (200, new JsonObject { ["scoreMaximum"] = column.Maximum });
    }

    private int TakeScore(string id, JsonNode score)
    {
        var (column, user, second) = (
            Columns[id],
            (string)score["userId"],
            ((DateTimeOffset)score["timestamp"]).ToUnixTimeSeconds()
        );
        var refusal =
            People.GetValueOrDefault(user)?.Role != "Learner" ? 400
            : column.Scores.GetValueOrDefault(user).Second >= second ? 409
            : 0;
        if (refusal != 0)
        {
            Refusals.Enqueue($"{refusal} {user}");
            return refusal;
        }
        var points =
            (decimal?)score["scoreGiven"] * column.Maximum / (decimal?)score["scoreMaximum"];
        History.Enqueue((id, user, points));
        column.Scores[user] = (points, second);
        return LosesAnswers ? 502 : 200;
    }
}

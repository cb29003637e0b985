using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Judge.Core.Packages;
using Judge.Web.Tests.Support;

namespace Judge.Web.Tests.Courses;

[Collection(nameof(Server))]
public class ScriptTests(Server server)
{
    [Fact]
    public async Task A_script_with_a_write_token_does_a_tutors_routine_work()
    {
        var room = await Classroom.OpenAsync(server);
        var (tutor, api) = (room.Tutor, $"/api/v1{room.Url}");
        await tutor.MakeTokenAsync("write");
        async Task<JsonNode> SendAsync(HttpMethod method, string path, string json) =>
            JsonOf(await tutor.SendJsonAsync(method, api + path, json));

        var sheet = (int)
            (
                await SendAsync(
                    HttpMethod.Post,
                    "/sheets",
                    """{"title": "Second", "deadline": "2031-05-08T23:59:00+02:00"}"""
                )
            )["id"];
        var rules = (await SendAsync(HttpMethod.Patch, $"/sheets/{sheet}", """{"teamSize": 2}"""))[
            "rules"
        ];
        Assert.Equal(("Second", 2), ((string)rules["title"], (int)rules["teamSize"]));
        using var package = new MemoryStream();
        await PackageZip.WriteAsync(
            Classroom.Package.Read().Files,
            package,
            CancellationToken.None
        );
        JsonOf(
            await tutor.PostAsync(
                $"{api}/problems",
                "",
                ("file/again.zip", package.ToArray()),
                ("sheet", sheet)
            )
        );
        await SendAsync(HttpMethod.Patch, "/problems/again", """{"points": 4}""");
        JsonOf(
            await tutor.PostAsync(
                $"{api}/roster",
                "",
                ("file/class.csv", Encoding.UTF8.GetBytes($"Username,Group\n{room.Ann.Name},A"))
            )
        );
        await SendAsync(
            HttpMethod.Put,
            $"/sheets/{sheet}/extensions/{room.Ann.Name}",
            """{"deadline": "2031-05-10T12:00:00Z"}"""
        );
        await room.Ann.SubmitAsync($"{room.Url}/problems/again", Classroom.Right);
        await SendAsync(
            HttpMethod.Put,
            $"/problems/why/overrides/{room.Ann.Name}",
            """{"points": 2.5, "reason": "Oral exam"}"""
        );

        var grades = Assert.Single(
            JsonOf(await tutor.GetAsync($"{api}/grades?group=A"))["items"].AsArray()
        );
        Assert.Equal((room.Ann.Name, 6.5m), ((string)grades["user"], (decimal)grades["total"]));
        var news = (await room.Ann.GetAsync("/notifications")).Text;
        Assert.Contains("Oral exam", news);
        Assert.Contains("Your deadline for", news);
    }

    [Theory]
    [InlineData("read", """{"title": "Second"}""", HttpStatusCode.Forbidden, "write")]
    [InlineData(
        "write",
        """{"title": "Second", "dead_line": null}""",
        HttpStatusCode.BadRequest,
        "dead_line"
    )]
    [InlineData(
        "write",
        """{"title": "Second", "deadline": "2031-05-08T23:59"}""",
        HttpStatusCode.BadRequest,
        "offset"
    )]
    public async Task A_request_without_the_scope_or_with_doubtful_fields_changes_nothing(
        string scope,
        string json,
        HttpStatusCode status,
        string reason
    )
    {
        var room = await Classroom.OpenAsync(server);
        await room.Tutor.MakeTokenAsync(scope);
        var reply = await room.Tutor.SendJsonAsync(
            HttpMethod.Post,
            $"/api/v1{room.Url}/sheets",
            json
        );
        Assert.Equal(status, reply.Status);
        Assert.Contains(reason, reply.Body);
        Assert.DoesNotContain("Second", (await room.Tutor.GetAsync($"{room.Url}/manage")).Text);
    }

    private static JsonNode JsonOf(Reply reply)
    {
        Assert.True((int)reply.Status < 300, $"{reply.Path}: {reply.Status} {reply.Body}");
        return reply.Body == "" ? null : JsonNode.Parse(reply.Body);
    }
}

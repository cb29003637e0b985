using System.Net;

namespace Judge.Operations.Tests.Api;

[Collection(ServedCourse.Collection)]
public sealed class TokenTests(ServedCourse course)
{
    [Fact]
    public async Task Every_route_of_the_document_refuses_a_caller_without_a_token()
    {
        using var anonymous = course.Server.ClientOf(null);
        var paths = (await anonymous.ReadAsync("/api/v1/openapi.json"))["paths"]!.AsObject();

        Assert.Contains(
            "/api/v1/courses/{courseSlug}/problems/{problemSlug}/submissions",
            paths.Select(path => path.Key)
        );
        foreach (var (path, methods) in paths)
        {
            var route = path.Replace("{courseSlug}", "course")
                .Replace("{problemSlug}", "test")
                .Replace("{id}", "1");
            foreach (var (method, _) in methods!.AsObject())
            {
                using var request = new HttpRequestMessage(
                    new HttpMethod(method),
                    route.Replace("{username}", "any")
                );
                await (await anonymous.SendAsync(request)).ReadAsync(HttpStatusCode.Unauthorized);
            }
        }
    }

    [Fact]
    public async Task A_token_is_stored_as_a_hash_and_stops_working_once_revoked()
    {
        var (name, token) = await course.NewUserAsync();
        using var client = course.Server.ClientOf(token);
        Assert.Equal(name, (string?)(await client.ReadAsync("/api/v1/me"))["name"]);
        var stored = await course.Site.ReadAsync(db =>
            db.ApiTokens.SingleAsync(own => own.User.UserName == name)
        );

        using var withHash = course.Server.ClientOf(stored.Hash);
        await withHash.ReadAsync("/api/v1/me", HttpStatusCode.Unauthorized);
        await course.Site.ReadAsync(db =>
            db.ApiTokens.Where(own => own.Id == stored.Id).ExecuteDeleteAsync()
        );
        await client.ReadAsync("/api/v1/me", HttpStatusCode.Unauthorized);
        Assert.DoesNotContain(token, course.Server.Process.Errors);
    }

    [Fact]
    public async Task A_cookie_does_not_open_the_API_nor_a_token_the_pages()
    {
        var (name, token) = await course.NewUserAsync();
        using HttpClient browser = course.Server.ClientOf(null),
            program = course.Server.ClientOf(token);
        await SiteProcess.SignInAsync(browser, name);

        Assert.Equal(HttpStatusCode.OK, (await browser.GetAsync("/account")).StatusCode);
        await (await browser.PostCodeAsync(Installation.Right)).ReadAsync(
            HttpStatusCode.Unauthorized
        );
        Assert.Equal(HttpStatusCode.Redirect, (await program.GetAsync("/account")).StatusCode);
    }

    [Theory]
    [InlineData("/api/v1/nothing", 404)]
    [InlineData("/api/v1/courses/other", 404)]
    [InlineData("/api/v1/submissions/99999999999", 404)]
    [InlineData("/api/v1/submissions/1?wait=NaN", 400)]
    [InlineData("/api/v1/courses?limit=0", 400)]
    [InlineData("/api/v1/courses?limit=many", 400)]
    [InlineData("/api/v1/courses?offset=-1", 400)]
    [InlineData("/api/v1/courses/course/problems/test/submissions", 405)]
    [InlineData("/metrics", 403)]
    public async Task A_wrong_request_gets_problem_details(string route, int status)
    {
        using var student = await course.NewClientAsync();

        Assert.NotEmpty(
            (string?)(await student.ReadAsync(route, (HttpStatusCode)status))["detail"] ?? ""
        );
    }
}

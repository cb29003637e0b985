using System.Security.Claims;
using Judge.Core.Accounts;
using Judge.Web.Access;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Access;

/// <summary>The route matrix says who is turned away. This says how.</summary>
[Collection(nameof(Server))]
public class PolicyTests(Server server)
{
    [Fact]
    public async Task What_is_hidden_is_not_found_and_what_needs_a_role_is_forbidden()
    {
        var (room, other) = (await Classroom.OpenAsync(server), await Classroom.OpenAsync(server));
        await room.Ann.MakeTokenAsync();
        (string Path, HttpStatusCode Status, string Text)[] cases =
        [
            (other.Url, HttpStatusCode.NotFound, "There is nothing here"),
            (other.SheetUrl, HttpStatusCode.NotFound, "There is nothing here"),
            ($"{room.Url}/problems/absent", HttpStatusCode.NotFound, "There is nothing here"),
            ("/no/such/page", HttpStatusCode.NotFound, "There is nothing here"),
            (room.SheetUrl, HttpStatusCode.Forbidden, "not for your role"),
            ("/admin/operations", HttpStatusCode.Forbidden, "not for your role"),
            (
                $"/api/v1{other.Url}/problems",
                HttpStatusCode.NotFound,
                "\"detail\":\"There is nothing here"
            ),
            ("/metrics", HttpStatusCode.Forbidden, "\"detail\":\"Your role does not allow this"),
        ];

        foreach (var (path, status, text) in cases)
        {
            var reply = await room.Ann.GetAsync(path);
            Assert.Equal((path, status), (reply.Path, reply.Status));
            Assert.Contains(text, reply.Body);
        }
    }

    [Fact]
    public async Task A_stranger_is_asked_to_sign_in_or_for_a_token_but_only_where_a_route_exists()
    {
        using var stranger = new Visitor(server);

        using var api = await stranger.Http.GetAsync("/api/v1/courses");

        Assert.Equal(
            (HttpStatusCode.Unauthorized, "Bearer"),
            (api.StatusCode, $"{api.Headers.WwwAuthenticate}")
        );
        Assert.Equal("application/problem+json", api.Content.Headers.ContentType.MediaType);
        Assert.Equal("/sign-in?next=%2Faccount", (await stranger.GetAsync("/account")).Path);
        Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync("/no/such/page")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync("/api/v1/absent")).Status);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_route_without_a_policy_is_for_administrators(bool isAdmin)
    {
        await using var services = new ServiceCollection()
            .AddLogging()
            .AddAccessPolicies()
            .AddSingleton(
                await server.WithDataAsync((db, _) => Task.FromResult(new RequestContext(db)))
            )
            .BuildServiceProvider();
        services
            .GetRequiredService<RequestContext>()
            .Identify(
                new ApiToken
                {
                    Name = "",
                    Hash = "",
                    User = new User { DisplayName = "Ann", IsAdmin = isAdmin },
                }
            );
        var policy = await AuthorizationPolicy.CombineAsync(
            services.GetRequiredService<IAuthorizationPolicyProvider>(),
            []
        );

        var result = await services
            .GetRequiredService<IAuthorizationService>()
            .AuthorizeAsync(
                new ClaimsPrincipal(new ClaimsIdentity("test")),
                new DefaultHttpContext { RequestServices = services },
                policy
            );

        Assert.Equal(isAdmin, result.Succeeded);
    }
}

using System.Text.Json;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Remote;

namespace Judge.Core.Lti;

/// <summary>The claims of a launch that has been verified.</summary>
internal sealed class LtiLaunch(LtiPlatform platform, JsonElement claims)
{
    public LtiPlatform Platform => platform;
    public JsonElement Claims => claims;
    public string? MessageType => claims.Text(LtiNames.Claim + "message_type");
    public bool IsDeepLinking => MessageType == "LtiDeepLinkingRequest";
    public string? Deployment => claims.Text(LtiNames.Claim + "deployment_id");
    public string? ContextKey => Context.Text("id");
    public string ContextTitle =>
        Shorten(Context.Text("title") ?? Context.Text("label") ?? "Untitled course");
    public Role? Role => LtiNames.RoleOf(claims.Texts(LtiNames.Claim + "roles"));
    public ExternalPerson Person => platform.ReadPerson(claims.Text("sub")!, claims);

    /// <summary>A link that was made by hand has no target, and stands for the whole course.</summary>
    public string TargetKey =>
        claims.Part(LtiNames.Claim + "custom").Text(LtiTarget.Parameter) ?? LtiTarget.WholeCourse;
    public string LinkTitle =>
        Shorten(claims.Part(LtiNames.Claim + "resource_link").Text("title") ?? "");
    public string? RosterUrl => claims.Part(LtiNames.RosterClaim).Text("context_memberships_url");
    public string? LineItemsUrl =>
        HasGradeScope(LtiNames.LineItemScope) ? Grades.Text("lineitems") : null;
    public string? LineItemUrl =>
        HasGradeScope(LtiNames.ScoreScope) && !IsDeepLinking ? Grades.Text("lineitem") : null;
    public JsonElement DeepLinking => claims.Part(LtiNames.DeepLinkClaim + "deep_linking_settings");
    public string? ReturnUrl => DeepLinking.Text("deep_link_return_url");

    private JsonElement Context => claims.Part(LtiNames.Claim + "context");
    private JsonElement Grades => claims.Part(LtiNames.GradesClaim);

    public static string Shorten(string text) =>
        string.Concat(text.EnumerateRunes().Take(UserText.MaxTitleLength / 2));

    private bool HasGradeScope(string scope) => Grades.Texts("scope").Contains(scope);
}

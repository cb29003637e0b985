using Judge.Core.Courses;

namespace Judge.Core.Lti;

/// <summary>The names that the LTI specifications give to claims, scopes and roles.</summary>
internal static class LtiNames
{
    public const string Claim = "https://purl.imsglobal.org/spec/lti/claim/";
    public const string DeepLinkClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    public const string GradesClaim = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    public const string RosterClaim =
        "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
    public const string ToolConfiguration =
        "https://purl.imsglobal.org/spec/lti-tool-configuration";
    public const string PlatformConfiguration =
        "https://purl.imsglobal.org/spec/lti-platform-configuration";

    public const string ScoreScope = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public const string LineItemScope = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem";
    public const string RosterScope =
        "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private const string CourseRole = "http://purl.imsglobal.org/vocab/lis/v2/membership";

    /// <summary>
    /// Only roles in the course count. Somebody who teaches elsewhere at the university is no tutor here.
    /// </summary>
    /// <returns>Null for guests, observers and the like.</returns>
    public static Role? RoleOf(IEnumerable<string> roles)
    {
        var names = roles
            .Select(role => role.Trim())
            .Where(role =>
                !role.Contains(':') || role.StartsWith(CourseRole, StringComparison.Ordinal)
            )
            .Select(role => role.Split('#')[^1])
            .ToList();
        return names.Contains("TeachingAssistant") ? Role.Assistant
            : names.Contains("Instructor") || names.Contains("Administrator") ? Role.Tutor
            : names.Contains("Learner") ? Role.Student
            : null;
    }
}

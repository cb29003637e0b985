namespace Judge.Web.Tests.Access;

[Flags]
internal enum Who
{
    Stranger = 1,

    /// <summary>The student whose submission the address names.</summary>
    Owner = 2,
    Classmate = 4,
    OtherStudent = 8,
    OtherTutor = 16,
    Tutor = 32,
    Admin = 64,

    /// <summary>Has the owner's group.</summary>
    Assistant = 128,

    /// <summary>Has the classmate's group, in the same course.</summary>
    OtherAssistant = 256,

    Tutors = Tutor | Admin,
    Staff = Tutors | Assistant | OtherAssistant,
    OwnersStaff = Tutors | Assistant,
    OwnerAndTutors = Owner | OwnersStaff,
    Members = Staff | Owner | Classmate,
    SignedIn = Members | OtherStudent | OtherTutor,
    Anyone = SignedIn | Stranger,
}

/// <param name="Pattern">As the site declares it, with the method in front where it is not GET.</param>
/// <param name="Fill">Values for the pattern, in place of the usual ones, and a query after a question mark.</param>
internal sealed record Route(string Pattern, Who Allowed, string Fill = "")
{
    /// <summary>What those who are allowed get.</summary>
    public HttpStatusCode Status { get; init; } = HttpStatusCode.OK;
}

/// <summary>
/// Every route of the site and who may use it. A route that is not here fails <see cref="RouteTests"/>.
/// </summary>
internal static class RouteTable
{
    private const string Course = "/courses/{courseSlug}";
    private const string Api = "/api/v1" + Course;
    private const string Problem = Course + "/problems/{problemSlug}";
    private const string Files = Problem + "/files/{number:int}/{kind}/{**path}";
    private const string Submission = Course + "/submissions/{id:int}";
    private const string Study = Course + "/studies/{id:int}";
    private const string Written = "problemSlug=why";

    public static readonly Route[] All =
    [
        new("/assets/{build}/{name}", Who.Anyone, "build=any name=site.css"),
        new("/error/{status:int}", Who.Anyone, "status=404"),
        new("/sign-in", Who.Anyone),
        new("/sign-up", Who.Anyone),
        new("/setup", Who.Anyone),
        new("/password", Who.Anyone),
        new("/forgotten-password", Who.Anyone),
        new("/sso/finish", Who.Anyone),
        new("/sso/link", Who.Anyone),
        new("/sso/saml/metadata", Who.Anyone),
        new("/lti/jwks", Who.Anyone),
        new(
            "/lti/register",
            Who.Anyone,
            "?openid_configuration=https://platform.example/configuration"
        ),
        // These only answer other systems.
        .. new[]
        {
            "/sso/oidc",
            "/sso/oidc/callback",
            "/sso/saml",
            "/sso/saml/acs",
            "/lti/login",
            "/lti/launch",
        }.Select(path => new Route(path, Who.Anyone) { Status = HttpStatusCode.BadRequest }),
        new("/lti/choose", Who.SignedIn),
        new("/account/mail", Who.SignedIn),
        new("/admin/sign-in", Who.Admin),
        new("/admin/mail", Who.Admin),
        new("/admin/lti", Who.Admin),
        new(Course + "/manage/platform", Who.Tutors),
        new("/", Who.SignedIn),
        new("/courses", Who.SignedIn),
        new("/account", Who.SignedIn),
        new("POST /preview", Who.SignedIn),
        new("/admin/users", Who.Admin),
        new("/admin/operations", Who.Admin),
        new("/admin/hangfire/{**path}", Who.Admin, "path="),
        new("/_framework/opaque-redirect", Who.Admin) { Status = HttpStatusCode.BadRequest },
        new("/metrics", Who.Admin),
        new("/health", Who.Anyone),
        new("/health/judging", Who.Anyone),
        new("/api/{documentName}/openapi.json", Who.Anyone, "documentName=v1"),
        new("/api/v1/me", Who.SignedIn),
        new("/api/v1/courses", Who.SignedIn),
        new("/api/v1" + Course + "/", Who.Members),
        new("/api/v1" + Course + "/problems", Who.Members),
        new("/api/v1" + Course + "/scoreboard", Who.Members),
        new("/api/v1" + Course + "/submissions", Who.Members),
        new("/api/v1" + Problem, Who.Members),
        new("POST /api/v1" + Problem + "/submissions", Who.Members)
        {
            Status = HttpStatusCode.Accepted,
        },
        new("/api/v1/submissions/{id:int}", Who.OwnerAndTutors),
        new("/api/v1/submissions/{id:int}/source", Who.OwnerAndTutors),
        new("/api/v1/submissions/{id:int}/files", Who.OwnerAndTutors),
        new(Course, Who.Members),
        new(Course + "/questions", Who.Members),
        new(Course + "/scoreboard", Who.Members),
        new(Course + "/submissions", Who.Members),
        new(Course + "/submissions/compare", Who.OwnerAndTutors, "?id={id}&id={id}"),
        new(Submission, Who.OwnerAndTutors),
        new(Submission + "/source", Who.OwnerAndTutors),
        new(Submission + "/failing-input", 0),
        new(Submission + "/tests/{*name}", Who.OwnerAndTutors, "name=sample/1"),
        new(Submission + "/tests/{*name}", Who.OwnersStaff, "name=secret/1"),
        new(Problem, Who.Members),
        new(Problem, Who.OwnerAndTutors, "?from={id}"),
        new("POST " + Problem + "/decode", Who.Members),
        new(Problem + "/best", Who.Members),
        new(Problem + "/questions", Who.Members),
        new(Problem + "/answer", Who.Members, Written),
        new(Problem + "/editorial", Who.Staff),
        new(Problem + "/editorial", Who.Staff, Written),
        new(Problem + "/marking", Who.Staff, Written),
        new(Problem + "/task", Who.Tutors, Written),
        new(Problem + "/insights", Who.Staff),
        new(Problem + "/similarity", Who.Tutors),
        new(Problem + "/similarity/evidence.html", Who.Tutors),
        new(Problem + "/similarity/{id:int}", Who.Tutors, "id={pair}"),
        new(Problem + "/similarity/{id:int}/evidence.html", Who.Tutors, "id={pair}"),
        new(Problem + "/versions", Who.Tutors),
        new(Problem + "/versions/{number:int}/package.zip", Who.Tutors),
        new(Problem + "/edit", Who.Tutors, "problemSlug=drafted"),
        new(Problem + "/versions/{number:int}/text", Who.Tutors, "?path=problem.yaml"),
        new(Course + "/manage/upload/tests", Who.Tutors, "?{pairing}"),
        new(Problem + "/edit-file", Who.Tutors),
        new(Files, Who.Members, "kind=statement path=figure.svg"),
        new(Files, Who.Members, "kind=sample path=1.in"),
        new(Files, Who.Staff, "kind=editorial path=proof.png"),
        new(Files, Who.Staff, "kind=data path=secret/1.ans"),
        new(Files, 0, "kind=statement path=..%2Fdata%2Fsecret%2F1.ans"),
        new(Files, 0, "kind=submissions path=accepted/right.py"),
        new(Problem + "/lab", Who.Members, "problemSlug=studied"),
        new(Problem + "/lab/class", Who.Tutors, "problemSlug=studied"),
        new(Study, Who.Owner | Who.Tutors, "id={study}"),
        new(Study + "/{file}", Who.Owner | Who.Tutors, "id={study} file=points.csv"),
        new(Study + "/{file}", Who.Owner | Who.Tutors, "id={study} file=samples.csv"),
        new(Study + "/{file}", Who.Owner | Who.Tutors, "id={study} file=report.html"),
        new(Course + "/manage", Who.Staff),
        new(Course + "/manage/audit", Who.Tutors),
        new(Course + "/manage/settings", Who.Tutors),
        new(Course + "/manage/sheets/new", Who.Tutors),
        new(Course + "/manage/sheets/{id:int}", Who.Staff, "id={sheet}"),
        new(Course + "/manage/sheets/{id:int}/verification", Who.Tutors, "id={sheet}"),
        new(Course + "/manage/new-problem", Who.Tutors),
        new(Course + "/manage/new-written", Who.Tutors),
        new(Course + "/manage/upload", Who.Tutors),
        new(Course + "/manage/upload/{id:int}", Who.Tutors, "id={upload}"),
        new(Course + "/manage/people", Who.Staff),
        new(Course + "/manage/people/{userId:int}", Who.OwnersStaff),
        new(Course + "/manage/roster", Who.Tutors),
        new(Course + "/manage/rejudges", Who.Tutors),
        new(Course + "/manage/rejudges/{id:int}", Who.Tutors, "id={rejudge}"),
        new(Course + "/export/grades.csv", Who.Staff),
        new(Course + "/export/grades.xlsx", Who.Staff),
        new(Course + "/export/submissions.zip", Who.Staff),
        new("POST " + Course + "/export/password-links.csv", Who.Tutors),
        new(Course + "/export/moodle.csv", Who.Staff),
        new(Course + "/export/canvas.csv", Who.Staff),
        new(Course + "/export/course.zip", Who.Tutors),
        new(Course + "/answer-files/{id:int}", Who.OwnerAndTutors, "id={file}"),
        new(Course + "/sheets/{id:int}/team", Who.Members, "id={sheet}"),
        new(Course + "/manage/sheets/{id:int}/teams", Who.Staff, "id={sheet}"),
        new(Course + "/manage/term", Who.Tutors),
        new(Course + "/manage/delete", Who.Tutors),
        new(Problem + "/delete", Who.Tutors),
        new(Problem + "/rubric", Who.Tutors),
        new(Problem + "/marking", Who.Staff),
        new(Problem + "/marking", Who.OwnersStaff, "?user={userId}"),
        new(Problem + "/marking", Who.OwnersStaff, Written + "?user={userId}"),
        new("/notifications", Who.SignedIn),
        new("/account/data.zip", Who.SignedIn),
        new("/admin/import-course", Who.Admin),
        new("/admin/users/{userId:int}/erase", Who.Admin),
        new(Api + "/grades", Who.Staff),
        // These are sent what they cannot use, so that being let in changes nothing.
        .. new Route[]
        {
            new($"POST {Api}/sheets", Who.Tutors),
            new($"PATCH {Api}/sheets/{{id:int}}", Who.Tutors, "id={sheet}"),
            new(
                $"PUT {Api}/sheets/{{id:int}}/extensions/{{username}}",
                Who.OwnersStaff,
                "id={sheet}"
            ),
            new(
                $"DELETE {Api}/sheets/{{id:int}}/extensions/{{username}}",
                Who.OwnersStaff,
                "id={sheet}"
            ),
            new($"POST {Api}/problems", Who.Tutors),
            new($"PATCH /api/v1{Problem}", Who.Tutors),
            new($"PUT /api/v1{Problem}/overrides/{{username}}", Who.Tutors),
            new($"POST {Api}/roster", Who.Tutors),
        }.Select(route => route with { Status = HttpStatusCode.BadRequest }),
    ];
}

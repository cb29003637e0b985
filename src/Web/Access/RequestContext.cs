using System.Globalization;
using System.Security.Claims;
using Judge.Core.Accounts;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Core.Teams;
using Microsoft.AspNetCore.Identity;

namespace Judge.Web.Access;

/// <summary>Who makes this request, and what they may see of the course and exercise in its address.</summary>
internal sealed class RequestContext(JudgeDb db)
{
    private static readonly string StampClaim = new ClaimsIdentityOptions().SecurityStampClaimType;

    private User? _user;
    private Course? _course;
    private Reach? _reach;
    private Outline? _outline;
    private Exercise? _exercise;

    public DateTimeOffset Now { get; } = db.Time.GetUtcNow();
    public bool IsSignedIn => _user is not null;
    public bool IsInCourse => _course is not null;

    /// <summary>Whether the visitor runs the course, as a lecturer or an administrator.</summary>
    public bool IsTutor => _reach?.Role == Role.Tutor;

    /// <summary>
    /// A lecturer or an assistant. Both see hidden tests and solutions; <see cref="Reach"/> says whose
    /// work.
    /// </summary>
    public bool IsStaff => _reach?.Role is Role.Tutor or Role.Assistant;

    public Reach Reach => _reach ?? throw NotLoaded();

    /// <summary>The group that the address filters lists by. Students cannot.</summary>
    public string? Group
    {
        get => IsStaff ? field : null;
        set;
    }

    /// <summary>The users whose work a list shows. Null for everybody.</summary>
    public HashSet<int>? Listed => Reach.Narrow(Group);

    /// <summary>Whether the request came with a token that may do a tutor's work.</summary>
    public bool HasWriteToken { get; private set; }

    /// <summary>Null if the visitor has never had a notification.</summary>
    public int? UnreadCount { get; private set; }

    public User User => _user ?? throw NotLoaded();
    public Actor Actor => new(Course, User);
    public Course Course => _course ?? throw NotLoaded();

    /// <summary>For students, only what is open.</summary>
    public Outline Outline => _outline ?? throw NotLoaded();

    public Exercise Exercise => _exercise ?? throw NotLoaded();

    /// <summary>How much of their own results the visitor sees.</summary>
    public Audience OwnAudience => IsStaff ? Audience.Tutors : Audience.Owner;

    /// <summary>How much of the class's results the visitor sees; null for nothing.</summary>
    public Audience? BoardAudience => IsStaff ? Audience.Tutors : ClassAudience;

    /// <summary>How much of the class's results its students see; null for nothing.</summary>
    public Audience? ClassAudience =>
        Course.Visibility == BoardVisibility.TutorsOnly ? null : Audience.Class;

    /// <summary>The course's submissions that the visitor may open.</summary>
    public IQueryable<Submission> Submissions
    {
        get
        {
            var (courseId, open) = (
                Course.Id,
                Outline.Exercises.Select(exercise => exercise.Id).ToList()
            );
            var all = db.Submissions.Where(submission => submission.CourseId == courseId);
            return WorkOf(
                IsStaff ? all : all.Where(own => EF.Parameter(open).Contains(own.ExerciseId)),
                Reach.UserIds
            );
        }
    }

    /// <summary>Those of them that a list shows.</summary>
    public IQueryable<Submission> ListedSubmissions =>
        Group is null ? Submissions : WorkOf(Submissions, Listed);

    /// <summary>The submissions of these users and of their teams.</summary>
    /// <param name="userIds">Null for everybody.</param>
    public IQueryable<Submission> WorkOf(
        IQueryable<Submission> submissions,
        IEnumerable<int>? userIds
    ) =>
        userIds?.ToList() switch
        {
            null => submissions,
            var ids when Outline.Sheets.Any(sheet => sheet.TeamSize is not null) =>
                submissions.OfTeamsOf(db, ids),
            [var only] => submissions.Where(submission => submission.UserId == only),
            var ids => submissions.Where(submission =>
                EF.Parameter(ids).Contains(submission.UserId)
            ),
        };

    /// <summary>The students on a board. The class's board has them all, whoever looks at it.</summary>
    public async Task<List<Entrant>> LoadEntrantsAsync(Audience audience)
    {
        var (entrants, listed) = (await Entrant.LoadAsync(db, Course, audience), Listed);
        return audience == Audience.Tutors && listed is not null
            ? entrants.FindAll(entrant => listed.Contains(entrant.UserId))
            : entrants;
    }

    /// <summary>The members that a list shows, with their accounts.</summary>
    public async Task<List<Member>> LoadMembersAsync()
    {
        var (courseId, listed) = (Course.Id, Listed);
        var members = await db
            .Members.Include(member => member.User)
            .Where(member => member.CourseId == courseId)
            .OrderBy(member => member.User.DisplayName)
            .ToListAsync();
        return listed is null ? members : members.FindAll(member => listed.Contains(member.UserId));
    }

    /// <exception cref="NotFoundException">There is no such sheet for this visitor.</exception>
    public Sheet FindSheet(int id) =>
        Outline.Sheets.FirstOrDefault(sheet => sheet.Id == id) ?? throw new NotFoundException();

    /// <summary>Whether the visitor may see its editorial, or a written exercise's model answer.</summary>
    public bool SeesSolutionOf(Exercise exercise) =>
        IsStaff || exercise.IsEditorialReleasedTo(User.Id, Now);

    /// <summary>A new password changes the security stamp, which signs out every other browser at once.</summary>
    public async Task IdentifyAsync(ClaimsPrincipal principal)
    {
        if (principal.FindFirstValue(ClaimTypes.NameIdentifier) is not { } id)
            return;
        var user = await db.Users.FindAsync(int.Parse(id, CultureInfo.InvariantCulture));
        _user = user?.SecurityStamp == principal.FindFirstValue(StampClaim) ? user : null;
        if (_user is not null)
            UnreadCount = await db
                .Notifications.Where(own => own.UserId == _user.Id)
                .GroupBy(own => own.UserId, (_, all) => (int?)all.Count(own => !own.IsRead))
                .SingleOrDefaultAsync();
    }

    public void Identify(ApiToken token) => (_user, HasWriteToken) = (token.User, token.MayWrite);

    /// <summary>False if there is no such course, or the visitor is not in it.</summary>
    public async Task<bool> TryLoadCourseAsync(string courseSlug)
    {
        if (
            await db.Courses.SingleOrDefaultAsync(course => course.Slug == courseSlug)
            is not { } course
        )
            return false;
        if (await Reach.LoadAsync(db, course, User) is not { } reach)
            return false;
        (_course, _reach) = (course, reach);
        var outline = await Outline.LoadAsync(db, course.Id);
        _outline = IsStaff ? outline : outline.OpenAt(Now);
        return true;
    }

    /// <summary>False if the course has no such exercise that the visitor may see.</summary>
    public bool TryLoadExercise(string exerciseSlug) =>
        (_exercise = Outline.Find(exerciseSlug)) is not null;

    private static InvalidOperationException NotLoaded() =>
        new("The route's policy has not loaded this. Check its [Needs] and its parameters.");
}

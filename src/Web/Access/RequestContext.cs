using System.Globalization;
using System.Security.Claims;
using Judge.Core.Accounts;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Microsoft.AspNetCore.Identity;

namespace Judge.Web.Access;

/// <summary>Who makes this request, and what they may see of the course and exercise in its address.</summary>
internal sealed class RequestContext(JudgeDb db)
{
    private static readonly string StampClaim = new ClaimsIdentityOptions().SecurityStampClaimType;

    private User? _user;
    private Course? _course;
    private Outline? _outline;
    private Exercise? _exercise;

    public DateTimeOffset Now { get; } = db.Time.GetUtcNow();
    public bool IsSignedIn => _user is not null;
    public bool IsInCourse => _course is not null;
    public bool IsTutor { get; private set; }
    public User User => _user ?? throw NotLoaded();
    public Course Course => _course ?? throw NotLoaded();

    /// <summary>For students, only what is open.</summary>
    public Outline Outline => _outline ?? throw NotLoaded();

    public Exercise Exercise => _exercise ?? throw NotLoaded();

    /// <summary>How much of their own results the visitor sees.</summary>
    public Audience OwnAudience => IsTutor ? Audience.Tutors : Audience.Owner;

    /// <summary>How much of the class's results the visitor sees; null for nothing.</summary>
    public Audience? BoardAudience => IsTutor ? Audience.Tutors : ClassAudience;

    /// <summary>How much of the class's results its students see; null for nothing.</summary>
    public Audience? ClassAudience =>
        Course.Visibility == BoardVisibility.TutorsOnly ? null : Audience.Class;

    /// <summary>The course's submissions that the visitor may open.</summary>
    public IQueryable<Submission> Submissions
    {
        get
        {
            var (courseId, userId) = (Course.Id, User.Id);
            var all = db.Submissions.Where(submission => submission.CourseId == courseId);
            var open = Outline.Exercises.Select(exercise => exercise.Id).ToList();
            return IsTutor
                ? all
                : all.Where(own => own.UserId == userId && open.Contains(own.ExerciseId));
        }
    }

    /// <summary>Whether the visitor may see its editorial, or a written exercise's model answer.</summary>
    public bool SeesSolutionOf(Exercise exercise) =>
        IsTutor || exercise.IsEditorialReleasedTo(User.Id, Now);

    /// <summary>A new password changes the security stamp, which signs out every other browser at once.</summary>
    public async Task IdentifyAsync(ClaimsPrincipal principal)
    {
        if (principal.FindFirstValue(ClaimTypes.NameIdentifier) is not { } id)
            return;
        var user = await db.Users.FindAsync(int.Parse(id, CultureInfo.InvariantCulture));
        _user = user?.SecurityStamp == principal.FindFirstValue(StampClaim) ? user : null;
    }

    public void Identify(User user) => _user = user;

    /// <summary>False if there is no such course, or the visitor is not in it.</summary>
    public async Task<bool> TryLoadCourseAsync(string courseSlug)
    {
        if (
            await db.Courses.SingleOrDefaultAsync(course => course.Slug == courseSlug)
            is not { } course
        )
            return false;
        var role = User.IsAdmin
            ? Role.Tutor
            : (await db.Members.FindAsync(course.Id, User.Id))?.Role;
        if (role is null)
            return false;
        (_course, IsTutor) = (course, role == Role.Tutor);
        var outline = await Outline.LoadAsync(db, course.Id);
        _outline = IsTutor ? outline : outline.OpenAt(Now);
        return true;
    }

    /// <summary>False if the course has no such exercise that the visitor may see.</summary>
    public bool TryLoadExercise(string exerciseSlug) =>
        (_exercise = Outline.Find(exerciseSlug)) is not null;

    private static InvalidOperationException NotLoaded() =>
        new("The route's policy has not loaded this. Check its [Needs] and its parameters.");
}

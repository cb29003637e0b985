using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Judge.Web;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Cli.Site;

/// <summary>A course of its own with a made-up class, a few weeks into the term.</summary>
internal sealed class DemoCourse(
    JudgeDb db,
    UserManager<User> users,
    AccountOperations accounts,
    CourseOperations courses,
    MemberOperations members,
    SheetOperations sheets,
    IServiceProvider services,
    TimeProvider time,
    SiteSettings settings
)
{
    private const string Slug = "demo";
    private const string TutorName = "demo-tutor";

    private static readonly string[] Trees =
        "Alder Birch Cedar Elm Fir Hazel Juniper Larch Maple Oak Rowan Willow".Split();

    /// <returns>How to sign in. The passwords are new at each start, so that none is known beforehand.</returns>
    public async Task<string> InstallAsync()
    {
        var course = await db.Courses.SingleOrDefaultAsync(known => known.Slug == Slug)
            ?? await db.InTransactionAsync(AddAsync);
        var note = "The demo class is made up. Sign in to it as";
        foreach (var name in new[] { TutorName, DemoTeaching.AssistantName, NameOf(Trees[0]) })
        {
            if (
                await users.FindByNameAsync(name) is not { IsAdmin: false } user
                || await db.Members.FindAsync(course.Id, user.Id) is null
            )
                continue;
            var password = UserAccounts.NewPassword();
            await users.ReplacePasswordAsync(user, password);
            note += $"\n  {name} with the password {password}";
        }
        return note;
    }

    private static string NameOf(string tree) => $"demo-{tree.ToLowerInvariant()}";

    private async Task<Course> AddAsync()
    {
        var tutor = await accounts.SignUpAsync(
            new NewAccount(TutorName, "Demo Tutor", Password: null)
        );
        var course = await courses.CreateAsync(
            tutor,
            "Demo (made-up class)",
            Slug,
            bundledFolder: settings.BundledFolder
        );
        var actor = new Actor(course, tutor);
        await members.AddAsync(actor, TutorName, Role.Tutor);
        var students = new List<User>();
        foreach (var tree in Trees)
            students.Add(
                await accounts.SignUpAsync(
                    new NewAccount(NameOf(tree), $"Student {tree}", Password: null),
                    course
                )
            );

        var outline = await Outline.LoadAsync(db, course.Id);
        foreach (var (index, sheet) in outline.Sheets.Index())
            await sheets.ChangeAsync(actor, sheet, Schedule(sheet.Rules, index));
        var first = outline.Sheets[0];
        await sheets.ExtendAsync(actor, first, students[1], first.Deadline!.Value.AddDays(3));
        var teaching = ActivatorUtilities.CreateInstance<DemoTeaching>(services, actor, students);
        await teaching.PrepareAsync(outline);
        await ActivatorUtilities
            .CreateInstance<DemoWork>(services, settings, actor, students)
            .AddAsync(outline.OpenAt(time.GetUtcNow()));
        await teaching.ReviewAsync(outline);
        return course;
    }

    /// <summary>The first sheet is past its deadline, the next two are running, and the rest open later.</summary>
    private SheetRules Schedule(SheetRules rules, int index)
    {
        var today = new DateTimeOffset(time.GetUtcNow().Date, TimeSpan.Zero);
        var opening = today.AddDays(7 * index - 16).AddHours(9);
        return rules with
        {
            IsDraft = false,
            OpensAt = opening,
            Deadline = opening.AddDays(12).AddHours(9),
            LatePenalty = 20,
            AreEditorialsReleased = index == 0,
            AreMarksReleased = index == 0,
        };
    }
}

using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Remote;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Lti;

/// <summary>Links platforms' courses to Judge's, and brings their people in with the platform's roles.</summary>
internal sealed class LinkOperations(
    JudgeDb db,
    CourseOperations courses,
    IdentityOperations identities
)
{
    /// <summary>Every teacher of the platform's course becomes a tutor, so only a tutor may link.</summary>
    /// <param name="course">Null to create one.</param>
    public Task LinkAsync(LtiLaunch launch, User user, Course? course) =>
        db.ChangeAsync(async () =>
        {
            if (
                launch.Role != Role.Tutor
                || (
                    course is null
                        ? !user.IsAdmin && !launch.Platform.CreatesCourses
                        : !user.IsAdmin
                            && await db.Members.FindAsync(course.Id, user.Id)
                                is not { Role: Role.Tutor }
                )
            )
                throw new RefusedException(
                    "Only a teacher who is also a lecturer of the course in Judge can link it."
                );
            if (await db.FindContextAsync(launch) is not null)
                throw new RefusedException(
                    "This course has been linked meanwhile. Open the link on the platform again."
                );
            course ??= await CreateCourseAsync(launch, user);
            db.LtiContexts.Add(
                new LtiContext
                {
                    PlatformId = launch.Platform.Id,
                    Key = launch.ContextKey!,
                    CourseId = course.Id,
                    Title = launch.ContextTitle,
                }
            );
            db.Audit(
                course,
                user,
                $"Linked the course to {launch.ContextTitle.Isolated()} on {launch.Platform.Name}."
            );
            await db.SaveChangesAsync();
            await EnterAsync(launch, user);
        });

    /// <summary>Members and work stay, and so do the grades that the platform has.</summary>
    public Task UnlinkAsync(Actor actor, LtiContext context) =>
        db.ChangeAsync(() =>
        {
            db.LtiContexts.Remove(context);
            return db.AuditAsync(actor, $"Ended the link to {context.Title.Isolated()}.");
        });

    /// <summary>Enrols the person of a launch, and learns the addresses of its roster and its column.</summary>
    /// <returns>Null if the platform's course is not linked.</returns>
    public Task<LtiContext?> EnterAsync(LtiLaunch launch, User user) =>
        db.InTransactionAsync(async () =>
        {
            if (await db.FindContextAsync(launch) is not { } context)
                return null;
            // Those who are in an archived course can still read it.
            if (context.Course.IsArchived)
                return context;
            context.Title = launch.ContextTitle;
            if (
                (launch.RosterUrl ?? context.RosterUrl, launch.LineItemsUrl ?? context.LineItemsUrl)
                    is var urls
                && urls != (context.RosterUrl, context.LineItemsUrl)
            )
                (context.RosterUrl, context.LineItemsUrl, context.NextReadAt) = (
                    urls.Item1,
                    urls.Item2,
                    null
                );
            await EnrolAsync(
                new Actor(context.Course, user),
                context,
                launch.Person,
                user,
                launch.Role!.Value,
                isLaunch: true
            );
            if (
                launch.LineItemUrl is { } url
                && LtiTarget.Find(await Outline.LoadAsync(db, context.CourseId), launch.TargetKey)
                    is { } target
            )
                await db.KeepLineItemAsync(context, url, launch.LinkTitle, target);
            db.Announce(Outbox.Topic);
            return context;
        });

    /// <param name="roster">Everybody who is active in the platform's course.</param>
    public async Task ApplyRosterAsync(
        LtiContext context,
        IReadOnlyList<(ExternalPerson Person, Role Role)> roster
    )
    {
        var actor = Actor.CommandLine(context.Course);
        var known = await db
            .LtiMembers.Include(member => member.Identity.User)
            .Where(member => member.ContextId == context.Id)
            .ToDictionaryAsync(member => member.Identity.Subject);
        var unmatched = 0;
        // One short transaction for each change, so that submissions do not wait for a long roster.
        foreach (
            var (person, role) in roster.Where(entry =>
                known.GetValueOrDefault(entry.Person.Subject)?.Role != entry.Role
            )
        )
            await db.ChangeAsync(async () =>
            {
                // Rosters may lack the trusted attribute that launches carry. An account made now could be
                // a second one.
                var mayCreate =
                    context.Platform.TrustedClaim == "none" || person.Trusted is not null;
                if (await identities.TryEnterAsync(person, mayCreate) is { } user)
                    await EnrolAsync(actor, context, person, user, role, isLaunch: false);
                else
                    unmatched++;
            });
        var present = roster.Select(entry => entry.Person.Subject).ToHashSet();
        foreach (
            var gone in known.Values.Where(member =>
                member.Role is not null && !present.Contains(member.Identity.Subject)
            )
        )
            await db.ChangeAsync(() => LeaveAsync(actor, context, gone));
        (context.Unmatched, context.RosterReadAt) = (unmatched, db.Time.GetUtcNow());
        await db.SaveChangesAsync();
    }

    /// <summary>Reads the roster and sends what is unsent, without waiting for a back-off.</summary>
    /// <param name="isResend">Whether to send the grades that the platform has confirmed as well.</param>
    public Task SyncNowAsync(LtiContext context, bool isResend) =>
        db.ChangeAsync(async () =>
        {
            (context.NextReadAt, context.RetryAt) = (null, null);
            await db.ScoresOf(context)
                .ExecuteUpdateAsync(set =>
                    set.SetProperty(score => score.RetryAt, (DateTimeOffset?)null)
                        .SetProperty(
                            score => score.IsConfirmed,
                            score => score.IsConfirmed && !isResend
                        )
                );
            db.Announce(Outbox.Topic);
        });

    private async Task<Course> CreateCourseAsync(LtiLaunch launch, User user)
    {
        var stem = Slug.From(launch.ContextTitle.ToLowerInvariant());
        var taken = await db.Courses.Select(course => course.Slug).ToListAsync();
        var slug = Enumerable
            .Range(1, taken.Count + 1)
            .Select(number => number == 1 ? stem : $"{stem[..Math.Min(stem.Length, 56)]}-{number}")
            .Except(taken)
            .First();
        return await courses.CreateAsync(user, launch.ContextTitle, slug);
    }

    // A role that a tutor has changed in Judge stays until the platform's role changes.
    private async Task EnrolAsync(
        Actor actor,
        LtiContext context,
        ExternalPerson person,
        User user,
        Role role,
        bool isLaunch
    )
    {
        await db.SaveChangesAsync();
        var identity = await db.Identities.SingleAsync(known =>
            known.Issuer == person.Issuer && known.Subject == person.Subject
        );
        var link = await db.LtiMembers.FindAsync(context.Id, identity.Id)
            ?? db.LtiMembers.Add(
                new LtiMember { ContextId = context.Id, IdentityId = identity.Id }
            ).Entity;
        var (before, member) = (link.Role, await db.Members.FindAsync(context.CourseId, user.Id));
        link.Role = role;
        if (member is null && (isLaunch || before is null))
        {
            member = await db.JoinAsync(context.Course, user, role);
            link.IsEnrolledByPlatform = true;
            await db.AuditAsync(
                actor,
                $"Added {user.UserName} as {role.Title()}, from {context.Platform.Name}."
            );
        }
        else if (
            member is not null
            && before != role
            && member.Role != role
            && (before is not null || member.Role == Role.Student)
        )
        {
            member.Role = role;
            await db.AuditAsync(
                actor,
                $"Changed the role of {user.UserName} to {role.Title()}, as on {context.Platform.Name}."
            );
        }
        else
            return;
        // As when a tutor grants rights: a password link that was made earlier must not bring them.
        if (role != Role.Student)
            user.EndLinksAndSignIns();
    }

    private async Task LeaveAsync(Actor actor, LtiContext context, LtiMember gone)
    {
        var (user, role) = (gone.Identity.User, gone.Role);
        gone.Role = null;
        await db.SaveChangesAsync();
        if (await db.Members.FindAsync(context.CourseId, user.Id) is not { } member)
            return;
        var elsewhere = await db
            .LtiMembers.Where(other =>
                other.Context.CourseId == context.CourseId
                && other.Identity.UserId == user.Id
                && other.Role != null
            )
            .OrderBy(other => other.ContextId)
            .FirstOrDefaultAsync();
        if (elsewhere is not null)
            elsewhere.IsEnrolledByPlatform |= gone.IsEnrolledByPlatform;
        else if (gone.IsEnrolledByPlatform && member.Role == role && !member.IsOnRoster)
        {
            await db.AuditAsync(
                actor,
                $"Removed {user.UserName}, who has left the course on {context.Platform.Name}."
            );
            db.Members.Remove(member);
        }
    }
}

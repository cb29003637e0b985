using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Notifications;
using Judge.Core.Submissions;
using Judge.Core.Teams;
using Judge.Core.Terms;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Storage;

// Staff, teams, marking and notifications. EF Core maps internal properties only if they are named.
internal static partial class Schema
{
    private static void DescribeTeaching(ModelBuilder model)
    {
        model.Entity<User>().Property(user => user.HasRosterName);
        model.Entity<ApiToken>().Property(token => token.MayWrite);
        model.Entity<Course>().Property(course => course.LateDays);
        model.Entity<Course>().Property(course => course.PassMark);
        model.Entity<Course>().Property(course => course.IsArchived);
        model.Entity<Course>().Property(course => course.LineageId);
        model.Entity<Member>().Property(member => member.Group);
        model.Entity<Member>().Property(member => member.RosterLogin);
        model.Entity<Member>().Property(member => member.PlatformId);
        model.Entity<Sheet>().Property(sheet => sheet.TeamSize);
        model.Entity<Extension>().Property(extension => extension.LateDays);
        model.Entity<Exercise>().Property(exercise => exercise.CodeRubric).AsJson();
        model
            .Entity<Deletion>()
            .ToTable("Deletions")
            .HasKey(deletion => new { deletion.CourseSlug, deletion.ExerciseSlug });

        var members = model.Entity<TeamMember>().ToTable("TeamMembers");
        members.HasKey(member => new { member.SheetId, member.UserId });
        members.HasIndex(member => member.TeamId);
        var invitations = model.Entity<TeamInvitation>().ToTable("TeamInvitations");
        invitations.HasKey(invitation => new
        {
            invitation.SheetId,
            invitation.SenderId,
            invitation.UserId,
        });
        invitations.HasOne<Sheet>().WithMany().HasForeignKey(invitation => invitation.SheetId);

        model.Entity<AnswerFile>().ToTable("AnswerFiles");
        var reviews = model.Entity<CodeReview>().ToTable("CodeReviews");
        reviews.HasKey(review => review.SubmissionId);
        reviews
            .HasOne(review => review.Submission)
            .WithOne()
            .HasForeignKey<CodeReview>(review => review.SubmissionId);
        reviews.Property(review => review.Marks).AsJson();
        model
            .Entity<LineComment>()
            .ToTable("LineComments")
            .HasOne<Submission>()
            .WithMany()
            .HasForeignKey(comment => comment.SubmissionId);
        model
            .Entity<SavedComment>()
            .ToTable("SavedComments")
            .HasOne<Course>()
            .WithMany()
            .HasForeignKey(comment => comment.CourseId);
        var claims = model.Entity<MarkingClaim>().ToTable("MarkingClaims");
        claims.HasKey(claim => new { claim.ExerciseId, claim.UserId });
        claims.HasOne<Exercise>().WithMany().HasForeignKey(claim => claim.ExerciseId);
        claims.HasOne<User>().WithMany().HasForeignKey(claim => claim.UserId);
        model
            .Entity<RegradeRequest>()
            .ToTable("RegradeRequests")
            .HasKey(request => new { request.ExerciseId, request.UserId });

        var notifications = model.Entity<Notification>().ToTable("Notifications");
        notifications.HasOne<User>().WithMany().HasForeignKey(notification => notification.UserId);
        notifications.HasIndex(notification => new { notification.UserId, notification.IsRead });

        // These go with their author, when that person is erased.
        model.HasAuthor<Notification>(nameof(Notification.AuthorId), DeleteBehavior.Cascade);
        model.HasAuthor<SavedComment>(nameof(SavedComment.AuthorId), DeleteBehavior.Cascade);
        model.HasAuthor<Announcement>(nameof(Announcement.AuthorId), DeleteBehavior.Cascade);
        // These bear on somebody else's grade or question, and stay.
        model.HasAuthor<Answer>(nameof(Answer.MarkerId), DeleteBehavior.SetNull);
        model.HasAuthor<CodeReview>(nameof(CodeReview.MarkerId), DeleteBehavior.SetNull);
        model.HasAuthor<Question>(nameof(Question.ReplierId), DeleteBehavior.SetNull);
        model.HasAuthor<ScoreOverride>(nameof(ScoreOverride.AuthorId), DeleteBehavior.SetNull);
    }

    private static void HasAuthor<T>(this ModelBuilder model, string key, DeleteBehavior onErasure)
        where T : class
    {
        model.Entity<T>().Property<int?>(key);
        model.Entity<T>().HasOne<User>().WithMany().HasForeignKey(key).OnDelete(onErasure);
    }
}

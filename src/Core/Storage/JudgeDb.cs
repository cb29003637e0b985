using Judge.Core.Accounts;
using Judge.Core.Backups;
using Judge.Core.Catalogue;
using Judge.Core.Configuration;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Jobs;
using Judge.Core.Lti;
using Judge.Core.Mail;
using Judge.Core.Marking;
using Judge.Core.Notifications;
using Judge.Core.Similarity.Checks;
using Judge.Core.Studies.Runs;
using Judge.Core.Submissions;
using Judge.Core.Teams;
using Judge.Core.Terms;
using Judge.Core.Uploads;
using Judge.Core.Written;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Core.Storage;

public abstract class JudgeDb(DbContextOptions options, ChangeFeed changes)
    : IdentityUserContext<User, int>(options)
{
    private readonly HashSet<Topic> _announcements = [];

    public DbSet<ApiToken> ApiTokens => Set<ApiToken>();
    public DbSet<Course> Courses => Set<Course>();
    public DbSet<Member> Members => Set<Member>();
    public DbSet<Sheet> Sheets => Set<Sheet>();
    public DbSet<Extension> Extensions => Set<Extension>();
    public DbSet<Exercise> Exercises => Set<Exercise>();
    public DbSet<ProblemVersion> Versions => Set<ProblemVersion>();
    public DbSet<VersionFindings> Findings => Set<VersionFindings>();
    public DbSet<Submission> Submissions => Set<Submission>();
    public DbSet<SubmittedCode> SubmittedCode => Set<SubmittedCode>();
    public DbSet<Judging> Judgings => Set<Judging>();
    public DbSet<JudgingDetail> JudgingDetails => Set<JudgingDetail>();
    public DbSet<Rejudge> Rejudges => Set<Rejudge>();
    public DbSet<Trial> Trials => Set<Trial>();
    public DbSet<StudyRun> StudyRuns => Set<StudyRun>();
    public DbSet<StudySamples> StudySamples => Set<StudySamples>();
    internal DbSet<SimilarityCheck> SimilarityChecks => Set<SimilarityCheck>();
    internal DbSet<SimilarPair> SimilarPairs => Set<SimilarPair>();
    public DbSet<Job> Jobs => Set<Job>();
    public DbSet<WorkerStatus> Workers => Set<WorkerStatus>();
    public DbSet<Answer> Answers => Set<Answer>();
    public DbSet<ScoreOverride> Overrides => Set<ScoreOverride>();
    public DbSet<Question> Questions => Set<Question>();
    public DbSet<Announcement> Announcements => Set<Announcement>();
    public DbSet<AuditEntry> AuditLog => Set<AuditEntry>();
    internal DbSet<TeamMember> TeamMembers => Set<TeamMember>();
    internal DbSet<TeamInvitation> TeamInvitations => Set<TeamInvitation>();
    internal DbSet<AnswerFile> AnswerFiles => Set<AnswerFile>();
    internal DbSet<CodeReview> CodeReviews => Set<CodeReview>();
    internal DbSet<LineComment> LineComments => Set<LineComment>();
    internal DbSet<SavedComment> SavedComments => Set<SavedComment>();
    internal DbSet<MarkingClaim> MarkingClaims => Set<MarkingClaim>();
    internal DbSet<RegradeRequest> RegradeRequests => Set<RegradeRequest>();
    internal DbSet<Notification> Notifications => Set<Notification>();
    internal DbSet<PackageUpload> Uploads => Set<PackageUpload>();
    internal DbSet<Deletion> Deletions => Set<Deletion>();
    internal DbSet<BackupAttempt> Backups => Set<BackupAttempt>();

    internal DbSet<StoredSetting> StoredSettings => Set<StoredSetting>();
    internal DbSet<ExternalIdentity> Identities => Set<ExternalIdentity>();
    internal DbSet<TrustedValue> TrustedValues => Set<TrustedValue>();
    internal DbSet<UsedNonce> UsedNonces => Set<UsedNonce>();
    internal DbSet<PendingSignIn> PendingSignIns => Set<PendingSignIn>();
    internal DbSet<OutgoingMail> Mails => Set<OutgoingMail>();
    internal DbSet<MailPreference> MailPreferences => Set<MailPreference>();
    internal DbSet<LtiPlatform> LtiPlatforms => Set<LtiPlatform>();
    internal DbSet<LtiContext> LtiContexts => Set<LtiContext>();
    internal DbSet<LtiMember> LtiMembers => Set<LtiMember>();
    internal DbSet<LtiLineItem> LtiLineItems => Set<LtiLineItem>();
    internal DbSet<LtiScore> LtiScores => Set<LtiScore>();

    /// <summary>The application's clock, for the classes that work on this database.</summary>
    internal TimeProvider Time =>
        field ??= this.GetService<IDbContextOptions>()
            .FindExtension<CoreOptionsExtension>()
            ?.ApplicationServiceProvider?.GetService<TimeProvider>()
            ?? TimeProvider.System;

    /// <summary>Runs and saves the work, all or nothing. Inside another such call it joins that one.</summary>
    public async Task<T> InTransactionAsync<T>(Func<Task<T>> work)
    {
        await using var transaction = Database.CurrentTransaction is null
            ? await Database.BeginTransactionAsync()
            : null;
        if (transaction is not null)
            await TakeWriteLockAsync();
        var result = await work();
        await SaveChangesAsync();
        if (transaction is not null)
        {
            await transaction.CommitAsync();
            SendAnnouncements();
        }
        return result;
    }

    /// <summary><see cref="InTransactionAsync"/> for work without a result.</summary>
    internal Task ChangeAsync(Func<Task> work) =>
        InTransactionAsync(async () =>
        {
            await work();
            return true;
        });

    /// <summary>Wakes those who wait for the topic, once they can read the change.</summary>
    public void Announce(Topic topic)
    {
        _announcements.Add(topic);
        if (Database.CurrentTransaction is null)
            SendAnnouncements();
    }

    /// <summary>
    /// The course's row stays locked until the transaction ends, so revisions become visible in order.
    /// </summary>
    public async Task<long> NextRevisionAsync(int courseId)
    {
        var row = Courses.Where(course => course.Id == courseId);
        await row.ExecuteUpdateAsync(set =>
            set.SetProperty(course => course.Revision, course => course.Revision + 1)
        );
        return await row.Select(course => course.Revision).SingleAsync();
    }

    /// <summary>Adds an entry, to be saved with the change that it records.</summary>
    /// <exception cref="RefusedException">The course is archived.</exception>
    public AuditEntry Audit(Course course, User actor, string text)
    {
        course.RequireActive();
        return AuditLog
            .Add(
                new AuditEntry
                {
                    CourseId = course.Id,
                    ActorId = actor.Id,
                    At = Time.GetUtcNow(),
                    Text = text,
                }
            )
            .Entity;
    }

    /// <summary>Makes sure that the database's files no longer hold deleted rows, as far as it allows.</summary>
    internal virtual Task OverwriteDeletedRowsAsync() => Task.CompletedTask;

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        Schema.Describe(builder);
        UniversitySchema.Describe(builder);
    }

    private protected virtual Task TakeWriteLockAsync() => Task.CompletedTask;

    private void SendAnnouncements()
    {
        foreach (var topic in _announcements)
            changes.Notify(topic);
        _announcements.Clear();
    }
}

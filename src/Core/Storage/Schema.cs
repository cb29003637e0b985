using System.Text.Json;
using System.Text.Json.Serialization;
using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Similarity.Checks;
using Judge.Core.Studies.Runs;
using Judge.Core.Submissions;
using Judge.Core.Uploads;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Judge.Core.Storage;

/// <summary>The keys, relations and indexes that EF Core cannot guess.</summary>
internal static partial class Schema
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static void Describe(ModelBuilder model)
    {
        DescribeCourses(model);
        DescribeExercises(model);
        DescribeSubmissions(model);
        DescribeStudies(model);
        SimilaritySchema.Describe(model);
        PackageUpload.Describe(model);
        DescribeTeaching(model);
    }

    private static void DescribeCourses(ModelBuilder model)
    {
        model.Entity<ApiToken>().HasIndex(token => token.Hash).IsUnique();
        model.Entity<Course>().HasIndex(course => course.Slug).IsUnique();
        model.Entity<Course>().HasIndex(course => course.JoinCode).IsUnique();
        model.Entity<Member>().HasKey(member => new { member.CourseId, member.UserId });
        model.Entity<Sheet>().HasOne<Course>().WithMany();
        model.Entity<Sheet>().Property(sheet => sheet.Feedback);
        model.Entity<Extension>().HasKey(extension => new { extension.SheetId, extension.UserId });
        model.Entity<Announcement>().HasOne<Course>().WithMany();
        model.Entity<AuditEntry>().HasOne<Course>().WithMany();
    }

    private static void DescribeExercises(ModelBuilder model)
    {
        var exercises = model.Entity<Exercise>();
        exercises.HasOne<Course>().WithMany();
        exercises.HasIndex(exercise => new { exercise.CourseId, exercise.Slug }).IsUnique();
        exercises.HasOne(exercise => exercise.Version).WithMany();
        exercises.Property(exercise => exercise.Written).AsJson();

        var versions = model.Entity<ProblemVersion>();
        versions.HasOne<Exercise>().WithMany().HasForeignKey(version => version.ExerciseId);
        versions.HasIndex(version => new { version.ExerciseId, version.Number }).IsUnique();
        versions
            .HasOne(version => version.Findings)
            .WithOne()
            .HasForeignKey<VersionFindings>(findings => findings.VersionId);

        var findings = model.Entity<VersionFindings>();
        findings.HasKey(found => found.VersionId);
        findings.Property(found => found.Warnings).AsJson();
        findings.Property(found => found.Report).AsJson();
        findings.Property(found => found.Reference).AsJson();

        var answers = model.Entity<Answer>();
        answers.HasIndex(answer => new { answer.ExerciseId, answer.UserId }).IsUnique();
        answers.Property(answer => answer.Marks).AsJson();
        answers.HasIndex(answer => answer.Revision);
        // A mark must not land on a text that the student replaced meanwhile.
        answers.Property(answer => answer.ReceivedAt).IsConcurrencyToken();

        model.Entity<ScoreOverride>().HasKey(score => new { score.ExerciseId, score.UserId });
    }

    private static void DescribeSubmissions(ModelBuilder model)
    {
        var submissions = model.Entity<Submission>();
        submissions.HasOne<Course>().WithMany();
        submissions.HasIndex(submission => new { submission.CourseId, submission.Id });
        submissions.HasIndex(submission => new { submission.CourseId, submission.Revision });
        submissions.HasIndex(submission => new { submission.UserId, submission.CourseId });
        submissions
            .HasOne(submission => submission.Code)
            .WithOne()
            .HasForeignKey<SubmittedCode>(code => code.SubmissionId);
        model.Entity<SubmittedCode>().HasKey(code => code.SubmissionId);
        model.Entity<SubmittedCode>().Property(code => code.OtherFiles).AsJson();

        var judgings = model.Entity<Judging>();
        judgings.HasOne<Rejudge>().WithMany();
        judgings.HasIndex(judging => judging.SubmissionId);
        judgings
            .HasIndex(judging => judging.SubmissionId, "IX_Judgings_Current")
            .IsUnique()
            .HasFilter("\"IsCurrent\"");
        judgings
            .HasOne(judging => judging.Detail)
            .WithOne()
            .HasForeignKey<JudgingDetail>(detail => detail.JudgingId);
        model.Entity<JudgingDetail>().HasKey(detail => detail.JudgingId);
        model.Entity<JudgingDetail>().Property(detail => detail.Result).AsJson();
        model.Entity<JudgingDetail>().Property(detail => detail.Explanation).AsJson();
        model.Entity<Rejudge>().HasOne<Course>().WithMany();
        model.Entity<Trial>().Property(trial => trial.Result).AsJson();
        model.Entity<Trial>().Property(trial => trial.OtherFiles).AsJson();
        model.Entity<Trial>().Property(trial => trial.Counterexample).AsJson();
        model.Entity<Trial>().Property(trial => trial.Explanation).AsJson();

        var jobs = model.Entity<Job>();
        jobs.HasIndex(job => new
        {
            job.Priority,
            job.Turn,
            job.AreSamplesRun,
            job.Id,
        });
        jobs.HasOne(job => job.Judging).WithMany().OnDelete(DeleteBehavior.Cascade);
        jobs.HasOne(job => job.Trial).WithMany().OnDelete(DeleteBehavior.Cascade);
        jobs.Property(job => job.Progress).AsJson();
        model.Entity<WorkerStatus>().Property(worker => worker.Languages).AsJson();
        model.Entity<WorkerStatus>().Property(worker => worker.SecondsPerSubmission);
    }

    private static void DescribeStudies(ModelBuilder model)
    {
        var runs = model.Entity<StudyRun>();
        runs.HasIndex(run => new { run.UserId, run.RequestedAt });
        runs.Property(run => run.OtherSubmissionIds).AsJson();
        runs.Property(run => run.Examples).AsJson();
        runs.Property(run => run.Summary).AsJson();
        runs.HasOne(run => run.Samples)
            .WithOne()
            .HasForeignKey<StudySamples>(samples => samples.StudyRunId);
        model.Entity<StudySamples>().HasKey(samples => samples.StudyRunId);
        model.Entity<StudySamples>().Property(samples => samples.Measurement).AsJson();
        model.Entity<Job>().HasOne(job => job.StudyRun).WithMany().OnDelete(DeleteBehavior.Cascade);
    }

    // The values are immutable, so a change is always a new object.
    internal static void AsJson<T>(this PropertyBuilder<T> property) =>
        property.HasConversion(
            value => JsonSerializer.Serialize(value, Json),
            text => JsonSerializer.Deserialize<T>(text, Json)!,
            new ValueComparer<T>(
                (left, right) => ReferenceEquals(left, right),
                value => value!.GetHashCode(),
                value => value
            )
        );
}

using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Submissions;

/// <summary>Asks for explanations, checks a problem's tests with counterexamples, and adds those as tests.</summary>
internal sealed class ExplanationOperations(
    JudgeDb db,
    ProblemShelf shelf,
    JobQueue queue,
    ExerciseOperations exercises,
    Rejudger rejudger
)
{
    /// <summary>For a result that has none, such as one from before its sheet gave explanations.</summary>
    public Task RequestAsync(int submissionId) =>
        db.ChangeAsync(async () =>
        {
            var judging = await Unexamined()
                .SingleOrDefaultAsync(known => known.SubmissionId == submissionId);
            if (judging is { CanBeExplained: true })
                await queue.AddAsync(Job.ToExplain(judging));
        });

    /// <summary>
    /// Has the small inputs tried on each student's last accepted submission to the published version.
    /// </summary>
    /// <returns>How many had not been tried before.</returns>
    public Task<int> CheckTestsAsync(Exercise exercise) =>
        db.InTransactionAsync(async () =>
        {
            var last = db
                .Judgings.Where(judging =>
                    judging.IsCurrent
                    && judging.VersionId == exercise.VersionId
                    && judging.Verdict == Verdict.AC
                )
                .GroupBy(
                    judging => judging.Submission.UserId,
                    (_, own) => own.Max(judging => judging.SubmissionId)
                );
            if (!await last.AnyAsync())
                throw new RefusedException(
                    "No submission is accepted on the published version. If some are on an older one, "
                        + "rejudge them first."
                );
            var judgings = await Unexamined()
                .Where(judging => last.Contains(judging.SubmissionId))
                .ToListAsync();
            if (judgings.Count > 0)
                await queue.AddAsync(judgings.ConvertAll(Job.ToExplain));
            return judgings.Count;
        });

    /// <summary>Publishes a version with the counterexample as a hidden test, and starts the rejudge.</summary>
    /// <param name="group">One of <see cref="GroupsFor"/>.</param>
    public Task<Rejudge> AddTestAsync(
        Actor actor,
        Exercise exercise,
        Counterexample example,
        string group
    )
    {
        var (version, input) = (exercise.Version!, Content.FromText(example.Input));
        var (prepared, original) = (shelf.Open(version), shelf.OpenOriginal(version));
        if (!GroupsFor(prepared, example).Contains(group))
            throw new RefusedException(
                "The input was not validated for that group of tests. Choose another."
            );
        var name = $"{group}/found-{input.Hash[..8]}";
        var files = original
            .Files.With($"data/{name}.in", input)
            .With($"data/{name}.ans", Content.FromText(example.Answer));
        if (original.Files.Find($"data/{example.RulesOf}.yaml") is { } settings)
            files = files.With($"data/{name}.yaml", settings);
        // A measured limit must not change along with the test.
        if (original.Limits.Time is null && prepared.Files.Find(".timelimit") is { } measured)
            files = files.With(".timelimit", measured);
        var problem = ProblemReader.Read(original.Name, files);
        return db.InTransactionAsync(async () =>
        {
            await db.RequireUnchangedAsync(exercise);
            if (
                (await db.FindVersionAsync(exercise, null))!.Number is var newest
                && newest != version.Number
            )
                throw new RefusedException(
                    $"Version {newest} is newer than the published one, and would lose its changes. "
                        + "Publish it first, or add the input to it by hand."
                );
            await db.AuditAsync(
                actor,
                $"Added a counterexample to {exercise.Title.Isolated()} as the test {name}."
            );
            var wasPublished = exercise.IsPublished;
            await exercises.ImportAsync(actor, exercise.Slug, problem);
            exercise.IsPublished = wasPublished;
            return await rejudger.StartAsync(
                actor.Course,
                actor.User!,
                exercise.Title,
                db.Submissions.Where(submission => submission.ExerciseId == exercise.Id)
            );
        });
    }

    /// <summary>The groups of tests that have the rules under which it was validated.</summary>
    public static List<string> GroupsFor(Problem problem, Counterexample example) =>
        [
            .. problem
                .TestsByRules()
                .Where(same => same.Any(test => test.Name == example.RulesOf))
                .SelectMany(same => same.Select(test => test.GroupName))
                .Distinct(),
        ];

    private IQueryable<Judging> Unexamined() =>
        db
            .Judgings.Include(judging => judging.Submission)
            .Where(judging =>
                judging.IsCurrent
                && judging.Detail!.Explanation == null
                && !db.Jobs.Any(job => job.JudgingId == judging.Id)
            );
}

using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Core.Written;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Courses;

internal static partial class OperationTable
{
    private static OperationUse[] Exercises() =>
        [
            Affects<ExerciseOperations>("PlaceAsync", (ops, c) =>
                ops.PlaceAsync(c.Actor, c.Problem, new(c.Sheet))
            ),
            Affects<ExerciseOperations>("ArrangeAsync", (ops, c) =>
                ops.ArrangeAsync(c.Actor, [(c.Written, new(c.Sheet, 3))])
            ),
            Affects<ExerciseOperations>("SetPublishedAsync", (ops, c) =>
                ops.SetPublishedAsync(c.Actor, c.Problem, false)
            ),
            Affects<ExerciseOperations>("SetPracticeEditorialReleasedAsync", (ops, c) =>
                ops.SetPracticeEditorialReleasedAsync(c.Actor, c.Problem, true)
            ),
            Affects<ExerciseOperations>("ImportAsync", (ops, c) =>
                ops.ImportAsync(Actor.CommandLine(c.Course), "other", Package.Read())
            ),
            Affects<ExerciseOperations>(
                "PublishAsync",
                (ops, c) =>
                    ops.PublishAsync(
                        c.Actor,
                        c.Problem,
                        c.Db.Versions.Single(version => version.Number == 2)
                    ),
                (_, c) => AddVerifiedVersionAsync(c)
            ),
            Affects<ExerciseOperations>("CreateWrittenAsync", (ops, c) =>
                ops.CreateWrittenAsync(c.Actor, "How", c.Written.Written!, null)
            ),
            Affects<ExerciseOperations>("ChangeWrittenAsync", (ops, c) =>
                ops.ChangeWrittenAsync(c.Actor, c.Written, "Why", c.Written.Written!, null)
            ),
            Affects<ExerciseOperations>("ChangeWrittenAsync", (ops, c) =>
                ops.ChangeWrittenAsync(
                    c.Actor,
                    c.Written,
                    "Why",
                    c.Written.Written! with
                    {
                        Rubric = [new("All", 5)],
                    },
                    c.Sheet
                )
            ),
            Leaves<ExerciseOperations>("VerifyAsync", (ops, c) =>
                ops.VerifyAsync(c.Problem.Version!)
            ),
            Leaves<Publisher>("ProposeAsync", (ops, c) =>
                ops.ProposeAsync(c.Course, "other", Package.Read())
            ),
        ];

    private static OperationUse[] Contests()
    {
        static async Task WithContestAsync(Func<PackageSet, Task> use)
        {
            using var folder = new TemporaryFolder();
            Package.WriteTo(folder, "round/a");
            Package.WriteTo(folder, "round/b");
            using var contest = PackageSet.Open(folder["round"]);
            await use(contest);
        }

        return
        [
            Affects<ContestOperations>("ProposeAsync", (ops, c) =>
                WithContestAsync(contest =>
                    ops.ProposeAsync(
                        c.Actor,
                        StoredContest.Of(contest, c.Get<ProblemShelf>().Store)
                    )
                )
            ),
            Affects<ContestOperations>("ImportAsync", (ops, c) =>
                WithContestAsync(contest => ops.ImportAsync(c.Actor, contest, isDraft: false))
            ),
            Affects<ContestOperations>(
                "PublishAsync",
                (ops, c) =>
                    ops.PublishAsync(
                        c.Actor,
                        [(c.Problem, c.Db.Versions.Single(version => version.Number == 2))]
                    ),
                (_, c) => AddVerifiedVersionAsync(c)
            ),
        ];
    }

    private static async Task AddVerifiedVersionAsync(StoredCourse c)
    {
        var version = await c.Get<Publisher>()
            .ProposeAsync(c.Course, c.Problem.Slug, Package.Read());
        version.Preparation = Preparation.Ready;
        version.Findings.Report = new VerificationReport("problem");
        await c.Db.SaveChangesAsync();
    }
}

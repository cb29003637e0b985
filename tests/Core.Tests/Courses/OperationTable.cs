using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Similarity.Checks;
using Judge.Core.Submissions;
using Judge.Core.Written;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Courses;

/// <summary>One use of an operation.</summary>
/// <param name="Name">Such as <c>SheetOperations.ChangeAsync</c>.</param>
/// <param name="Affects">Whether it changes points, deadlines, visibility or roles.</param>
/// <param name="Prepare">Makes what it needs, and returns the call itself.</param>
internal sealed record OperationUse(
    string Name,
    bool Affects,
    Func<StoredCourse, Task<Func<Task>>> Prepare
);

/// <summary>Every operation on a course. One that is missing here fails <see cref="AuditTests"/>.</summary>
internal static partial class OperationTable
{
    /// <summary>Methods that are not run here, each with the reason.</summary>
    public static readonly Dictionary<string, string> Exempt = new(UniversityExemptions())
    {
        ["BundledCourses.InstallAsync"] =
            "Installs a release's own content at start-up; nobody acts.",
        ["BundledCourses.CopyIntoAsync"] = "A step of CourseOperations.CreateAsync.",
        ["Publisher.ImportAsync"] = "A step of BundledCourses.InstallAsync.",
        ["Publisher.ImportStoredAsync"] = "A step of ExerciseOperations.ImportAsync.",
        ["Publisher.ProposeStoredAsync"] = "A step of Publisher.ProposeAsync.",
        ["Publisher.Publish"] = "A step of ExerciseOperations.PublishAsync.",
        ["Publisher.Store"] = "Writes only blobs.",
        ["Rejudger.PreviewAsync"] = "Only reads.",
        ["SimilarityRunner.RunAsync"] = "Stores what a comparison found; nobody acts.",
        ["DeletionOperations.PreviewAsync"] = "Only reads.",
        ["DeletionOperations.DeleteCourseAsync"] = "The audit log goes with the course.",
        ["ErasureOperations.PreviewAsync"] = "Only reads.",
    };

    public static readonly OperationUse[] All =
    [
        .. Courses(),
        .. Sheets(),
        .. Exercises(),
        .. Contests(),
        .. People(),
        .. Accounts(),
        .. Work(),
        .. Questions(),
        .. University(),
        .. Similarity(),
        .. Teaching(),
    ];

    private static OperationUse[] Courses() =>
        [
            Affects<CourseOperations>("CreateAsync", (ops, c) => ops.CreateAsync(c.Tutor, "Other")),
            Affects<CourseOperations>("RenewJoinCodeAsync", (ops, c) =>
                ops.RenewJoinCodeAsync(c.Actor)
            ),
            Affects<CourseOperations>("DisableJoinCodeAsync", (ops, c) =>
                ops.DisableJoinCodeAsync(c.Actor)
            ),
            .. new Func<CourseSettings, CourseSettings>[]
            {
                old => old with { TimeZone = "Asia/Tokyo" },
                old => old with { Visibility = BoardVisibility.Pseudonyms },
                old => old with { IsOpen = true },
                old => old with { LateDays = 3 },
                old => old with { PassMark = 50 },
            }.Select(edit =>
                Affects<CourseOperations>("ChangeSettingsAsync", (ops, c) =>
                    ops.ChangeSettingsAsync(
                        c.Actor,
                        edit(CourseSettings.Of(c.Course)),
                        ZoneChange.KeepClockTimes
                    )
                )
            ),
        ];

    private static OperationUse[] Sheets() =>
        [
            Affects<SheetOperations>("CreateAsync", (ops, c) =>
                ops.CreateAsync(c.Actor, new("Second"))
            ),
            Affects<SheetOperations>("ReleaseMarksAsync", (ops, c) =>
                ops.ReleaseMarksAsync(c.Actor, c.Sheet)
            ),
            Affects<SheetOperations>("ExtendAsync", Extend),
            Affects<SheetOperations>(
                "RemoveExtensionAsync",
                (ops, c) => ops.RemoveExtensionAsync(c.Actor, c.Sheet, c.Student),
                Extend
            ),
            Affects<SheetOperations>(
                "DeleteAsync",
                (ops, c) => ops.DeleteAsync(c.Actor, c.Sheet),
                (_, c) => c.Get<ExerciseOperations>().PlaceAsync(c.Actor, c.Written, new(null))
            ),
            // One row for each rule, so that a new rule is covered as well.
            .. typeof(SheetRules)
                .GetProperties()
                .Select(rule =>
                    Affects<SheetOperations>(
                        "ChangeAsync",
                        (ops, c) =>
                        {
                            var rules = c.Sheet.Rules;
                            rule.SetValue(
                                rules,
                                rule.GetValue(rules) switch
                                {
                                    bool isOn => !isOn,
                                    int number => number == 1 ? 2 : number - 1,
                                    string text => $"{text} 2",
                                    Counting => Counting.Last,
                                    Feedback => Feedback.VerdictOnly,
                                    _ => Now.AddDays(1),
                                }
                            );
                            return ops.ChangeAsync(c.Actor, c.Sheet, rules);
                        },
                        (ops, c) =>
                            ops.ChangeAsync(c.Actor, c.Sheet, c.Sheet.Rules with { OpensAt = Now })
                    )
                ),
        ];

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
                WithContestAsync(contest => ops.ProposeAsync(c.Actor, contest))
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

    private static OperationUse[] People() =>
        [
            Affects<MemberOperations>("JoinAsync", (ops, c) => ops.JoinAsync(c.Course, c.Outsider)),
            Affects<MemberOperations>("AddAsync", (ops, c) =>
                ops.AddAsync(c.Actor, "Outsider", Role.Tutor)
            ),
            Affects<MemberOperations>("SetRoleAsync", (ops, c) =>
                ops.SetRoleAsync(c.Actor, c.Student, Role.Tutor)
            ),
            Affects<MemberOperations>("RemoveAsync", (ops, c) =>
                ops.RemoveAsync(c.Actor, c.Student)
            ),
            Affects<MemberOperations>("ImportRosterAsync", (ops, c) =>
                ops.ImportRosterAsync(c.Actor, [new("new", "New", null, null)])
            ),
            Leaves<MemberOperations>("AllowPasswordLinkAsync", (ops, c) =>
                ops.AllowPasswordLinkAsync(c.Course, c.Tutor, c.Student)
            ),
            Leaves<MemberOperations>("AllowFirstPasswordLinksAsync", (ops, c) =>
                ops.AllowFirstPasswordLinksAsync(c.Course, c.Tutor)
            ),
        ];

    private static OperationUse[] Accounts() =>
        [
            Affects<AccountOperations>("SignUpAsync", (ops, c) =>
                ops.SignUpAsync(new("new", "New", Password), c.Course)
            ),
            Affects<AccountOperations>("CreateFirstAdminAsync", (ops, _) =>
                ops.CreateFirstAdminAsync(new("new", "New", Password))
            ),
            Affects<AccountOperations>("CreateWithTokenAsync", (ops, c) =>
                ops.CreateWithTokenAsync(new("new", "New", Password), (c.Course, Role.Tutor))
            ),
            Affects<AccountOperations>("CreateWithTokenAsync", (ops, _) =>
                ops.CreateWithTokenAsync(new("new", "New", Password), null)
            ),
            Affects<AccountOperations>("SetAdminAsync", (ops, c) =>
                ops.SetAdminAsync(c.Tutor, c.Outsider, true)
            ),
            Leaves<AccountOperations>("RenameAsync", (ops, c) =>
                ops.RenameAsync(c.Student, "Other")
            ),
            Leaves<AccountOperations>("ChangePasswordAsync", (ops, c) =>
                ops.ChangePasswordAsync(c.Student, Password, "another password")
            ),
            Leaves<AccountOperations>("SetPasswordByLinkAsync", async (ops, c) =>
                await ops.SetPasswordByLinkAsync(
                    c.Student,
                    await c.Get<UserManager<User>>().GeneratePasswordResetTokenAsync(c.Student),
                    Password
                )
            ),
            Leaves<AccountOperations>("ResetWithTokenAsync", (ops, c) =>
                ops.ResetWithTokenAsync(c.Student, Password)
            ),
            Leaves<AccountOperations>("AddTokenAsync", (ops, c) =>
                ops.AddTokenAsync(c.Student, "Scripts")
            ),
            Leaves<AccountOperations>("RevokeTokenAsync", (ops, c) =>
                ops.RevokeTokenAsync(c.Student, 1)
            ),
        ];

    private static OperationUse[] Work() =>
        [
            Affects<OverrideOperations>("SetAsync", Override),
            Affects<OverrideOperations>(
                "RemoveAsync",
                (ops, c) => ops.RemoveAsync(c.Actor, c.Written, c.Student, "A mistake"),
                Override
            ),
            Affects<AnswerOperations>("MarkAsync", (ops, c) =>
                ops.MarkAsync(c.Actor, c.Written, c.Answer, [1, 1], "")
            ),
            Affects<AnswerOperations>("HandInAsync", (ops, c) =>
                ops.HandInAsync(c.Course, c.Student, c.Written, "Better.", Now)
            ),
            Leaves<Intake>("SubmitAsync", (_, c) => c.SubmitAsync()),
            Leaves<Intake>("TryAsync", (ops, c) =>
                ops.TryAsync(c.Student, c.Problem, UploadOf("print(1)"), null)
            ),
            Leaves<Rejudger>("StartAsync", RejudgeAsync),
            Leaves<ExplanationOperations>("RequestAsync", async (ops, c) =>
                await ops.RequestAsync((await c.SubmitAsync()).Id)
            ),
            Leaves<ExplanationOperations>(
                "CheckTestsAsync",
                (ops, c) => ops.CheckTestsAsync(c.Problem),
                (_, c) => RejudgeAsync(c.Get<Rejudger>(), c)
            ),
            Affects<ExplanationOperations>(
                "AddTestAsync",
                (ops, c) =>
                    ops.AddTestAsync(
                        c.Actor,
                        c.Problem,
                        new("5\n", "ok\n", "ok\n", "secret/1"),
                        "secret"
                    ),
                (_, c) => c.SubmitAsync()
            ),
            Affects<Rejudger>(
                "ApplyAsync",
                (ops, c) => ops.ApplyAsync(c.Course, c.Tutor, c.Db.Rejudges.Single()),
                RejudgeAsync
            ),
            Leaves<Rejudger>(
                "DiscardAsync",
                (ops, c) => ops.DiscardAsync(c.Course, c.Tutor, c.Db.Rejudges.Single()),
                RejudgeAsync
            ),
        ];

    private static OperationUse[] Questions() =>
        [
            Leaves<QuestionOperations>("AskAsync", Ask),
            Affects<QuestionOperations>("ReplyAsync", PublishReply, Ask),
            Affects<QuestionOperations>(
                "RemoveAsync",
                (ops, c) => ops.RemoveAsync(c.Actor, c.Db.Questions.Single()),
                async (ops, c) =>
                {
                    await Ask(ops, c);
                    await PublishReply(ops, c);
                }
            ),
            Affects<QuestionOperations>("AnnounceAsync", Announce),
            Affects<QuestionOperations>(
                "RemoveAnnouncementAsync",
                (ops, c) => ops.RemoveAnnouncementAsync(c.Actor, c.Db.Announcements.Single()),
                Announce
            ),
        ];

    private static Task Extend(SheetOperations ops, StoredCourse c) =>
        ops.ExtendAsync(c.Actor, c.Sheet, c.Student, Deadline.AddDays(1));

    private static Task Override(OverrideOperations ops, StoredCourse c) =>
        ops.SetAsync(c.Actor, c.Written, c.Student, 4, "Oral exam");

    private static Task Ask(QuestionOperations ops, StoredCourse c) =>
        ops.AskAsync(c.Student, c.Problem, "May I?", Now);

    private static Task PublishReply(QuestionOperations ops, StoredCourse c) =>
        ops.ReplyAsync(c.Actor, c.Db.Questions.Single(), "Yes.", isPublic: true);

    private static Task Announce(QuestionOperations ops, StoredCourse c) =>
        ops.AnnounceAsync(c.Actor, "Welcome.", Now);

    private static OperationUse[] Similarity() =>
        [
            Leaves<SimilarityOperations>("StartAsync", (ops, c) =>
                ops.StartAsync(c.Actor, c.Problem)
            ),
            Leaves<SimilarityOperations>(
                "DecideAsync",
                (ops, c) =>
                    ops.DecideAsync(
                        c.Actor,
                        c.Problem,
                        c.Db.SimilarPairs.Single().Id,
                        PairDecision.Kept,
                        "Ask both."
                    ),
                async (ops, c) =>
                {
                    await ops.StartAsync(c.Actor, c.Problem);
                    c.Db.SimilarPairs.Add(
                        new() { ExerciseId = c.Problem.Id, SecondId = (await c.SubmitAsync()).Id }
                    );
                    await c.Db.SaveChangesAsync();
                }
            ),
        ];

    private static async Task RejudgeAsync(Rejudger ops, StoredCourse c)
    {
        await c.SubmitAsync();
        await ops.StartAsync(c.Course, c.Tutor, "all", c.Db.Submissions);
        await c.Db.Judgings.ExecuteUpdateAsync(set =>
            set.SetProperty(judging => judging.Verdict, Verdict.AC)
        );
    }

    private static async Task AddVerifiedVersionAsync(StoredCourse c)
    {
        var version = await c.Get<Publisher>()
            .ProposeAsync(c.Course, c.Problem.Slug, Package.Read());
        version.Preparation = Preparation.Ready;
        version.Findings.Report = new VerificationReport("problem");
        await c.Db.SaveChangesAsync();
    }

    private static OperationUse Affects<T>(
        string method,
        Func<T, StoredCourse, Task> use,
        Func<T, StoredCourse, Task>? before = null
    )
        where T : notnull => new($"{typeof(T).Name}.{method}", Affects: true, async course =>
        {
            if (before is not null)
                await before(course.Get<T>(), course);
            return () => use(course.Get<T>(), course);
        });

    private static OperationUse Leaves<T>(
        string method,
        Func<T, StoredCourse, Task> use,
        Func<T, StoredCourse, Task>? before = null
    )
        where T : notnull => Affects(method, use, before) with { Affects = false };
}

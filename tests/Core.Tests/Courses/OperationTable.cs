using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Submissions;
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
        ["UploadOperations.ReceiveAsync"] =
            "Changes the course through Publisher and ContestOperations.",
        ["UploadOperations.Store"] = "A step of UploadOperations.ReceiveAsync.",
        ["UploadRunner.RunAsync"] = "Finishes UploadOperations.ReceiveAsync.",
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

    private static Task Extend(SheetOperations ops, StoredCourse c) =>
        ops.ExtendAsync(c.Actor, c.Sheet, c.Student, Deadline.AddDays(1));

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

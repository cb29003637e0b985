using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Notifications;
using Judge.Core.Privacy;
using Judge.Core.Problems;
using Judge.Core.Teams;
using Judge.Core.Terms;
using Judge.Core.Written;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Courses;

internal static partial class OperationTable
{
    private static OperationUse[] Teaching() =>
        [
            Affects<CourseOperations>("SetArchivedAsync", (ops, c) =>
                ops.SetArchivedAsync(c.Actor, true)
            ),
            Affects<MemberOperations>("SetGroupsAsync", (ops, c) =>
                ops.SetGroupsAsync(c.Actor, c.Student, "Monday")
            ),
            Affects<SheetOperations>(
                "UseLateDayAsync",
                (ops, c) => ops.UseLateDayAsync(c.As(c.Student), c.Sheet, Deadline),
                (_, c) => c.ChangeCourseAsync(old => old with { LateDays = 1 })
            ),
            Leaves<NotificationOperations>("MarkReadAsync", (ops, c) =>
                ops.MarkReadAsync(c.Student, 1)
            ),
            Affects<ErasureOperations>("EraseAsync", (ops, c) =>
                ops.EraseAsync(c.Tutor, c.Student)
            ),
            .. Teams(),
            .. Marking(),
            .. Terms(),
        ];

    private static OperationUse[] Teams()
    {
        static async Task PrepareAsync(TeamOperations _, StoredCourse c)
        {
            await c.Get<MemberOperations>().JoinAsync(c.Course, c.Outsider);
            await c.AllowTeamsAsync();
        }
        static async Task InviteAsync(TeamOperations ops, StoredCourse c)
        {
            await PrepareAsync(ops, c);
            await ops.InviteAsync(c.As(c.Student), c.Sheet, "outsider");
        }
        static async Task FormOnEmptySheetAsync(TeamOperations ops, StoredCourse c)
        {
            await PrepareAsync(ops, c);
            var sheet = await c.Get<SheetOperations>()
                .CreateAsync(c.Actor, new("Empty") { TeamSize = 2 });
            await ops.SetAsync(c.Actor, sheet, ["student", "outsider"]);
        }
        static Sheet Empty(StoredCourse c) => c.Db.Sheets.Single(sheet => sheet.Title == "Empty");
        return
        [
            Leaves<TeamOperations>(
                "InviteAsync",
                (ops, c) => ops.InviteAsync(c.As(c.Student), c.Sheet, "outsider"),
                PrepareAsync
            ),
            Leaves<TeamOperations>(
                "RemoveInvitationAsync",
                (ops, c) => ops.RemoveInvitationAsync(c.Sheet, c.Student.Id, c.Outsider.Id),
                InviteAsync
            ),
            Affects<TeamOperations>(
                "AcceptAsync",
                (ops, c) => ops.AcceptAsync(c.As(c.Outsider), c.Sheet, c.Student),
                InviteAsync
            ),
            Affects<TeamOperations>(
                "SetAsync",
                (ops, c) => ops.SetAsync(c.Actor, c.Sheet, ["student", "outsider"]),
                PrepareAsync
            ),
            Affects<TeamOperations>(
                "LeaveAsync",
                (ops, c) => ops.LeaveAsync(c.As(c.Student), Empty(c)),
                FormOnEmptySheetAsync
            ),
            Affects<TeamOperations>(
                "DissolveAsync",
                (ops, c) => ops.DissolveAsync(c.Actor, Empty(c), c.Student.Id),
                FormOnEmptySheetAsync
            ),
            Affects<TeamOperations>(
                "CopyAsync",
                (ops, c) => ops.CopyAsync(c.Actor, Empty(c), c.Sheet),
                FormOnEmptySheetAsync
            ),
        ];
    }

    private static OperationUse[] Marking()
    {
        static async Task PrepareAsync(ReviewOperations ops, StoredCourse c)
        {
            await ops.SetRubricAsync(c.Actor, c.Problem, [new("Is clear", 2)]);
            await ops.CommentAsync(
                c.Actor,
                c.Problem,
                await c.SubmitAsync(),
                null,
                1,
                "Why?",
                isSaved: true
            );
        }
        return
        [
            Affects<ReviewOperations>("SetRubricAsync", (ops, c) =>
                ops.SetRubricAsync(c.Actor, c.Problem, [new("Is clear", 2)])
            ),
            Affects<ReviewOperations>(
                "MarkAsync",
                (ops, c) => ops.MarkAsync(c.Actor, c.Problem, c.Db.Submissions.Single(), [1], ""),
                PrepareAsync
            ),
            Leaves<ReviewOperations>("CommentAsync", async (ops, c) =>
                await ops.CommentAsync(
                    c.Actor,
                    c.Problem,
                    await c.SubmitAsync(),
                    null,
                    1,
                    "Why?",
                    isSaved: false
                )
            ),
            Leaves<ReviewOperations>(
                "RemoveCommentAsync",
                (ops, c) => ops.RemoveCommentAsync(c.Actor, 1),
                PrepareAsync
            ),
            Leaves<ReviewOperations>(
                "ForgetCommentAsync",
                (ops, c) => ops.ForgetCommentAsync(c.Actor, 1),
                PrepareAsync
            ),
            Leaves<MarkingOperations>("ClaimAsync", (ops, c) =>
                ops.ClaimAsync(c.Actor, c.Written, [new([c.Student.Id], null, false)])
            ),
            Leaves<MarkingOperations>(
                "RequestRegradeAsync",
                (ops, c) => ops.RequestRegradeAsync(c.As(c.Student), c.Written, "It is brief."),
                (_, c) => c.Get<SheetOperations>().ReleaseMarksAsync(c.Actor, c.Sheet)
            ),
        ];
    }

    private static OperationUse[] Terms() =>
        [
            Affects<TermOperations>("CopyAsync", (ops, c) =>
                ops.CopyAsync(c.Actor, new("Next", null, 364))
            ),
            Affects<TermOperations>("ImportAsync", async (ops, c) =>
            {
                using var folder = new TemporaryFolder();
                await Judge.Core.Tests.Terms.TermTests.ExportAsync(c, folder["course.zip"]);
                await ops.ImportAsync(c.Tutor, new("Next", null, 364), folder["course.zip"]);
            }),
            Affects<DeletionOperations>("DeleteExerciseAsync", (ops, c) =>
                ops.DeleteExerciseAsync(c.Actor, c.Written)
            ),
            Leaves<DeletionOperations>(
                "DeleteDraftAsync",
                (ops, c) =>
                    ops.DeleteDraftAsync(
                        c.Actor,
                        c.Problem,
                        c.Db.Versions.Single(version => version.Number == 2)
                    ),
                (_, c) => AddVerifiedVersionAsync(c)
            ),
        ];
}

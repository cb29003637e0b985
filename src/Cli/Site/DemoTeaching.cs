using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;

namespace Judge.Cli.Site;

/// <summary>The demo's assistants and groups, its teams and code review, and a term that is over.</summary>
internal sealed class DemoTeaching(
    JudgeDb db,
    AccountOperations accounts,
    CourseOperations courses,
    MemberOperations members,
    SheetOperations sheets,
    ExerciseOperations exercises,
    TeamOperations teams,
    ReviewOperations reviews,
    AnswerOperations answers,
    MarkingOperations marking,
    Actor lecturer,
    IReadOnlyList<User> students
)
{
    public const string AssistantName = "demo-monday";
    private static readonly string[] GroupNames = ["Monday", "Thursday"];

    /// <summary>The rules that the class's work depends on.</summary>
    public async Task PrepareAsync(Outline outline)
    {
        await courses.ChangeSettingsAsync(
            lecturer,
            CourseSettings.Of(lecturer.Course) with
            {
                LateDays = 3,
                PassMark = Math.Round(outline.Graded.Sum(exercise => exercise.Points) / 2),
            }
        );
        foreach (
            var (group, own) in GroupNames.Zip(students.Chunk(students.Count / GroupNames.Length))
        )
        {
            var assistant = await accounts.SignUpAsync(
                new NewAccount(
                    $"demo-{group.ToLowerInvariant()}",
                    $"Assistant {group}",
                    Password: null
                )
            );
            await members.AddAsync(lecturer, assistant.UserName!, Role.Assistant);
            foreach (var member in own.Append(assistant))
                await members.SetGroupsAsync(lecturer, member, group);
        }
        var sheet = outline.Sheets[1];
        await sheets.ChangeAsync(lecturer, sheet, sheet.Rules with { TeamSize = 2 });
        foreach (var pair in students.Take(8).Chunk(2))
            await teams.SetAsync(lecturer, sheet, [.. pair.Select(student => student.UserName!)]);
        await sheets.UseLateDayAsync(
            lecturer with
            {
                User = students[2],
            },
            sheet,
            sheet.Deadline!.Value
        );
        await reviews.SetRubricAsync(
            lecturer,
            ReviewedIn(outline),
            RubricText.Read(
                "1: Names say what things are\n1: Explains its idea\n-1: Dead code",
                [],
                allowsDeductions: true
            )
        );
    }

    /// <summary>What follows the class's work.</summary>
    public async Task ReviewAsync(Outline outline)
    {
        var (problem, student) = (ReviewedIn(outline), students[0]);
        var assistant = lecturer with
        {
            User = await db.Users.SingleAsync(user => user.UserName == AssistantName),
        };
        var submission = await db
            .Submissions.Include(own => own.Code)
            .Where(own => own.ExerciseId == problem.Id && own.UserId == student.Id)
            .OrderBy(own => own.Id)
            .LastAsync();
        await reviews.CommentAsync(
            assistant,
            problem,
            submission,
            null,
            1,
            "Say here what the table holds.",
            isSaved: true
        );
        await reviews.MarkAsync(
            assistant,
            problem,
            submission,
            [1, 0, 0],
            "This mark is made up for the demo."
        );
        await marking.RequestRegradeAsync(
            lecturer with
            {
                User = student,
            },
            problem,
            "The first lines explain it."
        );
        await AddEarlierTermAsync();
    }

    private static Exercise ReviewedIn(Outline outline) =>
        outline.On(outline.Sheets[0]).First(exercise => !exercise.IsWritten);

    private async Task AddEarlierTermAsync()
    {
        var course = await courses.CreateAsync(
            lecturer.User!,
            "Demo, last term (made-up class)",
            $"{lecturer.Course.Slug}-last-term"
        );
        var (earlier, student) = (lecturer with { Course = course }, students[0]);
        await members.AddAsync(earlier, lecturer.User!.UserName!, Role.Tutor);
        await members.AddAsync(earlier, student.UserName!, Role.Student);
        var sheet = await sheets.CreateAsync(
            earlier,
            new SheetRules("Sums") { AreMarksReleased = true }
        );
        var task = new WrittenTask(
            "Why is $1 + 3 + \\dots + (2n-1) = n^2$?",
            "Each odd number adds a row and a column to a square.",
            [new("Gives a proof", 2)]
        );
        var exercise = await exercises.CreateWrittenAsync(earlier, "Odd numbers", task, sheet);
        var answer = await answers.HandInAsync(
            course,
            student,
            exercise,
            "By induction: $n^2 + 2n + 1 = (n+1)^2$.",
            db.Time.GetUtcNow().AddMonths(-6)
        );
        await answers.MarkAsync(earlier, exercise, answer, [1.5m], "The base case is missing.");
        await courses.SetArchivedAsync(earlier, true);
    }
}

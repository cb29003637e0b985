using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Sources;
using Judge.Core.Storage;
using Judge.Core.Submissions;
using Judge.Core.Teams;
using Judge.Core.Written;
using Judge.Web;

namespace Judge.Cli.Site;

/// <summary>
/// What the demo class has done. Its submissions are the problems' example solutions, and go through the
/// queue like any other.
/// </summary>
internal sealed class DemoWork(
    JudgeDb db,
    ProblemShelf shelf,
    Intake intake,
    AnswerOperations answers,
    QuestionOperations questions,
    TimeProvider time,
    SiteSettings settings,
    Actor tutor,
    IReadOnlyList<User> students
)
{
    private readonly Random _random = new(1);

    public async Task AddAsync(Outline open)
    {
        foreach (var (index, exercise) in open.Exercises.Index())
        {
            // Fewer have come round to the later exercises.
            foreach (
                var student in students.Where(
                    (_, place) => place == 0 || _random.NextDouble() < 1.0 / (1 + 0.6 * index)
                )
            )
            {
                if (exercise.Written is not { } task)
                    await SubmitAsync(student, exercise);
                // A team hands in one answer.
                else if ((await db.FindTeamAsync(exercise.SheetId, student.Id))[0] == student.Id)
                    await AnswerAsync(student, exercise, task);
            }
        }
        await AskAndAnnounceAsync(open.Exercises[0]);
    }

    private async Task SubmitAsync(User student, Exercise exercise)
    {
        var examples = shelf
            .Open(exercise.Version!)
            .Programs.Examples.Where(example =>
                example.Program.Files.Paths.Count == 1
                && LanguageInfo.ForFile(settings.Languages, example.Name) is not null
            )
            .ToLookup(example => example.Name.StartsWith("accepted/", StringComparison.Ordinal));
        var solves = student == students[0] || _random.NextDouble() < 0.7;
        var tries = _random
            .GetItems([.. examples[false]], solves ? _random.Next(3) : 3)
            .Concat(examples[true].OrderBy(_ => _random.Next()).Take(solves ? 1 : 0));
        var moment = MomentFor(exercise);
        foreach (var example in tries)
        {
            var upload = new Upload(
                LanguageInfo.ForFile(settings.Languages, example.Name)!,
                example.Program.Files.Single().Value.ReadBytes()
            );
            await intake.SubmitAsync(
                student,
                exercise,
                upload,
                moment = moment.AddMinutes(_random.Next(5, 50))
            );
        }
    }

    private async Task AnswerAsync(User student, Exercise exercise, WrittenTask task)
    {
        var paragraphs = task.ModelAnswer.Split("\n\n");
        var text = string.Join("\n\n", paragraphs.Take(_random.Next(paragraphs.Length) + 2));
        var pdf = DemoPdf.Of(
            student.DisplayName,
            "",
            "A proof can be handed in as a PDF or as photos.",
            "This page is made up for the demo."
        );
        var answer = await answers.HandInAsync(
            tutor.Course,
            student,
            exercise,
            text,
            MomentFor(exercise),
            student == students[0] ? [new("proof.pdf", pdf)] : []
        );
        if (exercise.Sheet!.AreMarksReleased)
            await answers.MarkAsync(
                tutor,
                exercise,
                answer,
                [.. task.Rubric.Select(criterion => _random.Next(4) > 0 ? criterion.Points : 0)],
                "This mark is drawn at random for the demo."
            );
    }

    // Up to a day past the deadline, so that some work is late.
    private DateTimeOffset MomentFor(Exercise exercise)
    {
        var (opening, end) = (
            exercise.Sheet!.OpensAt!.Value,
            new[] { exercise.Sheet.Deadline!.Value.AddDays(1), time.GetUtcNow().AddHours(-3) }.Min()
        );
        return opening + (end - opening) * Math.Sqrt(_random.NextDouble());
    }

    private async Task AskAndAnnounceAsync(Exercise exercise)
    {
        var now = time.GetUtcNow();
        await questions.AnnounceAsync(
            tutor,
            "The editorial and the marks for **sheet 1** are out.",
            now.AddDays(-1)
        );
        var answered = await questions.AskAsync(
            students[2],
            exercise,
            "May the visit be a single ride, if $x = t_1$?",
            now.AddDays(-9)
        );
        await questions.ReplyAsync(
            tutor,
            answered,
            "Yes. That one ride is then both the first and the last.",
            isPublic: true
        );
        await questions.AskAsync(
            students[0],
            exercise,
            "Can the table do with less than $O(xn)$ memory?",
            now.AddHours(-5)
        );
    }
}

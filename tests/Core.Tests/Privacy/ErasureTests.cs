using System.IO.Compression;
using System.Text;
using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Marking;
using Judge.Core.Privacy;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Core.Teams;
using Judge.Core.Tests.Courses;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Privacy;

public class ErasureTests
{
    /// <summary>In every name of the person and in all that they write, so that one search finds any trace.</summary>
    private const string Trace = "quixotic";

    [Fact]
    public async Task No_byte_of_an_erased_student_remains_and_their_teammate_keeps_the_points()
    {
        await using var c = await CreateAsync();
        var person = await AddBusyStudentAsync(c);
        var before = (
            await c.PointsAsync(c.Student, c.Problem),
            await c.PointsAsync(c.Student, c.Written)
        );
        Assert.Equal((9, c.Written.Points), before);
        Assert.True(FilesWithTrace(c).Count >= 2);

        await c.Get<ErasureOperations>().EraseAsync(c.Tutor, person);

        Assert.Empty(FilesWithTrace(c));
        Assert.Equal(
            before,
            (await c.PointsAsync(c.Student, c.Problem), await c.PointsAsync(c.Student, c.Written))
        );
        Assert.Equal(
            $"Well done, {User.ErasedName}!",
            await c.Db.Announcements.Select(posted => posted.Text).SingleAsync()
        );
    }

    [Fact]
    public async Task The_marks_of_an_erased_tutor_stay_without_their_words()
    {
        await using var c = await CreateAsync();
        await c.AllowTeamsAsync();
        await c.Get<SheetOperations>().ReleaseMarksAsync(c.Actor, c.Sheet);
        var (tutor, questions) = (
            c.As(await c.AddMemberAsync(Trace, Role.Tutor)),
            c.Get<QuestionOperations>()
        );
        await c.Get<AnswerOperations>().MarkAsync(tutor, c.Written, c.Answer, [2, 1], $"a{Trace}1");
        await c.Get<OverrideOperations>().SetAsync(tutor, c.Problem, c.Student, 7, $"a{Trace}2");
        await questions.ReplyAsync(
            tutor,
            await questions.AskAsync(c.Student, c.Problem, "May I?", Now),
            $"a{Trace}3",
            isPublic: true
        );
        await questions.AnnounceAsync(tutor, $"a{Trace}4", Now);
        await c.Get<ReviewOperations>()
            .CommentAsync(
                tutor,
                c.Problem,
                await c.SubmitJudgedAsync(c.Student),
                null,
                1,
                $"a{Trace}5",
                isSaved: true
            );

        await RefusesAsync("cannot erase yourself", () =>
            c.Get<ErasureOperations>().EraseAsync(tutor.User, tutor.User!)
        );
        await c.Get<ErasureOperations>().EraseAsync(null, tutor.User!);

        Assert.Empty(FilesWithTrace(c));
        Assert.Equal(
            (7, c.Written.Points),
            (await c.PointsAsync(c.Student, c.Problem), await c.PointsAsync(c.Student, c.Written))
        );
    }

    [Fact]
    public async Task A_persons_download_holds_their_work_and_no_mark_before_its_release()
    {
        await using var c = await CreateAsync();
        var person = await AddBusyStudentAsync(c);
        await c.ChangeSheetAsync(rules => rules with { AreMarksReleased = false });
        using var file = new MemoryStream();
        await PersonalData.WriteAsync(
            file,
            c.Db,
            c.Get<AttemptCache>(),
            c.Get<DataFolder>().SharedBlobs,
            person,
            _ => ".py"
        );

        await using var zip = new ZipArchive(file);
        var texts = zip.Entries.ToDictionary(
            entry => entry.FullName,
            entry => new StreamReader(entry.Open()).ReadToEnd()
        );
        Assert.Equal(
            [
                "account.json",
                "course/course.json",
                "course/problem/1.py",
                "course/why/answer-1.pdf",
            ],
            texts.Keys
        );
        Assert.Contains($"a{Trace}2", texts["course/course.json"]);
        Assert.DoesNotContain("Neat", texts["course/course.json"]);
    }

    private static async Task<User> AddBusyStudentAsync(StoredCourse c)
    {
        await c.AllowTeamsAsync();
        await c.Get<MemberOperations>()
            .ImportRosterAsync(
                c.Actor,
                [new(Trace, $"Kim {Trace}", $"{Trace}@example.org", $"77{Trace}")]
            );
        var person = await c.Db.Users.SingleAsync(user => user.UserName == Trace);
        var (answers, reviews) = (c.Get<AnswerOperations>(), c.Get<ReviewOperations>());
        await c.Get<TeamOperations>().SetAsync(c.Actor, c.Sheet, ["student", Trace]);
        await c.Get<AccountOperations>().AddTokenAsync(person, $"a{Trace}0");
        await reviews.SetRubricAsync(c.Actor, c.Problem, [new("Clear", 2)]);
        var submission = await c.SubmitJudgedAsync(person, $"a{Trace}1");
        var answer = await answers.HandInAsync(
            c.Course,
            person,
            c.Written,
            $"a{Trace}2",
            Now,
            [new($"{Trace}.pdf", Encoding.ASCII.GetBytes($"%PDF-1.4 {Trace}"))]
        );
        await c.Get<QuestionOperations>().AskAsync(person, c.Problem, $"a{Trace}3", Now);
        await c.Get<QuestionOperations>().AnnounceAsync(c.Actor, $"Well done, Kim {Trace}!", Now);
        await answers.MarkAsync(c.Actor, c.Written, answer, [2, 1], $"Neat, {Trace}.");
        await reviews.MarkAsync(c.Actor, c.Problem, submission, [1], "Neat.");
        await reviews.CommentAsync(
            c.Actor,
            c.Problem,
            submission,
            null,
            1,
            $"Rename a{Trace}1.",
            isSaved: false
        );
        await c.Get<SheetOperations>().ExtendAsync(c.Actor, c.Sheet, person, Deadline.AddDays(1));
        await c.Get<SheetOperations>().ReleaseMarksAsync(c.Actor, c.Sheet);
        await c.Get<MarkingOperations>().RequestRegradeAsync(c.As(person), c.Written, $"a{Trace}4");
        return person;
    }

    private static List<string> FilesWithTrace(StoredCourse c) =>
        [
            .. Directory
                .EnumerateFiles(c.Get<DataFolder>().Path, "*", SearchOption.AllDirectories)
                .Where(path =>
                {
                    using var reader = new StreamReader(
                        File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite),
                        Encoding.Latin1
                    );
                    return reader.ReadToEnd().Contains(Trace, StringComparison.OrdinalIgnoreCase);
                }),
        ];
}

using System.Text;
using Judge.Web.Access;

namespace Judge.Web.Tests.Problems;

[Collection(nameof(Server))]
public class IntakeTests(Server server)
{
    [Fact]
    public async Task Unusable_sources_are_refused_with_the_reason_and_store_nothing()
    {
        var room = await Classroom.OpenAsync(server);
        Task<Reply> UploadAsync(byte[] file) =>
            room.Ann.PostAsync(room.ProblemUrl, "solve", ("language", "c"), ("file/a.py", file));

        Assert.Contains("is empty", (await room.Ann.SendCodeAsync(room.ProblemUrl, " \n")).Refusal);
        Assert.Contains(
            "is binary",
            (await UploadAsync([0x7F, 69, 76, 70, 2, 1, 1, 0, 0, 0])).Refusal
        );
        var large = await room.Ann.SendCodeAsync(room.ProblemUrl, new string('x', 200_000));
        Assert.Contains("larger than the limit", large.Refusal);
        Assert.Equal(200_000, large.Page.QuerySelector("[name=code]").TextContent.Length);
        room.Ann.Http.DefaultRequestHeaders.ExpectContinue = true;
        Assert.Contains("up to 8 MiB", (await UploadAsync(new byte[9 << 20])).Text);
        Assert.Empty((await room.Ann.GetAsync($"{room.Url}/submissions")).Rows());

        var utf16 = await UploadAsync([
            .. Encoding.Unicode.Preamble,
            .. Encoding.Unicode.GetBytes($"# Größe\r\n{Classroom.Right}\r\n"),
        ]);
        Assert.Equal(["Accepted"], (await room.Ann.SettledAsync(utf16.Path)).TextsOf("#verdict"));
    }

    [Fact]
    public async Task One_students_flood_is_slowed_and_keeps_the_text_while_others_and_tutors_go_on()
    {
        var room = await Classroom.OpenAsync(server);
        async Task<Reply> FloodAsync(Visitor visitor, int count)
        {
            Reply reply = null;
            for (
                var sent = 0;
                sent < count && reply?.Status != HttpStatusCode.TooManyRequests;
                sent++
            )
                reply = await visitor.SendCodeAsync(room.ProblemUrl, " ");
            return reply;
        }

        Assert.Contains(
            "Too many submissions",
            (await FloodAsync(room.Ann, 2 * RateLimit.Submissions.Burst)).Refusal
        );
        Assert.Contains("is empty", (await FloodAsync(room.Bob, 1)).Refusal);
        Assert.Contains(
            "is empty",
            (await FloodAsync(room.Tutor, 2 * RateLimit.Submissions.Burst)).Refusal
        );
    }

    [Fact]
    public async Task A_compile_error_shows_the_compilers_words()
    {
        var room = await Classroom.OpenAsync(server);
        var page = await room.Ann.SubmitAsync(room.ProblemUrl, "print(");

        Assert.Equal(["Compile error"], page.TextsOf("#verdict"));
        Assert.Contains("SyntaxError", page.Text);
    }
}

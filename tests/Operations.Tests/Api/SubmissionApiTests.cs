using System.Net;
using Judge.Core.Courses;

namespace Judge.Operations.Tests.Api;

[Collection(ServedCourse.Collection)]
public sealed class SubmissionApiTests(ServedCourse course)
{
    [Fact]
    public async Task A_submission_is_accepted_and_its_result_has_the_promised_names()
    {
        using var student = await course.NewClientAsync();

        var id = await student.SubmitAsync(Installation.Right);
        var result = await student.ResultOfAsync(id);

        Assert.Equal(
            ("AC", 100, 100),
            ((string?)result["verdict"], (decimal)result["score"]!, (decimal)result["maxScore"]!)
        );
        Assert.NotNull((string?)result["message"]);
        Assert.Equal(
            ["sample/1", "secret/1"],
            result["tests"]!.AsArray().Select(test => (string?)test!["name"])
        );
        Assert.All(["cpuMs", "wallMs", "memoryKiB"], name =>
            Assert.True((long)result["tests"]![0]![name]! > 0)
        );
        Assert.Equal(
            Installation.Right,
            await student.GetStringAsync($"/api/v1/submissions/{id}/source")
        );
    }

    [Fact]
    public async Task Several_files_are_one_submission()
    {
        using var student = await course.NewClientAsync();
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Installation.Right), "file", "lib/work.py" },
            { new StringContent("import lib.work"), "file", "main.py" },
            { new StringContent("Not code."), "file", "README.md" },
        };

        var answer = await student.PostAsync($"{ApiCalls.Course}/problems/test/submissions", form);
        var id = (int)(await answer.ReadAsync(HttpStatusCode.Accepted))["id"]!;

        Assert.Equal("AC", (string?)(await student.ResultOfAsync(id))["verdict"]);
        Assert.Equal(
            ["main.py", "lib/work.py"],
            (await student.ReadAsync($"/api/v1/submissions/{id}/files"))
                .AsArray()
                .Select(file => (string?)file!["path"])
        );
    }

    [Fact]
    public async Task A_student_sees_neither_hidden_tests_nor_the_work_of_others()
    {
        using HttpClient student = await course.NewClientAsync(),
            other = await course.NewClientAsync(),
            outsider = await course.NewClientAsync(role: null),
            tutor = await course.NewClientAsync(Role.Tutor);
        var id = await student.SubmitAsync(
            "line = input()\nif 'sample' not in line: raise Exception(line)\nprint('ok')"
        );

        Assert.DoesNotContain("hidden input", (await student.ResultOfAsync(id)).ToJsonString());
        Assert.Contains("hidden input", (await tutor.ResultOfAsync(id)).ToJsonString());
        foreach (var stranger in new[] { other, outsider })
        {
            await stranger.ReadAsync($"/api/v1/submissions/{id}", HttpStatusCode.NotFound);
            await stranger.ReadAsync($"/api/v1/submissions/{id}/source", HttpStatusCode.NotFound);
        }
        Assert.Empty((await other.ReadAsync($"{ApiCalls.Course}/submissions"))["items"]!.AsArray());
        await (await outsider.PostCodeAsync(Installation.Right)).ReadAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Pages_of_submissions_neither_skip_nor_repeat_when_a_new_one_arrives()
    {
        using var student = await course.NewClientAsync();
        List<int> ids = [],
            listed = [];
        for (var count = 0; count < 3; count++)
            ids.Insert(0, await student.SubmitAsync(Installation.Wrong));

        for (
            var next = $"{ApiCalls.Course}/submissions?limit=2&problem=test";
            next is not null;
            await student.SubmitAsync(Installation.Wrong)
        )
        {
            var page = await student.ReadAsync(next);
            listed.AddRange(page["items"]!.AsArray().Select(item => (int)item!["id"]!));
            next = (string?)page["next"];
        }

        Assert.Equal(ids, listed);
    }

    [Theory]
    [InlineData("solution.txt", 10, 400, "python3 (.py)")]
    [InlineData("solution.py", 0, 400, "empty")]
    [InlineData("solution.py", 1 << 20, 400, "KiB")]
    [InlineData("solution.py", 9 << 20, 413, "8 MiB")]
    public async Task An_unusable_file_is_refused_with_the_reason(
        string fileName,
        int length,
        int status,
        string reason
    )
    {
        using var student = await course.NewClientAsync();
        student.DefaultRequestHeaders.ExpectContinue = true;

        var problem = await (
            await student.PostCodeAsync(new string('#', length), fileName)
        ).ReadAsync((HttpStatusCode)status);

        Assert.Contains(reason, (string?)problem["detail"]);
    }

    [Theory]
    [InlineData("application/json", 415)]
    [InlineData("multipart/form-data", 400)]
    [InlineData("multipart/form-data; boundary=never", 400)]
    public async Task A_request_without_a_file_is_told_how_to_send_one(string type, int status)
    {
        using var student = await course.NewClientAsync();
        using var body = new StringContent(
            "{}",
            System.Net.Http.Headers.MediaTypeHeaderValue.Parse(type)
        );

        var response = await student.PostAsync(
            $"{ApiCalls.Course}/problems/test/submissions",
            body
        );

        Assert.Contains(
            "curl -F",
            (string?)(await response.ReadAsync((HttpStatusCode)status))["detail"]
        );
    }

    [Fact]
    public async Task Students_have_a_rate_limit_and_tutors_none()
    {
        using HttpClient student = await course.NewClientAsync(),
            tutor = await course.NewClientAsync(Role.Tutor);
        HttpResponseMessage last = null!;
        // Empty files use up the allowance without making work.
        for (
            var count = 0;
            count < 100 && last?.StatusCode != HttpStatusCode.TooManyRequests;
            count++
        )
        {
            last = await student.PostCodeAsync("");
            Assert.Equal(HttpStatusCode.BadRequest, (await tutor.PostCodeAsync("")).StatusCode);
        }

        await last!.ReadAsync(HttpStatusCode.TooManyRequests);
        Assert.NotNull(last!.Headers.RetryAfter);
    }

    [Theory]
    [InlineData(Installation.Right, "test", 0, "AC (")]
    [InlineData(Installation.Wrong, "test", 1, "WA  sample/1")]
    [InlineData(Installation.Right, "tset", 2, "a name or number is wrong")]
    public async Task The_submit_command_follows_the_verdict(
        string code,
        string problem,
        int exitCode,
        string words
    )
    {
        using var folder = new TemporaryFolder();
        await using var submit = new JudgeProcess(
            [
                "dotnet",
                JudgeProcess.Program,
                "submit",
                problem,
                folder.Write("my \"Lösung\".py", code),
            ],
            new()
            {
                ["JUDGE_SITE"] = course.Server.Address,
                ["JUDGE_TOKEN"] = (await course.NewUserAsync()).Token,
            }
        );

        Assert.Equal(exitCode, await submit.ExitAsync());
        Assert.Contains(words, submit.Output + submit.Errors);
    }
}

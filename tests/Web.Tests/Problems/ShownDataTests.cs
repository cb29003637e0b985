using Judge.Core.Catalogue;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Problems;

[Collection(nameof(Server))]
public class ShownDataTests(Server server)
{
    [Fact]
    public async Task Students_see_what_overrides_an_answer_and_a_hidden_test_only_after_failing_it()
    {
        const string Checker = """
            import sys
            open(sys.argv[3] + 'judgemessage.txt', 'w').write(open(sys.argv[2]).read())
            exit(42 if input() == 'right' else 43)
            """;
        var package = TestPackage
            .Modern("limits: { time_limit: 5 }")
            .With("output_validator/check.py", Checker)
            .WithTest("sample/1", "1", "FOR-THE-CHECKER")
            .With("data/sample/1.out", "FOR-STUDENTS")
            .With("data/sample/1.files/table.txt", "BESIDE-THE-PROGRAM")
            .WithTest("secret/1", "ONCE-FAILED")
            .With("data/secret/1.yaml", "full_feedback: true");
        var room = await Classroom.OpenAsync(server);
        await server.WithDataAsync(
            (_, services) =>
                services
                    .GetRequiredService<Publisher>()
                    .ImportAsync(room.Course, "shown", package.Read())
        );
        var url = $"{room.Url}/problems/shown";
        Assert.Contains("BESIDE-THE-PROGRAM", (await room.Ann.GetAsync(url)).Text);

        var passed = await room.Ann.SubmitAsync(url, "print('right')");
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await room.Ann.GetAsync($"{passed.Path}/tests/secret/1")).Status
        );

        var failed = await room.Ann.SubmitAsync(url, "print('wrong')");
        Assert.Contains(
            "ONCE-FAILED",
            (await room.Ann.GetAsync($"{failed.Path}/tests/secret/1")).Text
        );
        foreach (
            var page in new[] { failed, await room.Ann.GetAsync($"{failed.Path}/tests/sample/1") }
        )
        {
            Assert.Contains("FOR-STUDENTS", page.Text);
            Assert.DoesNotContain("FOR-THE-CHECKER", page.Body);
        }
        Assert.Contains(
            "FOR-THE-CHECKER",
            (await room.Tutor.GetAsync($"{failed.Path}/tests/sample/1")).Text
        );
    }
}

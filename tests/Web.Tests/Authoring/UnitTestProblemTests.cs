namespace Judge.Web.Tests.Authoring;

[Collection(nameof(Server))]
public sealed class UnitTestProblemTests(Server server) : IDisposable
{
    private const string Import = "from numbers_task import triple\n\n";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_tutor_uploads_and_edits_pytest_files_and_a_student_sees_only_the_sample_assertion()
    {
        var room = await Classroom.OpenAsync(server);
        var package = TestPackage
            .Modern()
            .With("starter/numbers_task.py", "def triple(n):\n    pass\n")
            .With(
                "unit_tests/sample/test_shown.py",
                Import + "def test_one():\n    assert triple(1) == 3\n"
            )
            .With(
                "unit_tests/secret/test_more.py",
                Import + "def test_large():\n    assert triple(7777) == 23331\n"
            )
            .With("submissions/accepted/right.py", "def triple(n): return 3 * n");
        var url = $"{room.Url}/problems/triple";
        await using var tutor = await server.OpenAsAsync(room.Tutor, $"{room.Url}/manage");
        await tutor.FollowAsync("Upload a package");
        await tutor
            .Page.GetByLabel("Problem package")
            .SetInputFilesAsync(_folder.WriteZip("triple.zip", package.EntriesUnder("triple")));
        await tutor.PressAsync("Upload and verify");
        await tutor.ShowsAsync("Version 1 passed verification");
        await tutor.Page.GotoAsync($"{url}/edit");
        await tutor.ShowsAsync("tests are the files in unit_tests/");
        await tutor.FillAsync(("Title", "Triple it"));
        await tutor.PressAsync("Save and verify");
        await tutor.ShowsAsync("Version 2 passed verification");
        await tutor.PressAsync("Publish version 2");
        await tutor.ShowsAsync("Version 2 is published.");

        await using var student = await server.OpenAsAsync(room.Ann, url);
        await student.ShowsAsync("assert triple(1) == 3");
        await Expect(student.Page.Locator("[name=language] option")).ToHaveTextAsync(["Python 3"]);
        await Expect(student.Page.Locator("[data-own-input]")).ToHaveCountAsync(0);
        await student.PressAsync("Run on samples");
        await student.ShowsAsync("assert None == 3", "#trial");
        await student.PasteAsync("Your code", "def triple(n): return 3");
        await student.PressAsync("Submit");
        await student.ShowsAsync("50 of 100 points");
        await student.ShowsAsync("secret/test_more.test_large");
        Assert.DoesNotContain("23331", await student.Page.ContentAsync());

        await tutor.Page.GotoAsync(student.Page.Url);
        await tutor.FollowAsync("secret/test_more.test_large");
        await tutor.ShowsAsync("assert 3 == 23331");
    }
}

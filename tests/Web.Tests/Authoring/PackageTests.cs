using System.IO.Compression;
using System.Text.Json.Nodes;
using Judge.Core.Catalogue;
using Judge.Core.Packages;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Authoring;

[Collection(nameof(Server))]
public class PackageTests(Server server)
{
    [Fact]
    public async Task An_uploaded_version_counts_only_once_it_is_published_and_a_discarded_rejudge_changes_nothing()
    {
        var room = await Classroom.OpenAsync(server);
        var submission = await room.Ann.SubmitAsync(room.ProblemUrl, Classroom.Wrong);
        var easier = Classroom
            .Package.WithTest("secret/1", "4", "8")
            .With("statement/problem.en.md", "Second edition.");

        var report = await room.Tutor.SettledAsync(
            (await UploadAsync(room, await ZipAsync(easier), "double")).Path
        );
        Assert.Equal(["Version 2 passed verification"], report.TextsOf("h2[role=status]"));
        Assert.DoesNotContain("Second edition", (await room.Ann.GetAsync(room.ProblemUrl)).Text);
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await room.Ann.GetAsync($"{room.ProblemUrl}/files/2/sample/1.in")).Status
        );
        await room.Tutor.PostAsync(report.Path, "publish");
        Assert.Contains("Second edition", (await room.Ann.GetAsync(room.ProblemUrl)).Text);

        var preview = await room.Tutor.SettledAsync(
            (await room.Tutor.PostAsync(room.SheetUrl, "rejudge")).Path
        );
        Assert.EndsWith("Ann Test WA 0 AC 100", Assert.Single(preview.Rows()));
        Assert.Contains(
            "Apply or discard it first",
            (await room.Tutor.PostAsync(submission.Path, "rejudge")).Refusal
        );
        await room.Tutor.PostAsync(preview.Path, "discard");
        Assert.Equal(
            ["Wrong answer"],
            (await room.Ann.GetAsync(submission.Path)).TextsOf("#verdict")
        );
    }

    [Fact]
    public async Task A_bad_package_is_refused_by_name_and_leaves_no_problem_behind()
    {
        var room = await Classroom.OpenAsync(server);

        Assert.Contains(
            "extra.zip is not a readable zip",
            (await UploadAsync(room, "not a zip"u8.ToArray())).Refusal
        );
        Assert.Contains(
            "problem.yaml",
            (
                await UploadAsync(
                    room,
                    await ZipAsync(Classroom.Package.With("problem.yaml", "name: ["))
                )
            ).Refusal
        );
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await room.Tutor.GetAsync($"{room.Url}/problems/extra/versions")).Status
        );
    }

    [Fact]
    public async Task Editing_a_file_makes_a_version_whose_report_names_a_wrong_example()
    {
        var room = await Classroom.OpenAsync(server);
        var saved = await room.Tutor.PostAsync(
            $"{room.ProblemUrl}/edit-file?path=submissions/accepted/right.py",
            "file",
            ("text", Classroom.Wrong)
        );

        var report = await room.Tutor.SettledAsync(saved.Path);
        Assert.Equal(["Version 2 failed verification"], report.TextsOf("h2[role=status]"));
        Assert.StartsWith("accepted/right.py Not as expected WA", report.Rows()[0]);
        Assert.Single(report.TextsOf("[aria-label='Example solutions'] tbody tr"));
    }

    [Fact]
    public async Task A_refused_draft_keeps_its_uploads_and_a_checker_decides_the_verdict()
    {
        var room = await Classroom.OpenAsync(server);
        const string Checker =
            "return int.TryParse(Console.ReadLine(), out var n) && n > int.Parse(File.ReadAllText(args[0])) ? 42 : 43;";
        (string, object)[] fields =
        [
            ("title", "Larger: yes # or no"),
            ("statement", "Print a larger number."),
            ("time", "1,5"),
            ("memory", 64),
            ("checker", Checker),
            ("subtask", "a"),
        ];
        var refused = await room.Tutor.PostAsync(
            $"{room.Url}/manage/new-problem",
            "problem",
            [.. fields, ("a-files/from windows.txt", "\uFEFF41\r\n"u8.ToArray())]
        );
        Assert.Contains("reference solution is empty", refused.Refusal);

        var kept = refused.Page.QuerySelector("[name=a-files-kept]").GetAttribute("value");
        var saved = await room.Tutor.PostAsync(
            refused.Path,
            "problem",
            [
                .. fields,
                ("a-files-kept", kept),
                ("reference", "Console.WriteLine(int.Parse(Console.ReadLine()) + 1);"),
            ]
        );
        var report = await room.Tutor.SettledAsync(saved.Path);
        Assert.Equal(["Version 1 passed verification"], report.TextsOf("h2[role=status]"));
        await room.Tutor.PostAsync(report.Path, "publish", ("points", 5));

        var url = $"{room.Url}/problems/larger-yes-or-no";
        Assert.Equal(["Larger: yes # or no"], (await room.Ann.GetAsync(url)).TextsOf("h1"));
        Assert.Equal(
            ["Accepted"],
            (await room.Ann.SubmitAsync(url, "print(int(input()) + 50)")).TextsOf("#verdict")
        );
        Assert.Equal(
            ["Wrong answer"],
            (await room.Ann.SubmitAsync(url, "print(input())")).TextsOf("#verdict")
        );
    }

    [Fact]
    public async Task Equal_scores_rank_by_the_cost_that_the_checker_reports()
    {
        var room = await Classroom.OpenAsync(server);
        var package = Classroom
            .Package.With("judge.yaml", "cost: Edges")
            .With(
                "output_validator/check.py",
                "import sys\nopen(sys.argv[3] + 'cost.txt', 'w').write(input())\nsys.exit(42)"
            );
        await server.WithDataAsync(
            (_, services) =>
                services
                    .GetRequiredService<Publisher>()
                    .ImportAsync(room.Course, "double", package.Read())
        );
        await room.Ann.SubmitAsync(room.ProblemUrl, "print(7)");
        await room.Bob.SubmitAsync(room.ProblemUrl, "sum(range(3000000)); print(5)");

        var best = await room.Tutor.GetAsync($"{room.ProblemUrl}/best");
        Assert.Contains("Edges", best.TextsOf("thead th"));
        Assert.Collection(
            best.Rows(),
            row => Assert.StartsWith("1 Bob AC 100 10 ", row),
            row => Assert.StartsWith("2 Ann AC 100 14 ", row)
        );
    }

    [Fact]
    public async Task Export_then_import_loses_nothing()
    {
        var room = await Classroom.OpenAsync(server);
        using var folder = new TemporaryFolder();
        Directory.CreateDirectory(folder["again"]);

        var exported = JsonNode.Parse(
            (
                await server.RunAsync(
                    "export",
                    "stingy-park",
                    folder.Path,
                    "--course",
                    "algorithms",
                    "--json"
                )
            ).Output
        );
        Assert.Equal(
            0,
            (
                await server.RunAsync("import", (string)exported["file"], "--course", room.Slug)
            ).ExitCode
        );
        Assert.Equal(
            0,
            (
                await server.RunAsync(
                    "export",
                    "stingy-park",
                    folder["again"],
                    "--course",
                    room.Slug
                )
            ).ExitCode
        );

        using var first = PackageSource.Open(folder["stingy-park.zip"]);
        using var second = PackageSource.Open(folder["again/stingy-park.zip"]);
        Assert.True(first.ReadProblem() is { IsPrepared: true, Tests.Count: > 20 });
        Assert.Equal(first.Files.ComputeHash(), second.Files.ComputeHash());
        using var downloaded = new ZipArchive(
            await room.Tutor.Http.GetStreamAsync(
                $"{room.Url}/problems/stingy-park/versions/1/package.zip"
            )
        );
        Assert.Equal(first.Files.Paths, downloaded.Entries.Select(entry => entry.FullName));
        Assert.Equal(
            ["Stingy Park"],
            (await room.Ann.GetAsync(room.Url)).TextsOf(".sheet:last-child li a")
        );
        Assert.Equal(2, (await server.RunAsync("export", "stingy-park", folder.Path)).ExitCode);
    }

    private static Task<Reply> UploadAsync(Classroom room, byte[] zip, string slug = "") =>
        room.Tutor.PostAsync(
            $"{room.Url}/manage/upload",
            "upload",
            ("package/extra.zip", zip),
            ("slug", slug)
        );

    private static async Task<byte[]> ZipAsync(TestPackage package)
    {
        using var zip = new MemoryStream();
        await PackageZip.WriteAsync(package.Files, zip);
        return zip.ToArray();
    }
}

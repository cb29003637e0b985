using Judge.Core;
using Judge.Core.Uploads;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Web.Tests.Authoring;

[Collection(nameof(Server))]
public sealed class LargeUploadTests(Server server) : IDisposable
{
    private const string Settings =
        "problem_format_version: 2025-09\nname: Large\nlimits: { time_limit: 1 }";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    /// <summary>Leaves an upload as a site does that is killed after receiving it.</summary>
    internal static Task<int> QueueAsync(
        Server server,
        Classroom room,
        string name,
        string zip,
        int attempts = 0
    ) =>
        server.WithDataAsync(
            async (db, services) =>
            {
                var upload = new PackageUpload
                {
                    CourseId = room.Sheet.CourseId,
                    UserId = room.Tutor.Id,
                    Key = Guid.NewGuid(),
                    FileName = name,
                    Attempts = attempts,
                    Progress = 40,
                    UpdatedAt = DateTimeOffset.UtcNow.AddMinutes(zip is null ? -5 : 0),
                };
                if (zip is not null)
                    File.Copy(
                        zip,
                        $"{services.GetRequiredService<DataFolder>().Subfolder(PackageUpload.FolderName)}/{upload.Key}"
                    );
                db.Uploads.Add(upload);
                await db.SaveChangesAsync();
                return upload.Id;
            }
        );

    [Fact]
    public async Task A_large_package_is_imported_in_the_background_and_its_report_opens()
    {
        var room = await Classroom.OpenAsync(server);
        await using var tab = await server.OpenAsAsync(room.Tutor, $"{room.Url}/manage/upload");
        await tab
            .Page.GetByLabel("Problem package or contest")
            .SetInputFilesAsync(Zip(Package("large", Settings)));
        await tab.PressAsync("Upload and verify");

        await tab.LoadsAsync(@"/problems/large/versions\?number=1$");
        await tab.Page.GoBackAsync();
        await tab.Page.ReloadAsync();
        await tab.ShowsAsync("large.zip: imported");
        await tab.CaptureAsync("upload-recent");
        await Server.UntilAsync(() =>
            server.WithDataAsync(
                (_, services) =>
                    Task.FromResult(
                        Directory.GetFiles(
                            services
                                .GetRequiredService<DataFolder>()
                                .Subfolder(PackageUpload.FolderName)
                        )
                            is []
                    )
            )
        );
    }

    [Fact]
    public async Task A_large_zip_ends_in_its_refusal_its_remarks_or_its_pairing()
    {
        var room = await Classroom.OpenAsync(server);
        async Task<Reply> UploadAsync(params (string, string)[] files)
        {
            var posted = await room.Tutor.PostAsync(
                $"{room.Url}/manage/upload",
                "upload",
                ("package/large.zip", await File.ReadAllBytesAsync(Zip(files)))
            );
            return await room.Tutor.SettledAsync(posted.Path);
        }

        var refused = await UploadAsync(Package("large", "limits: ["));
        var contest = await UploadAsync([.. Package("a", Settings), .. Package("b", "limits: [")]);
        var plain = await UploadAsync(("1.in", Noise()), ("1.out", "2"));

        Assert.Equal(["large.zip was not imported"], refused.TextsOf("#import h2"));
        Assert.StartsWith("problem.yaml, line", refused.TextsOf("#import .alert").Single());
        Assert.Equal(["Took 1 of 2 problems"], contest.TextsOf("#import h2"));
        Assert.StartsWith(
            "b is refused: problem.yaml, line",
            contest.TextsOf("#import .alert").Single()
        );
        Assert.StartsWith($"{room.Url}/manage/upload/tests?", plain.Path);
        Assert.Equal(
            ["large.zip: tests to pair", "large.zip: imported", "large.zip: refused"],
            (await room.Tutor.GetAsync($"{room.Url}/manage/upload")).TextsOf("main .panel li")
        );
        await using var tab = await server.OpenAsAsync(room.Tutor, refused.Path);
        await tab.CaptureAsync("upload-refused");
        await tab.Page.GotoAsync(contest.Path);
        await tab.CaptureAsync("upload-contest");
    }

    [Fact]
    public async Task After_a_restart_an_upload_goes_on_unless_it_was_cut_short_too_often()
    {
        var room = await Classroom.OpenAsync(server);
        var zip = Zip(Package("large", Settings));
        var ids = new[]
        {
            await QueueAsync(server, room, "large.zip", zip, attempts: 1),
            await QueueAsync(server, room, "fatal.zip", zip, attempts: 3),
            await QueueAsync(server, room, "elsewhere.zip", zip: null),
        };
        var urls = Array.ConvertAll(ids, id => $"{room.Url}/manage/upload/{id}");

        await server.RestartAsync();

        Assert.EndsWith(
            "/problems/large/versions?number=1",
            (await room.Tutor.SettledAsync(urls[0])).Path
        );
        Assert.Contains("cut short 3 times", (await room.Tutor.SettledAsync(urls[1])).Text);
        Assert.Equal(
            1,
            await server.WithDataAsync(
                (db, _) =>
                    db.Versions.CountAsync(version =>
                        db.Exercises.Any(own =>
                            own.Id == version.ExerciseId && own.CourseId == room.Sheet.CourseId
                        )
                        && version.Name == "large"
                    )
            )
        );
        await using var tab = await server.OpenAsAsync(room.Tutor, urls[2]);
        await tab.ShowsAsync("It has not advanced for a while");
        await tab.CaptureAsync("upload-progress");
    }

    private static (string, string)[] Package(string name, string settings) =>
        [
            ($"{name}/problem.yaml", settings),
            ($"{name}/statement/problem.en.md", "Print 2."),
            ($"{name}/data/secret/1.in", Noise()),
            ($"{name}/data/secret/1.ans", "2\n"),
        ];

    /// <summary>Text that no zip makes smaller than 600 KB.</summary>
    private static string Noise()
    {
        var bytes = new byte[600_000];
        new Random(1).NextBytes(bytes);
        return Convert.ToBase64String(bytes) + "\n";
    }

    private string Zip((string, string)[] files) =>
        _folder.WriteZip(
            $"{Directory.CreateDirectory(_folder[$"{Guid.NewGuid():N}"]).Name}/large.zip",
            files
        );
}

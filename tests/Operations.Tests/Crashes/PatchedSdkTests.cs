using System.Net;
using Judge.Worker.Languages;

namespace Judge.Operations.Tests.Crashes;

public sealed class PatchedSdkTests
{
    [Fact]
    public async Task A_server_goes_on_serving_and_judging_after_its_runtime_and_SDK_are_replaced()
    {
        using var dotnet = new TemporaryFolder();
        var parts = DotnetSdk
            .Find()!
            .Mounts.Select(mount => Path.GetRelativePath(DotnetSdk.Target, mount.Target));
        await Shell.RunAsync([
            "sh",
            "-c",
            """
            chmod 755 "$0" && cd "$1" && shift || exit
            cp -RLl --parents "$@" "$0" || cp -RL --remove-destination --parents "$@" "$0"
            """,
            dotnet.Path,
            DotnetSdk.Root,
            "shared/Microsoft.AspNetCore.App",
            .. parts,
        ]);
        await using var site = await Installation.CreateAsync();
        await site.ImportAsync();
        var token = await site.EnrolAsync("student");
        await using var server = new SiteProcess(
            site,
            wrapper: ["env", $"PATH={dotnet.Path}:/usr/bin:/bin"]
        );
        await server.UntilServingAsync();

        string[] patched =
        [
            "sdk",
            "packs/Microsoft.NETCore.App.Ref",
            "shared/Microsoft.NETCore.App",
            "shared/Microsoft.AspNetCore.App",
        ];
        foreach (var part in patched)
        {
            var versions = Directory.GetDirectories(dotnet[part], "10.*");
            Directory.Move(versions[0], dotnet[$"{part}/10.0.999"]);
            Array.ForEach(versions[1..], version => Directory.Delete(version, recursive: true));
        }

        using var student = server.ClientOf(token);
        var accepted = await student.PostCodeAsync("Console.Write(\"ok\");", "a.cs");
        var id = (int)(await accepted.ReadAsync(HttpStatusCode.Accepted))["id"]!;
        await site.UntilJudgedAsync(id);
        var result = await site.ResultOfAsync(id);
        Assert.True(result.Verdict == Verdict.AC, result.TutorLog);
        Assert.Equal(".NET SDK 10.0.999", result.Toolchain);
        await student.ReadAsync("/health");
        using var browser = server.ClientOf(null);
        await SiteProcess.SignInAsync(browser, "student");
    }
}

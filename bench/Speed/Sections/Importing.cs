using System.Diagnostics;
using System.IO.Compression;

namespace Judge.Bench.Speed.Sections;

/// <summary>A zip of many small tests, against unzipping it and flushing the disk once.</summary>
internal static class Importing
{
    private const int Tests = 5000;

    public static async Task RunAsync(Workbench bench)
    {
        var site = await bench.SiteAsync();
        var rounds = await bench.RepeatAsync(async () =>
        {
            var name = $"many{Guid.NewGuid():N}";
            var package = Package.Write(
                bench.PathOf(name),
                Enumerable
                    .Range(0, Tests)
                    .Select(number => ($"{name} {number}\n", $"{number} {name}\n"))
            );
            var zip = $"{package.Folder}.zip";
            await ZipFile.CreateFromDirectoryAsync(package.Folder, zip);
            await FlushAsync(zip);

            var clock = Stopwatch.StartNew();
            await ZipFile.ExtractToDirectoryAsync(zip, $"{package.Folder}-unzipped");
            await FlushAsync(zip);
            var floorMs = clock.Elapsed.TotalMilliseconds;

            clock.Restart();
            using var form = new MultipartFormDataContent
            {
                { new StreamContent(File.OpenRead(zip)), "file", $"{name}.zip" },
            };
            using var response = await site.Server.Http.PostAsync(
                $"/api/v1/courses/{Site.Course}/problems",
                form
            );
            response.EnsureSuccessStatusCode();
            return (FloorMs: floorMs, JudgeMs: clock.Elapsed.TotalMilliseconds);
        });
        Report.Table($"Importing {Tests:N0} tests", "Unzip and one flush", "Judge", "Ratio");
        Report.Row(
            rounds.MedianMs(round => round.FloorMs),
            rounds.MedianMs(round => round.JudgeMs),
            $"{rounds.Median(round => round.JudgeMs / round.FloorMs):0.0}"
        );
    }

    private static async Task FlushAsync(string path)
    {
        using var sync = Process.Start("sync", ["--file-system", path]);
        await sync.WaitForExitAsync();
    }
}

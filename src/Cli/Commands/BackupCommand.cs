using System.CommandLine;
using Judge.Cli.Output;
using Judge.Core.Backups;
using Judge.Core.Storage;
using Judge.Worker;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Cli.Commands;

/// <summary><c>judge backup</c> and its reverse, <c>judge restore</c>.</summary>
internal static class BackupCommand
{
    private static readonly Argument<string> Target = new("FILE")
    {
        Description =
            "The zip to write, or a folder for it. It holds password hashes and hidden tests.",
        DefaultValueFactory = _ => ".",
    };
    private static readonly Argument<string> Source = new("FILE")
    {
        Description = "A zip that `judge backup` wrote.",
    };

    private delegate Task<BackupSummary> Transfer(
        JudgeDb db,
        string path,
        Action<int, int> onBlob,
        CancellationToken cancellation
    );

    public static Command Create()
    {
        var command = new Command(
            "backup",
            "Write everything to one file. The site may keep running."
        )
        {
            Target,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        command.SetAction(
            (parsed, cancellation) =>
                RunAsync(
                    parsed,
                    ChoosePath(parsed.GetRequiredValue(Target)),
                    WriteAndRecordAsync,
                    "Wrote",
                    cancellation
                )
        );
        return command;
    }

    public static Command CreateRestore()
    {
        var command = new Command("restore", "Fill a new data folder or database from a backup.")
        {
            Source,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        command.SetAction(
            (parsed, cancellation) =>
                parsed.GetRequiredValue(Source) is var path && File.Exists(path)
                    ? RunAsync(parsed, path, Restoration.RestoreAsync, "Restored", cancellation)
                    : throw new UsageException(
                        $"There is no file {path}. Name a zip that `judge backup` wrote."
                    )
        );
        return command;
    }

    private static async Task<BackupSummary> WriteAndRecordAsync(
        JudgeDb db,
        string path,
        Action<int, int> onBlob,
        CancellationToken cancellation
    )
    {
        var summary = await Backup.WriteAsync(db, path, onBlob, cancellation);
        try
        {
            await new BackupAttempt { At = summary.TakenAt, Path = path }.SaveAsync(db);
        }
        catch (Exception exception) when (exception.IsOfDatabase())
        {
            // An earlier release's database has no such table, and a full disk takes no row. The backup is good.
        }
        return summary;
    }

    private static string ChoosePath(string given)
    {
        var path = Path.GetFullPath(
            Directory.Exists(given)
                ? Path.Combine(
                    given,
                    $"judge-{TimeProvider.System.GetUtcNow():yyyy-MM-dd-HHmmss}.zip"
                )
                : given
        );
        if (File.Exists(path))
            throw new UsageException(
                $"{path} already exists. Choose another name, or name a folder to get a dated one."
            );
        return Directory.Exists(Path.GetDirectoryName(path))
            ? path
            : throw new UsageException(
                $"There is no folder {Path.GetDirectoryName(path)}. Create it first."
            );
    }

    private static async Task<int> RunAsync(
        ParseResult parsed,
        string path,
        Transfer transfer,
        string verb,
        CancellationToken cancellation
    )
    {
        await using var services = new ServiceCollection()
            .AddStorage(parsed.OpenData())
            .BuildServiceProvider();
        BackupSummary summary;
        using (var progress = new ProgressLine(Path.GetFileName(path)))
            summary = await transfer(
                services.GetRequiredService<JudgeDb>(),
                path,
                (done, total) => progress.Report(new WorkProgress("Copying files", done, total)),
                cancellation
            );
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(
                new System.Text.Json.Nodes.JsonObject
                {
                    ["file"] = path,
                    ["takenAt"] = summary.TakenAt,
                    ["rows"] = summary.Rows,
                    ["blobs"] = summary.Blobs,
                }
            );
        else
            Console.WriteLine(
                Terminal.Printable(
                    $"{verb} {path}: {summary.Rows} rows and {summary.Blobs} files as of {summary.TakenAt:u}."
                )
            );
        return ExitCode.Success;
    }
}

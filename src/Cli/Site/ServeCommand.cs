using System.CommandLine;
using Judge.Core;
using Judge.Core.Backups;
using Judge.Core.Catalogue;
using Judge.Core.Configuration;
using Judge.Core.Lti;
using Judge.Core.Storage;
using Judge.Web;
using Judge.Worker;
using Judge.Worker.Queue;
using Judge.Worker.Queue.Background;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Judge.Cli.Site;

internal static class ServeCommand
{
    private static readonly Option<string> Urls = new("--urls")
    {
        Description = "Where to listen. Separate several addresses with semicolons.",
        HelpName = "URL",
        DefaultValueFactory = _ => "http://localhost:5080",
    };
    private static readonly Option<bool> Demo = new("--demo")
    {
        Description = "Add a course with a made-up class, to look around in.",
    };
    private static readonly Option<bool> RequireCode = new("--require-join-code")
    {
        Description = "Let people sign up only with a course's join code.",
    };
    private static readonly Option<bool> NoBundled = new("--no-bundled")
    {
        Description = "Neither install nor update the course that comes with Judge.",
    };

    private static readonly Option<string> SettingsFile = new("--settings")
    {
        Description = "A YAML file with settings for sign-in, mail and a learning platform.",
        HelpName = "FILE",
    };

    private static readonly Option<string> Backups = new("--backups")
    {
        Description = "Write a backup into this folder every day, and check that it restores.",
        HelpName = "DIR",
    };
    private static readonly Option<int> KeepBackups = new("--keep-backups")
    {
        Description = "How many of those stay.",
        HelpName = "N",
        DefaultValueFactory = _ => 14,
    };

    public static Command Create()
    {
        var command = new Command("serve", "Run the site and its workers.")
        {
            Urls,
            Demo,
            RequireCode,
            NoBundled,
            SettingsFile,
            Backups,
            KeepBackups,
            HostOptions.Slots,
            HostOptions.TrustProxy,
            Logs.Format,
            CommonOptions.Data,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        PatchedRuntime.UseWhenNeeded();
        var data = parsed.OpenData();
        var slots = parsed.ReadSlots(minimum: data.Postgres is null ? 1 : 0);
        var supplied = SuppliedSettings.Read(
            parsed.GetValue(SettingsFile),
            Environment.GetEnvironmentVariable
        );
        var backups = ReadBackupSchedule(parsed);
        using var folderLock = FolderLock.TakeForServing(data);
        // The database and the site are slow to start, and need each other only once it listens.
        var settingUp = Task.Run(
            () => SetUpDataAsync(data, hasBundled: !parsed.GetValue(NoBundled)),
            cancellation
        );
        await using var engine = await Engine.StartAsync(data);
        var settings = new SiteSettings(engine.Languages, BundledProblems.Folder)
        {
            SignUpNeedsCode = parsed.GetValue(RequireCode),
            TrustedProxies = parsed.ReadTrustedProxies(),
        };

        // Empty, so that no settings file or variable meant for another program changes the site.
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            }
        );
        builder.WebHost.UseKestrelCore().UseUrls(parsed.GetRequiredValue(Urls));
        builder.Logging.Configure(parsed);
        builder
            .Services.AddRouting()
            .AddSingleton(supplied)
            .AddStorage(data)
            .AddWorkers(engine, slots)
            .AddBackgroundJobs()
            .AddSite(data, settings);
        if (backups is not null)
            builder.Services.AddSingleton(backups);
        await using var app = builder.Build();
        app.UseSite();

        var hasAdmin = await settingUp;
        if (supplied.Values.Count > 0)
            await ApplyAsync(app.Services, supplied);
        var demoNote = parsed.GetValue(Demo) ? await AddDemoAsync(app.Services, settings) : null;
        await ListenAsync(app, parsed.GetRequiredValue(Urls), cancellation);
        var address = app
            .Urls.First()
            .Replace("//[::]", "//localhost")
            .Replace("//0.0.0.0", "//localhost");
        Console.WriteLine($"Judge is running at {address} with its data in {data.Path}");
        if (parsed.ExplainFewSlots() is { } note)
            Console.WriteLine(note);
        if (!hasAdmin)
            Console.WriteLine(
                $"Create the first administrator with this one-time link:\n  {address}{settings.SetupPath}"
            );
        if (demoNote is not null)
            Console.WriteLine(demoNote);
        await app.WaitForShutdownAsync(cancellation);
        return ExitCode.Success;
    }

    private static BackupSchedule? ReadBackupSchedule(ParseResult parsed) =>
        parsed.GetValue(Backups) is not { } folder ? null
        : !Directory.Exists(folder)
            ? throw new UsageException(
                $"There is no folder {folder} for the backups. Create it first."
            )
        : parsed.GetValue(KeepBackups) is > 0 and var keep
            ? new BackupSchedule(Path.GetFullPath(folder), keep)
        : throw new UsageException("--keep-backups must be at least 1.");

    /// <returns>Whether there is an administrator.</returns>
    private static async Task<bool> SetUpDataAsync(DataFolder data, bool hasBundled)
    {
        var storing = hasBundled
            ? BundledCourses.StoreFilesAheadAsync(BundledProblems.Folder, data)
            : Task.CompletedTask;
        await using var installation = await Installation.OpenAsync(data);
        await storing;
        if (hasBundled)
            await installation.Get<BundledCourses>().InstallAsync(BundledProblems.Folder);
        return await installation.Db.Users.AnyAsync(user => user.IsAdmin);
    }

    private static async Task ApplyAsync(IServiceProvider root, SuppliedSettings supplied)
    {
        await using var scope = root.CreateAsyncScope();
        var settings = await scope
            .ServiceProvider.GetRequiredService<SettingOperations>()
            .LoadAsync();
        supplied.RequireComplete(settings);
        if (settings.IsComplete("lti"))
            await scope
                .ServiceProvider.GetRequiredService<PlatformOperations>()
                .AdoptAsync(supplied);
    }

    private static async Task<string?> AddDemoAsync(IServiceProvider root, SiteSettings settings)
    {
        await using var scope = root.CreateAsyncScope();
        return await ActivatorUtilities
            .CreateInstance<DemoCourse>(scope.ServiceProvider, settings)
            .InstallAsync();
    }

    private static async Task ListenAsync(
        WebApplication app,
        string urls,
        CancellationToken cancellation
    )
    {
        try
        {
            await app.StartAsync(cancellation);
        }
        catch (Exception exception)
            when (exception
                    is IOException
                        or FormatException
                        or InvalidOperationException
                        or ArgumentException
                        or System.Net.Sockets.SocketException
            )
        {
            await app.StopAsync(CancellationToken.None);
            var cause = exception.GetBaseException().Message.TrimEnd('.');
            throw new UsageException(
                $"Judge cannot listen on {urls}: {cause}. Give a free address with --urls, "
                    + "as in http://localhost:5081. For HTTPS, put a reverse proxy in front."
            );
        }
    }
}

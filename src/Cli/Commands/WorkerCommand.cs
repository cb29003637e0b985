using System.CommandLine;
using Judge.Core.Storage;
using Judge.Worker;
using Judge.Worker.Queue;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Judge.Cli.Commands;

internal static class WorkerCommand
{
    private static readonly Option<string?> Languages = new("--languages")
    {
        Description = "Take only these of the installed languages, as in cpp,python3.",
        HelpName = "IDS",
    };

    public static Command Create()
    {
        var command = new Command(
            "worker",
            $"Judge for a site on another machine, through the PostgreSQL database in {PostgresAddress.Variable}."
        )
        {
            HostOptions.Slots,
            Languages,
            Logs.Format,
            CommonOptions.Data,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        PatchedRuntime.UseWhenNeeded();
        var slots = parsed.ReadSlots(minimum: 1);
        var data = parsed.OpenData();
        if (data.Postgres is null)
            throw new UsageException(
                $"A worker needs the site's PostgreSQL database: set {PostgresAddress.Variable}. With SQLite, "
                    + "`judge serve` does the judging itself."
            );
        await using var engine = await Engine.StartAsync(data);
        var languages = ChooseLanguages(parsed.GetValue(Languages), engine);
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Logging.Configure(parsed);
        builder.Services.AddStorage(data).AddWorkers(engine, slots, languages);
        using var host = builder.Build();

        await JoinAsync(host.Services, cancellation);
        await host.StartAsync(cancellation);
        Console.Error.WriteLine(
            $"Judging {string.Join(", ", languages)} for {data.Postgres}, {slots} at a time."
        );
        if (parsed.ExplainFewSlots() is { } note)
            Console.Error.WriteLine(note);
        await host.WaitForShutdownAsync(cancellation);
        return ExitCode.Success;
    }

    private static List<string> ChooseLanguages(string? wanted, Engine engine)
    {
        List<string> installed = [.. engine.Languages.Select(language => language.Id)];
        var chosen = wanted?.Split(',', StringSplitOptions.TrimEntries).ToList() ?? installed;
        return chosen.Except(installed).FirstOrDefault() is { } unknown
            ? throw new UsageException(
                $"This machine has no language '{unknown}'. Choose from {string.Join(", ", installed)}."
            )
            : chosen;
    }

    /// <summary>Machines start in any order, so a worker waits for the database and the site.</summary>
    private static async Task JoinAsync(IServiceProvider services, CancellationToken cancellation)
    {
        for (string? lastObstacle = null; ; await Task.Delay(TimeSpan.FromSeconds(1), cancellation))
        {
            var obstacle =
                "The database is not set up for this release yet; `judge serve` does that.";
            try
            {
                await using var scope = services.CreateAsyncScope();
                if (await scope.ServiceProvider.GetRequiredService<JudgeDb>().TryJoinAsync())
                    return;
            }
            catch (UnreachableDatabaseException exception)
            {
                obstacle = exception.Message;
            }
            if (obstacle != lastObstacle)
                Console.Error.WriteLine($"{lastObstacle = obstacle} Waiting.");
        }
    }
}

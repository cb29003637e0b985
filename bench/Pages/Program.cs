// Measures the pages of a large course.
// Usage: dotnet run --project bench/Pages -- [SUBMISSIONS [REQUESTS] | boards | people]
using System.Globalization;
using Judge.Bench.Pages;
using Judge.Bench.Rush;

var folder = Directory.CreateTempSubdirectory("judge-pages-");
try
{
    await using var server = await Server.StartAsync(folder.FullName);
    await (
        args switch
        {
            ["boards"] => OpenBoards.RunAsync(server),
            ["people"] => PeopleList.RunAsync(server),
            _ => ResultPages.RunAsync(server, NumberAt(0) ?? 50_000, NumberAt(1) ?? 100),
        }
    );
}
finally
{
    folder.Delete(recursive: true);
}

int? NumberAt(int index) =>
    index < args.Length ? int.Parse(args[index], CultureInfo.InvariantCulture) : null;

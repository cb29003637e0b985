using System.CommandLine;
using Judge.Bench.Rush;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

var students = new Option<int>("--students") { DefaultValueFactory = _ => 300 };
var seconds = new Option<int>("--seconds")
{
    Description = "Within which they all submit.",
    DefaultValueFactory = _ => 60,
};
var keep = new Option<string?>("--keep")
{
    Description = "A folder in which to keep the class and its tests for the next run.",
};
var verdictOnly = new Option<bool>("--verdict-only") { Description = "Switch explanations off." };
var explanations = new Option<bool>("--explanations")
{
    Description = "In place of the rush, time the explanations of wrong programs, one at a time.",
};
var setUpOnly = new Option<bool>("--set-up-only");
var root = new RootCommand("A class submits just before a deadline, to a real `judge serve`.")
{
    students,
    seconds,
    keep,
    verdictOnly,
    explanations,
    setUpOnly,
};
root.SetAction(async parsed =>
{
    var folder = parsed.GetValue(keep) ?? Directory.CreateTempSubdirectory("judge-rush-").FullName;
    try
    {
        await using var server = await Server.StartAsync(folder);
        await using var services = new ServiceCollection()
            .AddStorage(server.Data)
            .BuildServiceProvider();
        var db = services.GetRequiredService<JudgeDb>();
        var feedback = parsed.GetValue(verdictOnly) ? Feedback.VerdictOnly : Feedback.Explanations;
        await db.Sheets.ExecuteUpdateAsync(set =>
            set.SetProperty(sheet => sheet.Feedback, feedback)
        );
        var classroom = await Classroom.LoadOrSetUpAsync(server, db, parsed.GetValue(students));
        if (parsed.GetValue(explanations))
        {
            await new Explanations(server, db, classroom.Students[0]).RunAsync();
            return 0;
        }
        return
            parsed.GetValue(setUpOnly)
            || await new DeadlineNight(server, db, classroom).RunAsync(
                TimeSpan.FromSeconds(parsed.GetValue(seconds))
            )
            ? 0
            : 1;
    }
    finally
    {
        if (parsed.GetValue(keep) is null)
            Directory.Delete(folder, recursive: true);
    }
});
return await root.Parse(args).InvokeAsync();

using System.CommandLine;
using System.Text.Json.Nodes;
using Judge.Cli.Output;
using Judge.Core.Catalogue;
using Judge.Core.Courses;

namespace Judge.Cli.Site;

internal static class ImportCommand
{
    private static readonly Option<string> CourseSlug = Installation.CourseOption(isRequired: true);

    public static Command Create()
    {
        var command = new Command(
            "import",
            "Publish a package for practice, or a new version of it. It is not verified."
        )
        {
            CommonOptions.Problem,
            CourseSlug,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        using var package = BundledProblems.OpenByNameOrPath(
            parsed.GetRequiredValue(CommonOptions.Problem)
        );
        var problem = package.ReadProblem();
        await using var site = await Installation.OpenAsync(parsed);
        var course = await site.FindCourseAsync(parsed.GetRequiredValue(CourseSlug));
        var exercise = await site.Get<Publisher>()
            .ImportAsync(course, Slug.From(package.Name), problem);
        foreach (var warning in problem.Warnings)
            await Console.Error.WriteLineAsync($"warning: {Terminal.Printable(warning)}");
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(
                new JsonObject
                {
                    ["course"] = course.Slug,
                    ["problem"] = exercise.Slug,
                    ["version"] = exercise.Version!.Number,
                }
            );
        else
            Console.WriteLine(
                $"Published version {exercise.Version!.Number} of {exercise.Slug} at "
                    + $"/courses/{course.Slug}/problems/{exercise.Slug}"
            );
        return ExitCode.Success;
    }
}

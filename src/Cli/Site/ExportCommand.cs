using System.CommandLine;
using System.Text.Json.Nodes;
using Judge.Cli.Output;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Worker;

namespace Judge.Cli.Site;

internal static class ExportCommand
{
    private static readonly Argument<string> Name = new("PROBLEM")
    {
        Description =
            $"With --course, a problem's short name there. Otherwise: {CommonOptions.ProblemDescription}",
    };
    private static readonly Argument<string?> Target = new("FILE")
    {
        Description = "The zip to write; by default the problem's name with .zip.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private static readonly Option<string> CourseSlug = Installation.CourseOption(
        isRequired: false
    );

    public static Command Create()
    {
        var command = new Command(
            "export",
            "Write a problem as a self-contained package, with its generated tests."
        )
        {
            Name,
            Target,
            CourseSlug,
            CommonOptions.Json,
            CommonOptions.Data,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var (name, course) = (parsed.GetRequiredValue(Name), parsed.GetValue(CourseSlug));
        using var package = course is null ? BundledProblems.OpenByNameOrPath(name) : null;
        var problem = package?.ReadProblem() ?? await FindAsync(parsed, course!, name);
        var path = ChoosePath(parsed.GetValue(Target) ?? ".", problem);
        if (!problem.IsPrepared)
        {
            await using var engine = await Engine.StartAsync(parsed.OpenData());
            using var progress = new ProgressLine(problem.Name);
            problem = await engine.PrepareAsync(problem, progress, cancellation);
        }
        await WriteAsync(problem, path, cancellation);
        if (parsed.GetValue(CommonOptions.Json))
            JsonOutput.Write(new JsonObject { ["file"] = path, ["tests"] = problem.Tests.Count });
        else
            Console.WriteLine(
                Terminal.Printable(
                    $"Wrote {path} with {problem.Tests.Count} tests. It holds the hidden ones, "
                        + "so keep it from students."
                )
            );
        return ExitCode.Success;
    }

    private static async Task<Problem> FindAsync(ParseResult parsed, string courseSlug, string name)
    {
        await using var site = await Installation.OpenAsync(parsed);
        var outline = await Outline.LoadAsync(site.Db, (await site.FindCourseAsync(courseSlug)).Id);
        var published = outline
            .Exercises.Where(exercise => exercise.Version is not null)
            .Select(exercise => exercise.Slug);
        return site.Get<ProblemShelf>()
            .Open(
                outline.Find(name)?.Version
                    ?? throw new UsageException(
                        $"{courseSlug} has no published problem '{name}'. It has: {string.Join(", ", published)}."
                    )
            );
    }

    private static string ChoosePath(string given, Problem problem)
    {
        var path = Path.GetFullPath(
            Directory.Exists(given) ? Path.Combine(given, $"{problem.Name}.zip") : given
        );
        return File.Exists(path)
                ? throw new UsageException(
                    $"{path} already exists. Give another name after the problem's, or remove it."
                )
            : Directory.Exists(Path.GetDirectoryName(path)) ? path
            : throw new UsageException(
                $"There is no folder {Path.GetDirectoryName(path)}. Create it first."
            );
    }

    // Under another name until it is whole, so that a failure leaves no zip with tests missing.
    private static async Task WriteAsync(
        Problem problem,
        string path,
        CancellationToken cancellation
    )
    {
        var partial = $"{path}.{Environment.ProcessId}.partial";
        try
        {
            await using (var file = File.Create(partial))
                await PackageZip.WriteAsync(problem.Files, file, cancellation);
            File.Move(partial, path);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}

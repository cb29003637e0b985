using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Judge.Cli.Output;
using Judge.Core.Results;

namespace Judge.Cli.Commands;

internal static class SubmitCommand
{
    private const string TokenVariable = "JUDGE_TOKEN";
    private const int NameWidth = 40;

    private static readonly JsonSerializerOptions Results = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
    };

    private static readonly Argument<string> Problem = new("PROBLEM")
    {
        Description = "The problem's short name, as in its address.",
    };
    private static readonly Argument<string[]> Source = new("FILE")
    {
        Description = "The source file, several, or a zipped project.",
        Arity = ArgumentArity.OneOrMore,
        Validators = { CommonOptions.RefuseOptions },
    };
    private static readonly Option<string> Site = new("--site")
    {
        Description = "The site's address. JUDGE_SITE sets the default.",
        HelpName = "URL",
        DefaultValueFactory = _ =>
            Environment.GetEnvironmentVariable("JUDGE_SITE") is { Length: > 0 } site
                ? site
                : "http://localhost:5080",
    };
    private static readonly Option<string?> Course = new("--course")
    {
        Description = "The course's short name, if you are in several.",
        HelpName = "SLUG",
    };
    private static readonly Option<string?> Language = new("--language")
    {
        Description = "The language, if the file's extension does not tell it, or pypy3.",
        HelpName = "ID",
    };

    public static Command Create()
    {
        var command = new Command(
            "submit",
            $"Send a program to a site and follow its verdict. Needs your token in {TokenVariable}."
        )
        {
            Problem,
            Source,
            Site,
            Course,
            Language,
            CommonOptions.Json,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var files = SubmittedProgram.ReadAll(parsed.GetRequiredValue(Source));
        var token = Environment.GetEnvironmentVariable(TokenVariable)?.Trim();
        if (token is null or "" || !token.All(character => character is > ' ' and < '\x7f'))
            throw new UsageException(
                $"Make a token on your account page of the site, and put it into the variable {TokenVariable}."
            );

        using var site = new SiteClient(parsed.GetRequiredValue(Site), token, cancellation);
        var course = parsed.GetValue(Course) ?? await FindOnlyCourseAsync(site);
        var receipt = await site.SubmitAsync(
            course,
            parsed.GetRequiredValue(Problem),
            files,
            parsed.GetValue(Language)
        );
        Console.Error.WriteLine(
            Terminal.Printable(
                $"Received as submission {receipt["id"]}: {site.Address}{receipt["page"]}"
            )
        );

        var isJson = parsed.GetValue(CommonOptions.Json);
        var final = await FollowAsync(site, (int)receipt["id"]!, showsTests: !isJson);
        var result = final.Deserialize<GradeResult>(Results)!;
        if (isJson)
            JsonOutput.Write(final);
        else
            ResultView.WriteSummary(result);
        return result.Verdict == Verdict.AC ? ExitCode.Success : ExitCode.Failure;
    }

    private static async Task<string> FindOnlyCourseAsync(SiteClient site) =>
        (await site.GetAsync("courses"))["items"]!
            .AsArray()
            .Select(course => (string)course!["slug"]!)
            .ToList() switch
        {
            [var only] => only,
            [] => throw new UsageException("You are in no course. Join one on the site first."),
            var several => throw new UsageException(
                $"Choose a course with --course: {string.Join(", ", several)}."
            ),
        };

    private static async Task<JsonNode> FollowAsync(SiteClient site, int id, bool showsTests)
    {
        var shown = new HashSet<string>();
        int? place = null;
        for (var seen = 0; ; )
        {
            var state = await site.PollAsync($"submissions/{id}?wait=2&seen={seen}");
            if ((int?)state["place"] is { } now && now != place)
                Console.Error.WriteLine($"In the queue, at place {place = now}.");
            var tests = state["tests"].Deserialize<List<TestResult>>(Results)!;
            seen = tests.Count;
            foreach (var test in tests.Where(test => showsTests && shown.Add(test.Name)))
                ResultView.WriteTest(test, NameWidth);
            if ((string?)state["status"] == "done")
                return state;
        }
    }
}

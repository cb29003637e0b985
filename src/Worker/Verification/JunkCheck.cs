using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Problems;
using Judge.Core.Results;
using Judge.Core.Scoring;
using Judge.Core.Sources;

namespace Judge.Worker.Verification;

/// <summary>Submits programs that print nothing or garbage, which a sound checker rejects without crashing.</summary>
internal sealed class JunkCheck(VerificationContext context, Findings findings)
{
    private const int TestsTried = 3;

    /// <summary>Many good checkers trip over bytes that are not text, which honest programs never print.</summary>
    private static readonly (string Name, string Script, bool IsError)[] Junk =
    [
        ("empty output", ":", true),
        ("garbage output", @"printf 'q7#x zz%%s -0x ,;\n(((?\n'", true),
        ("binary output", @"printf '\001\377\000\376\n'", false),
    ];

    private Problem Problem => context.Problem;

    public async Task RunAsync()
    {
        // Empty output may be right for some tests, so it only has to fail on one with a long answer.
        List<TestCase> tests =
        [
            .. Problem
                .Tests.OrderByDescending(test => Problem.AnswerOf(test).Length)
                .ThenBy(test => test.IsSample)
                .Take(TestsTried),
        ];
        var faults = await context.Work.MapAsync("Trying empty and garbage output", Junk, junk =>
            FindFaultAsync(junk.Name, junk.Script, tests)
        );
        foreach (var (junk, fault) in Junk.Zip(faults).DistinctBy(pair => pair.Second))
        {
            if (fault is not null)
                (junk.IsError ? findings.Errors : findings.Warnings).Add(fault);
        }
    }

    private async Task<string?> FindFaultAsync(string name, string script, List<TestCase> tests)
    {
        var source = new ProgramSource(
            name,
            PackageFiles.Empty.With("run", Content.FromText($"#!/bin/sh\n{script}\n"))
        );
        try
        {
            using var solution = new CachedSolution(
                context,
                source,
                context.Languages.Of(source)!,
                TimeSpan.FromSeconds(5)
            );
            var earnsPoints = true;
            foreach (var test in tests)
            {
                var outcome = await solution.RunAsync(test);
                if (outcome.Result.Verdict == Verdict.JE)
                    return $"The checker fails on {name} for {test.Name}. {outcome.Result.CheckerMessage}";
                earnsPoints &=
                    outcome.Result.Verdict == Verdict.AC
                    && (Problem.Minimises || (outcome.Score ?? outcome.Multiplier) != 0);
            }
            var names = string.Join(", ", tests.Select(test => test.Name));
            return earnsPoints
                ? $"The checker accepts {name} on {names}. Make it reject that."
                : null;
        }
        catch (JudgeFailureException failure)
        {
            return failure.Message;
        }
    }
}

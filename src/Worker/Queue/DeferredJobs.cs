using System.Collections.Concurrent;
using Judge.Core.Catalogue;
using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Microsoft.EntityFrameworkCore;

namespace Judge.Worker.Queue;

/// <summary>
/// A job's row names only the submission's language. Its problem may need others, for a checker or a
/// generator; a worker that lacks one leaves the job to a worker that has them all.
/// </summary>
internal sealed class DeferredJobs(
    Engine engine,
    WorkerProfile worker,
    ProblemShelf shelf,
    DbScopes scopes,
    TimeProvider time
)
{
    /// <summary>After this the job is looked at again, in case the other worker has left.</summary>
    private static readonly TimeSpan Duration = TimeSpan.FromMinutes(1);

    private readonly ConcurrentDictionary<long, DateTimeOffset> _deferredAt = [];

    public List<long> JobIds
    {
        get
        {
            foreach (var old in _deferredAt.Where(job => time.GetUtcNow() - job.Value > Duration))
                _deferredAt.TryRemove(old);
            return [.. _deferredAt.Keys];
        }
    }

    public async Task<bool> TryDeferAsync(Job job)
    {
        var needed = ProgramsOf(job, shelf.Open(job.Version))
            .OfType<ProgramSource>()
            .Select(engine.Installed.IdOf)
            .Append(job.Language)
            .OfType<string>()
            .ToHashSet();
        if (needed.IsSubsetOf(worker.Languages))
            return false;
        var offers = await scopes.UseAsync(db =>
            db.Workers.Where(other => other.Slots > 0)
                .Select(other => other.Languages)
                .ToListAsync()
        );
        needed.IntersectWith(offers.SelectMany(languages => languages));
        if (needed.IsSubsetOf(worker.Languages) || !offers.Any(needed.IsSubsetOf))
            return false;
        _deferredAt[job.Id] = time.GetUtcNow();
        return true;
    }

    private static List<ProgramSource?> ProgramsOf(Job job, Problem problem)
    {
        var (programs, recipe) = (problem.Programs, problem.Recipe);
        List<ProgramSource?> judging = [.. programs.Checkers, programs.Grader];
        return job.Kind is JobKind.Grade or JobKind.Try
            ? judging
            :
            [
                .. judging,
                recipe.Generator,
                recipe.Reference,
                recipe.Answers,
                .. programs.InputValidators,
                .. programs.Examples.Select(example => example.Program),
            ];
    }
}

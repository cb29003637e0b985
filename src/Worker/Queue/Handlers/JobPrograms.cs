using Judge.Core.Jobs;
using Judge.Core.Problems;
using Judge.Core.Sources;

namespace Judge.Worker.Queue.Handlers;

internal static class JobPrograms
{
    /// <summary>The program of the job's submission or trial.</summary>
    public static ProgramSource ProgramOf(this Engine engine, Job job, Problem problem)
    {
        var language = engine.Languages.Single(known => known.Id == job.Language);
        if (job.Trial is { } trial)
            return ProgramSource.Submission(
                problem,
                language,
                trial.Code,
                trial.FileName,
                trial.OtherFiles
            );
        var code = job.Judging!.Submission.Code;
        return ProgramSource.Submission(
            problem,
            language,
            code.Text,
            code.FileName,
            code.OtherFiles
        );
    }
}

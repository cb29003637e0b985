using Judge.Core.Jobs;
using Judge.Core.Storage;

namespace Judge.Worker.Queue;

/// <summary>One kind of work, registered under its <see cref="JobKind"/>.</summary>
internal interface IJobHandler
{
    /// <summary>What to announce when the job starts, advances and ends.</summary>
    Topic TopicOf(Job job);

    /// <summary>The job's name in Hangfire's dashboard.</summary>
    string TitleOf(Job job);

    /// <summary>
    /// Does the work, but leaves all writing to the result. After an exception the job is tried again.
    /// </summary>
    Task<JobResult> RunAsync(RunningJob running);

    /// <summary>The result of a job that has used up its attempts.</summary>
    JobResult GiveUp(Job job, string reason);
}

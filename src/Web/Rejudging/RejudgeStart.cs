using System.Linq.Expressions;
using Judge.Core.Submissions;

namespace Judge.Web.Rejudging;

internal static class RejudgeStart
{
    /// <summary>Starts a rejudge and leads to its preview.</summary>
    public static async Task<Outcome> BeginAsync(
        this Rejudger rejudger,
        RequestContext current,
        string subject,
        Expression<Func<Submission, bool>> covers
    )
    {
        var rejudge = await rejudger.StartAsync(
            current.Course,
            current.User,
            subject,
            current.Submissions.Where(covers)
        );
        return new Outcome(Url: $"{current.Course.Url()}/manage/rejudges/{rejudge.Id}");
    }
}

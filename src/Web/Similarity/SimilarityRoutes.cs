using System.Text;
using Judge.Core.Catalogue;
using Judge.Core.Similarity.Checks;
using Judge.Core.Storage;

namespace Judge.Web.Similarity;

/// <summary>Which pairs a tutor may see, and their downloads.</summary>
internal static class SimilarityRoutes
{
    /// <summary>The exercise's pairs. One with an earlier term is only for those who teach that course too.</summary>
    public static IQueryable<SimilarPair> SimilarPairsFor(this JudgeDb db, RequestContext current)
    {
        var (exerciseId, userId, isAdmin) = (
            current.Exercise.Id,
            current.User.Id,
            current.User.IsAdmin
        );
        var taught = db
            .Members.Where(member => member.UserId == userId && member.Role == Role.Tutor)
            .Select(member => member.CourseId);
        return db
            .SimilarPairs.AsNoTracking()
            .Where(pair =>
                pair.ExerciseId == exerciseId
                && (isAdmin || pair.First == null || taught.Contains(pair.First.CourseId))
            );
    }

    public static void MapSimilarityDownloads(this IEndpointRouteBuilder routes)
    {
        var similarity = routes
            .MapGroup(Urls.ProblemRoute + "/similarity")
            .Needs(AccessLevel.Tutor);
        similarity.MapGet(
            "/evidence.html",
            (RequestContext current, JudgeDb db, ProblemShelf shelf) =>
                SendAsync(
                    db.SimilarPairsFor(current).Where(pair => pair.Decision == PairDecision.Kept),
                    "kept-pairs",
                    current,
                    db,
                    shelf
                )
        );
        similarity.MapGet(
            "/{id:int}/evidence.html",
            (int id, RequestContext current, JudgeDb db, ProblemShelf shelf) =>
                SendAsync(
                    db.SimilarPairsFor(current).Where(pair => pair.Id == id),
                    $"pair-{id}",
                    current,
                    db,
                    shelf
                )
        );
    }

    private static async Task<IResult> SendAsync(
        IQueryable<SimilarPair> pairs,
        string name,
        RequestContext current,
        JudgeDb db,
        ProblemShelf shelf
    )
    {
        var evidence = await Evidence.LoadAsync(pairs, current, db, shelf);
        return evidence.Count == 0
            ? Results.NotFound()
            : Results.File(
                Encoding.UTF8.GetBytes(await EvidenceDocument.RenderAsync(evidence, current)),
                "text/html; charset=utf-8",
                $"{current.Course.Slug}-{current.Exercise.Slug}-{name}.html"
            );
    }
}

using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Core.Catalogue;

internal sealed record StoredPackage(Problem Problem, string Manifest);

internal sealed record RefusedPackage(string Name, string Reason)
{
    public override string ToString() => $"{Name} is refused: {Reason}";
}

/// <summary>
/// A contest whose files are stored. That takes long, so it is done before the transaction that adds it to a course.
/// </summary>
/// <param name="Remarks">The refusals, and the warnings about the contest as a whole.</param>
internal sealed record StoredContest(
    string Title,
    IReadOnlyList<StoredPackage> Packages,
    IReadOnlyList<RefusedPackage> Refused,
    IReadOnlyList<string> Remarks
)
{
    /// <param name="store">Stores one package's files, and returns the name of its manifest.</param>
    public static StoredContest Of(PackageSet contest, Func<PackageFiles, string> store)
    {
        var title = UserText.Require(contest.Title, "The contest's title");
        var (stored, refused) = (new List<StoredPackage>(), new List<RefusedPackage>());
        foreach (var location in contest.Packages)
        {
            try
            {
                using var package = contest.OpenPackage(location);
                var problem = package.ReadProblem();
                stored.Add(new StoredPackage(problem, store(problem.Files)));
            }
            catch (PackageException refusal)
            {
                refused.Add(new RefusedPackage(location.Name, refusal.Message));
            }
        }
        return stored.Count > 0
            ? new(
                title,
                stored,
                refused,
                [.. refused.Select(refusal => $"{refusal}"), .. contest.Warnings]
            )
            : throw new RefusedException($"No problem of {contest.Name} can be used. {refused[0]}");
    }
}

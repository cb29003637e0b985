using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Catalogue;

/// <summary>What became of a contest's packages.</summary>
/// <param name="Versions">The newest version of each problem that was taken, in the contest's order.</param>
internal sealed record ImportedContest(
    Sheet Sheet,
    IReadOnlyList<ProblemVersion> Versions,
    IReadOnlyList<RefusedPackage> Refused
);

/// <summary>
/// Brings a contest into a course as a sheet. If the course has a sheet of that title, the contest is
/// added to it, so importing a contest again gives its problems new versions.
/// </summary>
internal sealed class ContestOperations(
    JudgeDb db,
    ProblemShelf shelf,
    Publisher publisher,
    SheetOperations sheets,
    ExerciseOperations exercises
)
{
    /// <summary>Has each problem verified, and publishes none. A new sheet is hidden from students.</summary>
    public Task<ImportedContest> ProposeAsync(Actor actor, StoredContest contest) =>
        AddAsync(actor, contest, isDraft: true, async (sheet, slug, package) =>
        {
            var newest = await db
                .Versions.Where(version =>
                    db.Exercises.Any(exercise =>
                        exercise.Id == version.ExerciseId
                        && exercise.SheetId == sheet.Id
                        && exercise.Slug == slug
                    )
                )
                .OrderByDescending(version => version.Number)
                .FirstOrDefaultAsync();
            return newest?.Manifest == package.Manifest
                ? newest
                : await publisher.ProposeStoredAsync(
                    actor.Course,
                    slug,
                    package.Problem,
                    package.Manifest
                );
        });

    /// <summary>Publishes each problem at once, unverified.</summary>
    /// <param name="isDraft">Whether the sheet must be hidden from students.</param>
    public Task<ImportedContest> ImportAsync(Actor actor, PackageSet contest, bool isDraft) =>
        AddAsync(
            actor,
            StoredContest.Of(contest, shelf.Store),
            isDraft,
            async (sheet, slug, package) =>
            {
                if (isDraft && !sheet.IsDraft)
                    throw new RefusedException(
                        $"The sheet {sheet.Title.Isolated()} exists and is not hidden. Hide it first, or import openly."
                    );
                var exercise = await publisher.ImportStoredAsync(
                    actor.Course,
                    slug,
                    package.Problem,
                    package.Manifest
                );
                return exercise.Version!;
            }
        );

    /// <summary>Publishes several verified versions, all or none.</summary>
    public Task PublishAsync(Actor actor, IReadOnlyList<(Exercise, ProblemVersion)> versions) =>
        db.ChangeAsync(async () =>
        {
            foreach (var (exercise, version) in versions)
                await exercises.PublishAsync(actor, exercise, version);
        });

    private async Task<ImportedContest> AddAsync(
        Actor actor,
        StoredContest contest,
        bool isDraft,
        Func<Sheet, string, StoredPackage, Task<ProblemVersion>> addVersion
    )
    {
        var title = contest.Title;
        return await db.InTransactionAsync(async () =>
        {
            var outline = await Outline.LoadAsync(db, actor.Course.Id);
            var sheet = outline.Sheets.FirstOrDefault(known => known.Title == title)
                ?? await sheets.CreateAsync(actor, new SheetRules(title) { IsDraft = isDraft });
            await db.SaveChangesAsync();
            var versions = new List<ProblemVersion>();
            foreach (var package in contest.Packages)
            {
                var slug = ChooseSlug(package.Problem.Name, sheet, outline, versions);
                versions.Add(await addVersion(sheet, slug, package));
                await db.SaveChangesAsync();
                var exercise = await db.Exercises.FindAsync(versions[^1].ExerciseId);
                await exercises.PlaceAsync(actor, exercise!, new Placement(sheet));
            }
            await db.AuditAsync(
                actor,
                string.Join(
                    '\n',
                    [
                        $"Imported the contest {title.Isolated()}.",
                        .. versions.Select(version => $"{version.Name}: version {version.Number}"),
                        .. contest.Remarks,
                    ]
                )
            );
            return new ImportedContest(sheet, versions, contest.Refused);
        });
    }

    /// <summary>
    /// The package's own name, unless an exercise elsewhere in the course has it: contests often call their
    /// problems a, b and c, and one contest must never replace another's.
    /// </summary>
    private static string ChooseSlug(
        string name,
        Sheet sheet,
        Outline outline,
        List<ProblemVersion> added
    )
    {
        var own = Slug.From(name);
        var candidates = Enumerable
            .Range(1, outline.Exercises.Count + added.Count + 1)
            .Select(number => number == 1 ? own : $"{own[..Math.Min(own.Length, 56)]}-{number}")
            .Where(slug => !added.Exists(version => version.Name == slug))
            .ToList();
        return candidates.First(slug =>
            outline.Find(slug) is not { } known || (known.SheetId == sheet.Id && !known.IsWritten)
        );
    }
}

using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Web.Lab;

namespace Judge.Web.Authoring.Editing;

/// <summary>
/// Reads the problem editor's form. It refuses nothing, and stores uploads at once, so that a refusal later
/// loses nothing.
/// </summary>
/// <param name="saved">What the package holds. A field that the post lacks keeps this value.</param>
internal sealed class DraftForm(Posted form, ProblemDraft saved, BlobStore blobs, SiteSettings site)
{
    public async Task<ProblemDraft> ReadAsync()
    {
        var subtasks = new List<DraftGroup>();
        foreach (var key in Keys("subtask"))
            subtasks.Add(
                await ReadGroupAsync(
                    saved.Subtasks.FirstOrDefault(known => known.Key == key)
                        ?? DraftGroup.Empty(key)
                )
            );
        return saved with
        {
            Title = Line("title", saved.Title),
            Statement = saved.Statement is null ? null : form.Find("statement") ?? saved.Statement,
            Editorial = saved.Editorial is null ? null : form.Find("editorial") ?? saved.Editorial,
            TimeLimit = Line("time", saved.TimeLimit),
            MemoryLimit = Line("memory", saved.MemoryLimit),
            Comparison = saved.Comparison is null ? null : Line("comparison", saved.Comparison),
            Tolerance = Line("tolerance", saved.Tolerance),
            Languages =
            [
                .. site
                    .Languages.Select(language => language.Id)
                    .Where(id => form.Has($"allows-{id}")),
            ],
            Starters = ReadStarters(),
            Reference = ReadProgram("reference", saved.Reference),
            Generator = ReadProgram("generator", saved.Generator),
            Checker = ReadProgram("checker", saved.Checker),
            Validator = ReadProgram("validator", saved.Validator),
            Samples = await ReadGroupAsync(saved.Samples),
            Subtasks = subtasks,
            Moves = saved
                .Groups.SelectMany(group => group.Tests)
                .Where(test => form[test.Key] != "")
                .ToDictionary(test => test.Key, test => form[test.Key]),
            Examples = [.. Keys("example").Select(ReadExample)],
            Studies =
            [
                .. Keys("study")
                    .Select(key =>
                        DraftStudy.Read(form, key) with
                        {
                            Name = saved.Studies.FirstOrDefault(known => known.Key == key)?.Name,
                        }
                    ),
            ],
            NewPictures = await ReadFilesAsync("pictures"),
            NewFiles = await ReadFilesAsync("files"),
            NewFilesFolder = Line("folder", saved.NewFilesFolder),
            Texts =
            [
                .. Keys("open-file")
                    .Select(key => new DraftText(
                        key,
                        form[$"{key}-path"].Trim(),
                        form[$"{key}-text"]
                    )),
            ],
            DeletedFiles = form.All("delete"),
        };
    }

    private IEnumerable<string> Keys(string kind) => form.All(kind).Distinct();

    private string Line(string name, string otherwise) => form.Find(name)?.Trim() ?? otherwise;

    private DraftProgram? ReadProgram(string name, DraftProgram? before) =>
        before is null
            ? null
            : before with
            {
                Language = Line($"{name}-language", before.Language),
                Code = form.Find(name) ?? before.Code,
            };

    private Dictionary<string, DraftProgram> ReadStarters() =>
        site
            .Languages.DistinctBy(language => language.Extensions[0])
            .ToDictionary(
                language => language.Extensions[0],
                language =>
                    ReadProgram(
                        $"starter-{language.Id}",
                        saved.Starters.GetValueOrDefault(language.Extensions[0])
                            ?? new DraftProgram(language.Id, "")
                    )!
            );

    private DraftExample ReadExample(string key) =>
        new(
            key,
            form[$"{key}-name"].Trim(),
            form[$"{key}-language"],
            form[$"{key}-expected"],
            form[$"{key}-code"]
        )
        {
            Path = saved.Examples.FirstOrDefault(known => known.Key == key)?.Path,
        };

    private async Task<DraftGroup> ReadGroupAsync(DraftGroup before) =>
        before with
        {
            Name = Line($"{before.Key}-name", before.Name),
            Points = Line($"{before.Key}-points", before.Points),
            Typed = form[$"{before.Key}-typed"],
            Generated = form[$"{before.Key}-generated"],
            Files = await ReadFilesAsync($"{before.Key}-files", unpacksZips: true),
        };

    /// <summary>Those still ticked, as "hash name", and the new ones, which replace any of the same name.</summary>
    private async Task<List<DraftFile>> ReadFilesAsync(string field, bool unpacksZips = false)
    {
        var files = new List<DraftFile>();
        foreach (var upload in form.Files.GetFiles(field).Where(file => file.FileName != ""))
            files.AddRange(
                await upload.WithPathAsync(path =>
                    Task.FromResult(Store(Path.GetFileName(upload.FileName), path, unpacksZips))
                )
            );
        foreach (var kept in form.All($"{field}-kept"))
        {
            if (
                kept.Split(' ', 2) is [var hash, var name]
                && BlobStore.IsHash(hash)
                && blobs.Contains(hash)
            )
                files.Add(new DraftFile(name, hash));
        }
        return
        [
            .. files
                .DistinctBy(file => file.Name)
                .OrderBy(file => file.Name, StringComparer.Ordinal),
        ];
    }

    private List<DraftFile> Store(string name, string path, bool unpacksZips)
    {
        if (unpacksZips && TestEdits.IsZip(name))
        {
            try
            {
                using var zip = new ZipTree(File.OpenRead(path));
                return
                [
                    .. zip.ReadFolder("")
                        .Select(file => new DraftFile(file.Key, blobs.Add(file.Value).Hash)),
                ];
            }
            catch (Exception exception)
                when (exception is PackageException or InvalidDataException or NotSupportedException
                )
            {
                // It is kept whole, and refused by name once the rest of the form has been read.
            }
        }
        return [new DraftFile(name, blobs.Add(Content.FromFile(path)).Hash)];
    }
}

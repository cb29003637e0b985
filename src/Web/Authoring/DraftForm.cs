using Judge.Core.Blobs;
using Judge.Web.Lab;

namespace Judge.Web.Authoring;

/// <summary>
/// Reads the problem editor's form. It refuses nothing, and stores uploads at once, so that a refusal later
/// loses nothing.
/// </summary>
internal sealed class DraftForm(Posted form, BlobStore blobs)
{
    public async Task<ProblemDraft> ReadAsync(ProblemDraft before)
    {
        var subtasks = new List<DraftGroup>();
        foreach (var key in form.All("subtask").Distinct())
            subtasks.Add(await ReadGroupAsync(key));
        return before with
        {
            Title = form["title"].Trim(),
            Statement = form["statement"],
            Editorial = form["editorial"],
            Pictures = await ReadFilesAsync("pictures"),
            TimeLimit = form["time"].Trim(),
            MemoryLimit = form["memory"].Trim(),
            Tolerance = form["tolerance"].Trim(),
            Reference = form["reference"],
            Generator = form["generator"],
            Checker = form["checker"],
            Validator = form["validator"],
            Samples = await ReadGroupAsync(ProblemDraft.SamplesKey),
            Subtasks = subtasks,
            Studies = [.. form.All("study").Distinct().Select(key => DraftStudy.Read(form, key))],
            Examples =
            [
                .. form.All("example")
                    .Distinct()
                    .Select(key => new DraftExample(
                        key,
                        form[$"{key}-name"].Trim(),
                        form[$"{key}-language"],
                        form[$"{key}-expected"],
                        form[$"{key}-code"]
                    )),
            ],
        };
    }

    private async Task<DraftGroup> ReadGroupAsync(string key) =>
        new(
            key,
            form[$"{key}-name"].Trim(),
            form[$"{key}-points"].Trim(),
            form[$"{key}-typed"],
            form[$"{key}-generated"],
            await ReadFilesAsync($"{key}-files")
        );

    /// <summary>Those still ticked, as "hash name", and the new ones, which replace any of the same name.</summary>
    private async Task<List<DraftFile>> ReadFilesAsync(string field)
    {
        var files = new List<DraftFile>();
        foreach (var upload in form.Files.GetFiles(field).Where(file => file.FileName != ""))
            files.Add(
                new DraftFile(
                    Path.GetFileName(upload.FileName),
                    await upload.WithPathAsync(path =>
                        Task.FromResult(blobs.Add(Content.FromFile(path)).Hash)
                    )
                )
            );
        foreach (var kept in form.All($"{field}-kept"))
        {
            if (
                kept.Split(' ', 2) is [{ Length: 64 } hash, var name]
                && hash.All(char.IsAsciiHexDigitLower)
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
}

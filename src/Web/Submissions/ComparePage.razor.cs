using Judge.Core.Submissions;

namespace Judge.Web.Submissions;

public sealed partial class ComparePage
{
    private readonly List<SubmissionView> _views = [];

    protected override async Task LoadAsync()
    {
        if (
            Http.Request.Query["id"] is not [var first, var second]
            || !int.TryParse(first, out var one)
            || !int.TryParse(second, out var other)
        )
            return;
        foreach (var id in new[] { one, other }.Order())
            _views.Add(
                await SubmissionView.FindAsync(Db, Current, id) ?? throw new NotFoundException()
            );
    }

    /// <summary>Files of the same name. Two single files are compared whatever they were called.</summary>
    private static IEnumerable<(string? Name, string? Before, string? After)> PairFiles(
        SubmittedCode older,
        SubmittedCode newer
    )
    {
        if (older.OtherFiles is null && newer.OtherFiles is null)
            return [(null, older.Text, newer.Text)];
        // A single file without a name stands beside the other submission's first.
        var before = older
            .ListFiles(newer.FileName!)
            .ToDictionary(file => file.Path, file => file.Text);
        var after = newer
            .ListFiles(older.FileName!)
            .ToDictionary(file => file.Path, file => file.Text);
        return after
            .Keys.Union(before.Keys)
            .Select(name =>
                ((string?)name, before.GetValueOrDefault(name), after.GetValueOrDefault(name))
            );
    }

    private static string TitleOf(SubmissionView view, string? name, string? text) =>
        $"Submission {view.Submission.Id}{(name is null ? "" : text is null ? $" has no {name}" : $": {name}")}";
}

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
}

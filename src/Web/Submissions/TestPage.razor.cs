using Judge.Core.Results;
using Judge.Web.Text;

namespace Judge.Web.Submissions;

public sealed partial class TestPage
{
    private SubmissionView _view = null!;
    private TestResult _test = null!;

    [Parameter]
    public int Id { get; set; }

    [Parameter]
    public string Name { get; set; } = "";

    private string Measurements =>
        $"{NumberFormats.Milliseconds(_test.CpuMs)} of CPU time · "
        + $"{NumberFormats.Milliseconds(_test.WallMs)} by the clock · "
        + NumberFormats.Kibibytes(_test.MemoryKiB);

    protected override async Task LoadAsync()
    {
        _view = await SubmissionView.FindAsync(Db, Current, Id) ?? throw new NotFoundException();
        _test = _view.Tests.FirstOrDefault(test =>
            test.Name == Name && (Current.IsStaff || test.IsOpen)
        ) ?? throw new NotFoundException();
    }
}

using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Worker.Building;
using Judge.Worker.Caching;
using Judge.Worker.Languages;

namespace Judge.Worker.Verification;

/// <summary>What every step of preparing or verifying one problem works with.</summary>
internal sealed record VerificationContext(
    Problem Problem,
    Compiler Compiler,
    InstalledLanguages Languages,
    RunCache Cache,
    ParallelWork Work
)
{
    public CancellationToken Cancellation => Work.Cancellation;

    public string Describe(ProgramSource tool) => tool.Describe(Languages.Of(tool));
}

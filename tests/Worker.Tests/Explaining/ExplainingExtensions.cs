using Judge.Core.Results;
using Judge.Worker.Explaining;

namespace Judge.Worker.Tests.Explaining;

internal static class ExplainingExtensions
{
    public static async Task<(GradeResult Result, Explanation Explanation)> ExplainAsync(
        this TestEngine fixture,
        TestPackage package,
        string language,
        string source,
        ExplainOptions? options = null
    )
    {
        var engine = fixture.Engine;
        var problem = await engine.PrepareAsync(package.Read());
        var program = TestEngine.Submission(engine, problem, language, source);
        var result = await engine.GradeAsync(problem, program);
        return (
            result,
            await engine.Explainer.ExplainAsync(problem, program, result, options ?? new(), default)
        );
    }
}

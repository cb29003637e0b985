using Judge.Core.Packages;

namespace Judge.Core.Problems.UnitTests;

/// <summary>A problem's unit tests in one language.</summary>
/// <param name="SampleFiles">What is built with a submission to run the samples. It holds nothing secret.</param>
/// <param name="SecretFiles">What is built with a submission to run the hidden tests.</param>
internal sealed record UnitTestSuite(
    string Language,
    TestGroup Data,
    PackageFiles SampleFiles,
    PackageFiles SecretFiles
)
{
    public const string Folder = "unit_tests";

    /// <summary>Added to the memory limit, for the test framework.</summary>
    public const int ExtraMemoryMiB = 64;

    /// <summary>Added to the time limit, since the framework starts anew for each test.</summary>
    public static readonly TimeSpan ExtraTime = TimeSpan.FromSeconds(2);

    /// <summary>The files with sample tests, which the statement shows.</summary>
    public required IReadOnlyList<string> SampleTestPaths { get; init; }
}

/// <summary>A test method as it was found in a file.</summary>
/// <param name="Id">What the framework's runner is told to run.</param>
internal sealed record TestMethod(string Name, string Id, bool IsSkipped);

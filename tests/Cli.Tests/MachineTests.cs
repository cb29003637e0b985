namespace Judge.Cli.Tests;

/// <summary>Judging under the users, permissions and kernels that people have.</summary>
public sealed class MachineTests(JudgeProgram judge) : IClassFixture<JudgeProgram>, IDisposable
{
    private const string Nobody = "65534";

    /// <summary>Becomes an ordinary user, unless the tests already run as one.</summary>
    private static readonly string[] AsOrdinaryUser = Environment.IsPrivilegedProcess
        ? ["setpriv", "--reuid", Nobody, "--regid", Nobody, "--clear-groups"]
        : [];

    /// <summary>As in a default Docker container, no user namespace can be made in here.</summary>
    private static readonly string[] WithoutUserNamespaces =
    [
        "bwrap",
        "--unshare-user",
        "--disable-userns",
        "--uid",
        "1000",
        "--dev-bind",
        "/",
        "/",
    ];

    // Only its owner may enter it, like a home folder.
    private readonly TemporaryFolder _home = new();

    public void Dispose() => _home.Dispose();

    [Fact]
    public async Task Doctor_finds_containers_and_every_language_working()
    {
        var report = (await judge.RunAsync("doctor", "--json")).Expect(0).Json;
        Assert.True(report.Flag("passed"));
        Assert.Superset(
            new HashSet<string?>
            {
                "Containers",
                "C#",
                "C++20",
                "C",
                "Java",
                "Python 3",
                "Rust",
                "Go",
                "JavaScript",
                "Haskell",
                "F#",
                "Boost.Graph",
                "NumPy",
                "xUnit",
                "JUnit",
                "pytest",
                "doctest",
            },
            report
                .Items("findings")
                .Where(finding => finding.Text("status") == "ok")
                .Select(finding => finding.Text("name"))
                .ToHashSet()
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Judges_from_a_private_folder_under_a_strict_umask_and_leaves_nothing_behind(
        bool isOrdinaryUser
    )
    {
        var problem = Doubling.Package.WriteTo(_home);
        var source = _home.Write("a.cs", "Console.WriteLine(2 * int.Parse(Console.ReadLine()));");
        var temporary = Directory.CreateDirectory(_home["tmp"]);
        await RunToolAsync("cp", "-R", AppContext.BaseDirectory, _home["judge"]);
        if (isOrdinaryUser && Environment.IsPrivilegedProcess)
            await RunToolAsync("chown", "-R", Nobody, _home.Path);

        string[] wrapper =
        [
            .. isOrdinaryUser ? AsOrdinaryUser : [],
            .. new[] { "env", $"HOME={_home.Path}", $"TMPDIR={temporary.FullName}" },
            .. new[] { "sh", "-c", "umask 077; exec \"$@\"", "sh" },
        ];
        var run = await JudgeProgram.RunAsync(
            judge
                .Through(wrapper, _home["judge"], "grade", problem, source, "--data", _home["data"])
                .WithWorkingDirectory(_home.Path)
        );
        Assert.Contains("Passed 3 of 3 tests.", run.Expect(0).Output);
        Assert.Empty(temporary.GetFileSystemInfos("judge-*"));
    }

    [Fact]
    public async Task Without_containers_nothing_is_run_and_the_message_has_the_fix()
    {
        var source = _home.Write("a.py", $"open('{_home["ran"]}', 'w')");
        var grade = await RunWithoutUserNamespacesAsync(
            "grade",
            Doubling.Package.WriteTo(_home),
            source,
            "--json"
        );
        Assert.Contains(
            "user namespaces",
            grade.Expect(1).Json.Text("error"),
            StringComparison.OrdinalIgnoreCase
        );
        Assert.False(File.Exists(_home["ran"]));

        var doctor = await RunWithoutUserNamespacesAsync("doctor", "--json");
        var finding = Assert.Single(doctor.Expect(1).Json.Items("findings"));
        Assert.Equal(("Containers", "failed"), (finding.Text("name"), finding.Text("status")));
        Assert.Contains("user namespaces", finding.Text("fix"), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task Judges_where_proc_is_covered_as_in_the_Compose_files()
    {
        string[] wrapper =
        [
            .. new[] { "bwrap", "--dev-bind", "/", "/" },
            .. new[] { "--bind", "/proc", Directory.CreateDirectory(_home["proc"]).FullName },
            .. new[] { "--ro-bind", "/proc/sys", "/proc/sys" },
        ];
        var source = _home.Write("a.py", "print(2 * int(input()))");

        var run = await JudgeProgram.RunAsync(
            judge.Through(
                wrapper,
                AppContext.BaseDirectory,
                "grade",
                Doubling.Package.WriteTo(_home),
                source
            )
        );

        Assert.Contains("Passed 3 of 3 tests.", run.Expect(0).Output);
    }

    [Fact]
    public async Task A_missing_temporary_folder_is_named()
    {
        var run = await JudgeProgram.RunAsync(
            judge.Through(["env", $"TMPDIR={_home["gone"]}"], AppContext.BaseDirectory, "doctor")
        );
        Assert.Contains("Set TMPDIR", run.Expect(1).Output);
    }

    private static async Task RunToolAsync(string tool, params string[] arguments) =>
        (await JudgeProgram.RunAsync(CliWrap.Cli.Wrap(tool).WithArguments(arguments))).Expect(0);

    private Task<Outcome> RunWithoutUserNamespacesAsync(params string[] arguments) =>
        JudgeProgram.RunAsync(
            judge.Through(WithoutUserNamespaces, AppContext.BaseDirectory, arguments)
        );
}

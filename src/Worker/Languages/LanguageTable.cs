using System.Runtime.InteropServices;
using Judge.Core.Sources;
using Judge.Supervisor.Protocol;
using Judge.Worker.Building;

namespace Judge.Worker.Languages;

/// <summary>Every language that Judge knows, one entry each. Where two claim an extension, the first has it.</summary>
internal static class LanguageTable
{
    private const string SystemPath = "PATH=/usr/bin:/bin";

    private static readonly Architecture Processor = RuntimeInformation.ProcessArchitecture;

    private static readonly string[] Utf8Locale =
    [
        "LANG=C.UTF-8",
        $"LOCPATH={ContainerPaths.Locales}",
    ];

    // Without these, .NET opens a debugger socket in /tmp and maps its code twice through a file.
    private static readonly string[] DotnetEnvironment =
    [
        "DOTNET_EnableDiagnostics=0",
        "DOTNET_EnableWriteXorExecute=0",
    ];

    private static readonly string[] CSharpOptions =
    [
        "-nologo",
        "-noconfig",
        "-utf8output",
        "-codepage:65001",
        "-optimize+",
        "-debug:embedded",
        "-nullable:annotations",
        "-warn:0",
        "-unsafe+",
        "-nowin32manifest",
        "-skipanalyzers+",
        "-out:/results/main.dll",
        "-define:ONLINE_JUDGE;TRACE;RELEASE;NET;NETCOREAPP;NET10_0",
        .. Enumerable.Range(5, 6).Select(version => $"-define:NET{version}_0_OR_GREATER"),
        "{references}",
        "{generators}",
    ];

    private static readonly string[] GccOptions =
    [
        "-O2",
        "-pipe",
        "-pthread",
        "-DONLINE_JUDGE",
        "-fmax-errors=20",
        .. GccSources.OptionsFor(Processor),
    ];

    private static readonly string[] CppOptions = ["-std=gnu++20", .. GccOptions];

    public static Language CSharp { get; } =
        new()
        {
            Info = new LanguageInfo(
                "csharp",
                "C#",
                [".cs"],
                Starters.CSharp,
                TimeSpan.FromSeconds(0.2),
                ExtraMemoryMiB: 64
            ),
            FindToolchain = DotnetSdk.Find,
            HowToInstall = "Install the .NET 10 SDK, not only the runtime.",
            Compile = ["{tool}", "{csc}", .. CSharpOptions, ".judge/usings.cs", "{sources}"],
            CompilerServer =
            [
                "{tool}",
                $"{DotnetSdk.ServerFolder}/Judge.CompilerServer.dll",
                "{cscFolder}",
                .. CSharpOptions,
            ],
            CompileEnvironment =
            [
                .. DotnetEnvironment,
                "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1",
                "DOTNET_TieredPGO=0",
                "DOTNET_gcServer=0",
                "DOTNET_gcConcurrent=0",
            ],
            Run = ["{tool}", "/program/.judge/main.dll"],
            // The collector cannot see the container's limit, and would let garbage grow past it.
            RunEnvironment = [.. DotnetEnvironment, "DOTNET_GCHeapHardLimit={heapHex}"],
            SupportFiles = files =>
                new()
                {
                    ["usings.cs"] = DotnetSdk.ImplicitUsings,
                    ["main.runtimeconfig.json"] = DotnetSdk.RuntimeConfigurationFor(files),
                },
            OutOfMemoryMarks = ["System.OutOfMemoryException", "Out of memory.", "Stack overflow."],
            UncaughtException = CrashReports.DotnetException,
            ByteOrderMarkSigns = ["UTF8", "GetEncoding"],
        };

    public static Language Cpp { get; } =
        new()
        {
            Info = new LanguageInfo(
                "cpp",
                "C++20",
                [".cpp", ".cc", ".cxx", ".c++", ".C"],
                Starters.Cpp,
                TimeSpan.Zero,
                ExtraMemoryMiB: 0
            ),
            FindToolchain = () => Toolchain.OfSystem("g++"),
            HowToInstall = "sudo apt-get install g++ libboost-graph-dev",
            Compile =
            [
                "{tool}",
                .. CppOptions,
                "-o",
                "/results/main",
                "-I.",
                $"-I{PrecompiledHeader.Folder}",
                "-x",
                "c++",
                "{sources}",
            ],
            PrecompileHeader =
            [
                "{tool}",
                .. CppOptions,
                "-o",
                PrecompiledHeader.BuiltPath,
                "-x",
                "c++-header",
                $"{PrecompiledHeader.Folder}/{PrecompiledHeader.Name}",
            ],
            CompileEnvironment = [SystemPath],
            Run = ["/program/.judge/main"],
            RunEnvironment = Utf8Locale,
            Arrange = files => GccSources.AdaptTo(Processor, files),
            OutOfMemoryMarks = ["std::bad_alloc"],
            UncaughtException = CrashReports.CppException,
        };

    public static Language C { get; } =
        new()
        {
            Info = new LanguageInfo("c", "C", [".c"], Starters.C, TimeSpan.Zero, ExtraMemoryMiB: 0),
            FindToolchain = () => Toolchain.OfSystem("gcc"),
            HowToInstall = "sudo apt-get install gcc libc6-dev",
            Compile =
            [
                "{tool}",
                "-std=gnu17",
                .. GccOptions,
                "-o",
                "/results/main",
                "-I.",
                "-x",
                "c",
                "{sources}",
                "-lm",
            ],
            CompileEnvironment = [SystemPath],
            Run = ["/program/.judge/main"],
            RunEnvironment = Utf8Locale,
            Arrange = files => GccSources.AdaptTo(Processor, files),
        };

    public static Language Java { get; } =
        new()
        {
            Info = new LanguageInfo(
                "java",
                "Java",
                [".java"],
                Starters.Java,
                TimeSpan.FromSeconds(0.5),
                ExtraMemoryMiB: 128
            ),
            FindToolchain = Toolchain.OfJava,
            HowToInstall = "sudo apt-get install default-jdk-headless",
            Compile =
            [
                "{tool}",
                "-J-XX:+UseSerialGC",
                "-J-XX:TieredStopAtLevel=1",
                "-J-XX:-UsePerfData",
                "-J-Xss64m",
                "-J-Xmx1g",
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-nowarn",
                "-d",
                "/results",
                "{sources}",
            ],
            CompileEnvironment = ["LC_ALL=C.UTF-8"],
            // A small young generation leaves the old one room for an array as large as the limit.
            Run =
            [
                "{java}",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx{heapMiB}m",
                "-Xmn32m",
                "-Xss{stackMiB}m",
                "-Dfile.encoding=UTF-8",
                "-DONLINE_JUDGE=true",
                "-cp",
                "/program/.judge",
                "{entry}",
            ],
            RunEnvironment = ["LC_ALL=C.UTF-8"],
            OutOfMemoryMarks = ["java.lang.OutOfMemoryError", "java.lang.StackOverflowError"],
            UncaughtException = CrashReports.JavaException,
            CrashedThread = CrashReports.JavaException,
            Arrange = JavaSources.NameAfterPublicTypes,
            FindEntryPoint = JavaClasses.FindMain,
        };

    public static Language Python { get; } =
        new()
        {
            Info = new LanguageInfo(
                "python3",
                "Python 3",
                [".py", ".py3"],
                Starters.Python,
                TimeSpan.FromSeconds(0.2),
                ExtraMemoryMiB: 32
            ),
            FindToolchain = () => Toolchain.OfSystem("python3"),
            HowToInstall = "sudo apt-get install python3",
            Compile =
            [
                "{tool}",
                "-I",
                "-S",
                "-X",
                "utf8",
                "-X",
                "int_max_str_digits=0",
                ".judge/build.py",
                "{sources}",
            ],
            Run = ["{tool}", "-B", "-s", "-X", "utf8", "/program/{entry}"],
            RunEnvironment =
            [
                .. Utf8Locale,
                "PYTHONPATH=/program/.judge",
                "PYTHONINTMAXSTRDIGITS=0",
            ],
            SupportFiles = _ => new() { ["build.py"] = PythonSupport.Build },
            OutOfMemoryMarks = ["\nMemoryError"],
            UncaughtException = CrashReports.PythonException,
            CrashedThread = CrashReports.PythonThread,
            ByteOrderMarkSigns = ["8-sig", "8_sig", "8-SIG"],
            FindEntryPoint = PythonSupport.FindMain,
        };

    public static Language PyPy { get; } =
        Python with
        {
            Info = Python.Info with
            {
                Id = "pypy3",
                Name = "Python 3 (PyPy)",
                ExtraTime = TimeSpan.FromSeconds(0.5),
                ExtraMemoryMiB = 96,
            },
            FindToolchain = () =>
                Toolchain.OfSystem("pypy3") is { } pypy
                    ? pypy with
                    {
                        Description = "PyPy 3",
                    }
                    : null,
            HowToInstall = "sudo apt-get install pypy3",
            // By default the nursery is half the processor's cache, which can exceed the whole limit.
            RunEnvironment =
            [
                .. Python.RunEnvironment,
                "PYPY_GC_NURSERY=4MB",
                "PYPY_GC_MAX={heapMiB}MB",
            ],
        };

    /// <summary>
    /// For a package's own programs that bring <c>build</c> and <c>run</c> scripts. Never offered to
    /// students.
    /// </summary>
    public static Language Scripts { get; } =
        new()
        {
            Info = new LanguageInfo(
                "shell",
                "Shell scripts",
                [".sh"],
                "cat",
                TimeSpan.Zero,
                ExtraMemoryMiB: 0
            ),
            FindToolchain = () => Toolchain.OfSystem("sh"),
            HowToInstall = "sudo apt-get install dash",
            Compile =
            [
                "{tool}",
                "-ec",
                "cp -R /program/. /results; cd /results; if [ -f build ]; then ./build; fi",
            ],
            CompileEnvironment = [SystemPath],
            // Through the shell, which also starts a script that has no #! line.
            Run =
            [
                "{tool}",
                "-c",
                "cd /program/.judge && exec \"$0\" \"$@\"",
                "/program/.judge/{entry}",
            ],
            RunEnvironment = [SystemPath],
            FindEntryPoint = (source, built) =>
                built.Contains(".judge/run") ? "run"
                : source.Files.Paths is [var only] ? only
                : null,
        };

    public static IReadOnlyList<Language> ForSubmissions { get; } =
    [CSharp, Cpp, C, Java, Python, PyPy];
}

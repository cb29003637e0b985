using System.Runtime.InteropServices;
using Judge.Worker.Building;

namespace Judge.Worker.Languages;

/// <summary>The code that an entry of languages.yaml asks for with <c>support</c>, for what data cannot say.</summary>
internal static class LanguageSupport
{
    public static readonly string[] Names = ["csharp", "fsharp", "gcc", "g++", "java", "python"];

    private static readonly Architecture Processor = RuntimeInformation.ProcessArchitecture;

    /// <summary>Whether the toolchain is the SDK that Judge runs on, so that the entry names no tool.</summary>
    public static bool UsesOwnSdk(string? support) => support is "csharp" or "fsharp";

    public static Toolchain? FindToolchain(string? support, string tool) =>
        support switch
        {
            "csharp" => DotnetSdk.Find(),
            "fsharp" => DotnetSdk.FindFSharp(),
            "java" => Toolchain.OfJava(tool),
            "gcc" or "g++" => Toolchain
                .At(tool)
                ?.With("portableOptions", GccSources.OptionsFor(Processor))
                .With("warningOptions", GccSources.WarningOptions)
                .With("headerOption", $"-I{PrecompiledHeader.Folder}"),
            _ => Toolchain.At(tool),
        };

    public static Language AddTo(Language language, string? support) =>
        support switch
        {
            "csharp" => language with
            {
                CompilerServer = CompilerServerFor(language.Compile),
                SupportFiles = files =>
                    new()
                    {
                        ["usings.cs"] = DotnetSdk.ImplicitUsings,
                        ["main.runtimeconfig.json"] = DotnetSdk.RuntimeConfigurationFor(files),
                    },
            },
            "fsharp" => language with
            {
                SupportFiles = files =>
                    new()
                    {
                        ["main.runtimeconfig.json"] = DotnetSdk.RuntimeConfigurationFor(files),
                    },
            },
            "gcc" => language with
            {
                Arrange = files => GccSources.AdaptTo(Processor, files),
                HasGccWarnings = true,
            },
            "g++" => AddTo(language, "gcc") with
            {
                PrecompileHeader = HeaderCommandFor(language.Compile),
                OtherSourceExtensions = [".c"],
            },
            "java" => language with
            {
                Arrange = JavaSources.NameAfterPublicTypes,
                FindEntryPoint = JavaClasses.FindMain,
            },
            "python" => language with
            {
                SupportFiles = _ => new() { ["build.py"] = PythonSupport.Build },
                FindEntryPoint = PythonSupport.FindMain,
            },
            _ => language,
        };

    /// <summary>The server takes the compiler's options, and gets the sources through a pipe.</summary>
    private static string[]? CompilerServerFor(IReadOnlyList<string> compile) =>
        compile.ToArray() is ["{tool}", "{csc}", .. var options, ".judge/usings.cs", "{sources}"]
            ?
            [
                "{tool}",
                $"{DotnetSdk.ServerFolder}/Judge.CompilerServer.dll",
                "{cscFolder}",
                .. options,
            ]
            : null;

    /// <summary>A precompiled header is used only if it was built with the same options.</summary>
    private static string[] HeaderCommandFor(IReadOnlyList<string> compile) =>
        [
            .. compile.TakeWhile(argument => argument != "-o"),
            "-o",
            PrecompiledHeader.BuiltPath,
            "-x",
            "c++-header",
            $"{PrecompiledHeader.Folder}/{PrecompiledHeader.Name}",
        ];
}

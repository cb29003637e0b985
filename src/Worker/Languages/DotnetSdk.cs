using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Worker.Containers;

namespace Judge.Worker.Languages;

/// <summary>The SDK beside the runtime that Judge itself runs on.</summary>
internal static partial class DotnetSdk
{
    public const string Target = "/dotnet";
    public const string ServerFolder = "/judge/compiler";

    /// <summary>The namespaces that <c>dotnet new console</c> imports.</summary>
    public const string ImplicitUsings = """
        global using global::System;
        global using global::System.Collections.Generic;
        global using global::System.IO;
        global using global::System.Linq;
        global using global::System.Net.Http;
        global using global::System.Threading;
        global using global::System.Threading.Tasks;
        """;

    /// <summary>An echo program that uses the features of a typical solution, to warm up the compiler.</summary>
    public const string WarmUpProgram = """
        var lines = new List<string>();
        while (Console.ReadLine() is { } line)
            lines.Add(line);
        var queue = new PriorityQueue<Line, (long, int)>();
        foreach (var (text, index) in lines.Select((text, index) => (text, index)))
            queue.Enqueue(new Line(text.Split(' ').ToArray()), (Math.Max(0L, index), index));
        var output = new System.Text.StringBuilder();
        for (var seen = new Dictionary<int, long[]>(); queue.TryDequeue(out var next, out _); )
            output.AppendLine(seen.Count switch { 0 => next.Join(), var n => $"{n * 0.5:F1}" });
        using var writer = new StreamWriter(Console.OpenStandardOutput());
        writer.Write(output);

        record Line(string[] Words)
        {
            public string Join() => Words.Length > 0 ? string.Join(' ', Words[..^0]) : "";
        }
        """;

    /// <summary>Not resolved through the runtime's own folder, which an upgrade removes.</summary>
    public static string Root { get; } =
        Posix.RealPath(Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory()))!;

    private static bool HasIcu =>
        Directory
            .EnumerateDirectories("/usr/lib", "*-linux-gnu")
            .Any(folder => Directory.EnumerateFiles(folder, "libicuuc.so.*").Any());

    /// <summary>
    /// Without tiers a method is optimised from its first call, so that timings are steady. Culture
    /// data slows down the start and every comparison of strings, so only programs that need it get it.
    /// </summary>
    public static string RuntimeConfigurationFor(PackageFiles files) =>
        $$"""
            {
              "runtimeOptions": {
                "tfm": "net10.0",
                "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" },
                "configProperties": {
                  "System.Globalization.Invariant": {{(
                NeedsCultureData(files) && HasIcu ? "false" : "true"
            )}},
                  "System.Globalization.PredefinedCulturesOnly": false,
                  "System.GC.Concurrent": false,
                  "System.GC.Gen0Size": 8388608,
                  "System.Runtime.TieredCompilation": false
                }
              }
            }
            """;

    public static Toolchain? Find() => Find(Root);

    public static Toolchain? Find(string root)
    {
        if (
            NewestIn(root, "sdk") is not { } sdk
            || NewestIn(root, "packs/Microsoft.NETCore.App.Ref") is not { } pack
        )
            return null;
        IEnumerable<string> Options(string option, string folder, string pattern) =>
            Directory
                .GetFiles($"{root}/{pack}/{folder}", pattern)
                .Order()
                .Select(path => $"-{option}:{Target}{path[root.Length..]}");
        return new Toolchain($".NET SDK {Path.GetFileName(sdk)}", $"{root}/dotnet")
        {
            PartVersions = string.Join(
                ' ',
                pack,
                NewestIn(root, "shared/Microsoft.NETCore.App"),
                $"{File.GetLastWriteTimeUtc($"{root}/{sdk}/Roslyn/bincore/csc.dll"):O}"
            ),
            // Only these parts: in ~/.dotnet the root also holds the user's own files.
            Mounts =
            [
                .. new[]
                {
                    "dotnet",
                    "host",
                    "shared/Microsoft.NETCore.App",
                    $"{sdk}/Roslyn",
                    pack,
                }.Select(part => new Mount($"{root}/{part}", $"{Target}/{part}")),
            ],
            Placeholders = new Dictionary<string, string[]>
            {
                ["tool"] = [$"{Target}/dotnet"],
                ["csc"] = [$"{Target}/{sdk}/Roslyn/bincore/csc.dll"],
                ["cscFolder"] = [$"{Target}/{sdk}/Roslyn/bincore"],
                ["references"] = [.. Options("r", "ref/net10.0", "*.dll")],
                ["generators"] =
                [
                    .. Options("analyzer", "analyzers/dotnet/cs", "System.Text.*.dll"),
                ],
            },
        };
    }

    /// <summary>The same SDK, with its F# compiler.</summary>
    public static Toolchain? FindFSharp()
    {
        var folder = $"{NewestIn(Root, "sdk")}/FSharp";
        if (Find() is not { } sdk || !File.Exists($"{Root}/{folder}/fsc.dll"))
            return null;
        return sdk.With("fsc", $"{Target}/{folder}/fsc.dll")
            .With(
                "references",
                [.. sdk.Placeholders["references"], $"-r:{Target}/{folder}/FSharp.Core.dll"]
            ) with
        {
            Mounts = [.. sdk.Mounts, new Mount($"{Root}/{folder}", $"{Target}/{folder}")],
        };
    }

    private static bool NeedsCultureData(PackageFiles files) =>
        files.Any(file =>
            Path.GetExtension(file.Key) is ".cs" or ".fs"
            && CultureDataUse.IsMatch(file.Value.Excerpt(PackageLimits.TextBytes))
        );

    /// <summary>
    /// A culture other than en-US, whose numbers the invariant culture reads and writes alike; Unicode
    /// normalisation; or a time zone by its Windows name.
    /// </summary>
    [GeneratedRegex(
        """Culture(Info)?(\s+\w+\s*=\s*new)?\s*\((?>\s*)(?!"(?i:en|en-us)?"|\))|\.Normalize\(|Standard Time["]"""
    )]
    private static partial Regex CultureDataUse { get; }

    private static string? NewestIn(string root, string folder) =>
        !Directory.Exists($"{root}/{folder}")
            ? null
            : Directory
                .GetDirectories($"{root}/{folder}", "10.*")
                .Select(path => Path.GetRelativePath(root, path))
                .MaxBy(path =>
                    Version.TryParse(Path.GetFileName(path).Split('-')[0], out var version)
                        ? version
                        : null
                );
}

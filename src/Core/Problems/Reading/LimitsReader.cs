using Judge.Core.Packages;

namespace Judge.Core.Problems.Reading;

internal static class LimitsReader
{
    private const decimal MaxSeconds = 600;
    private const decimal MaxMiB = 65536;

    private static readonly string[] KnownKeys =
    [
        "time_limit",
        "time_multiplier",
        "time_safety_margin",
        "time_multipliers",
        "time_resolution",
        "memory",
        "output",
        "code",
        "compilation_time",
        "compilation_memory",
        "validation_time",
        "validation_memory",
        "validation_output",
        "validation_passes",
    ];

    public static ProblemLimits Read(Package package)
    {
        var limits = package.Settings["limits"];
        package.Warnings.AddRange(limits.UnknownKeyWarnings(KnownKeys));
        var multipliers = limits["time_multipliers"];
        package.Warnings.AddRange(
            multipliers.UnknownKeyWarnings("ac_to_time_limit", "time_limit_to_tle")
        );
        return new ProblemLimits
        {
            Time = ReadTimeLimit(package),
            MemoryMiB = MiB(limits["memory"]),
            OutputBytes = (long)((limits["output"].NumberBetween(0.001m, 2047) ?? 8) * (1 << 20)),
            OutputIncludesErrors = !package.IsLegacy,
            CodeBytes = (int)(limits["code"].NumberBetween(1, 8192) ?? 128) << 10,
            CompilationTime = Seconds(limits["compilation_time"]) ?? TimeSpan.FromSeconds(60),
            CompilationMemoryMiB = MiB(limits["compilation_memory"]),
            ValidationTime = Seconds(limits["validation_time"]) ?? TimeSpan.FromSeconds(60),
            ValidationMemoryMiB = MiB(limits["validation_memory"]),
            ValidationPasses = (int)(limits["validation_passes"].NumberBetween(1, 1000) ?? 2),
            AcceptedMargin = Factor(multipliers["ac_to_time_limit"].Or(limits["time_multiplier"]))
                ?? (package.IsLegacy ? 5 : 2),
            SlowMargin = Factor(multipliers["time_limit_to_tle"].Or(limits["time_safety_margin"]))
                ?? (package.IsLegacy ? 2 : 1.5),
            TimeResolution = Seconds(limits["time_resolution"]) ?? TimeSpan.FromSeconds(1),
        };
    }

    private static TimeSpan? ReadTimeLimit(Package package)
    {
        var declared = package.Settings["limits"]["time_limit"].Or(package.Ini["timelimit"]);
        var limit = Seconds(declared);
        var fromFile = Seconds(Setting.Read(package.Files, ".timelimit"));
        if (limit is not null && fromFile is not null && limit != fromFile)
            throw declared.Fault(
                $"is {limit.Value.TotalSeconds} s, but .timelimit says {fromFile.Value.TotalSeconds} s. "
                    + "Keep one of them"
            );
        if (Seconds(package.Ini["timelimit"]) is { } fromIni && fromIni != limit)
            package.Warnings.Add(
                package
                    .Ini["timelimit"]
                    .Describe("was ignored, because problem.yaml has a time_limit")
            );
        return limit ?? fromFile;
    }

    private static TimeSpan? Seconds(Setting setting) =>
        setting.NumberBetween(0.001m, MaxSeconds) is { } seconds
            ? TimeSpan.FromMilliseconds((long)(seconds * 1000))
            : null;

    private static int MiB(Setting setting) => (int)(setting.NumberBetween(1, MaxMiB) ?? 2048);

    private static double? Factor(Setting setting) => (double?)setting.NumberBetween(1, 1000);
}

using Judge.Core;
using Judge.Worker.Containers;
using Judge.Worker.Languages;
using Judge.Worker.UnitTests;

namespace Judge.Worker.Diagnosis;

/// <summary>Checks that this machine can judge, by trying it.</summary>
public static class Doctor
{
    public static async IAsyncEnumerable<Finding> ExamineAsync(DataFolder data)
    {
        var (engine, failure) = await TryStartAsync(data);
        if (engine is null)
        {
            var lines = failure.Split('\n', 2);
            yield return new Finding(
                "Containers",
                FindingStatus.Failed,
                lines[0],
                lines.ElementAtOrDefault(1)
            );
            yield break;
        }

        await using (engine)
        {
            yield return new Finding(
                "Containers",
                FindingStatus.Ok,
                "bubblewrap makes user, mount, PID, IPC, UTS and network namespaces, "
                    + (
                        Environment.IsPrivilegedProcess
                            ? "each container under a user id of its own"
                            : "under your user id"
                    )
            );
            yield return ExamineCgroups(engine.Host.Cgroups);
            yield return ExamineMemory();
            foreach (var language in engine.Installed.Known)
            {
                yield return await ExamineAsync(engine, language);
                if (engine.Installed.Find(language.Info.Id) is not { } installed)
                    continue;
                foreach (var library in language.Libraries)
                    yield return await ExamineAsync(engine, installed, library);
                foreach (
                    var framework in Framework.All.Where(known =>
                        known.Language == language.Info.Id
                    )
                )
                    yield return Examine(framework);
            }
            if (engine.Installed.Find(LanguageTable.CSharp.Info.Id) is not null)
                yield return ExamineWarmCompiler(engine);
        }
    }

    private static async Task<(Engine?, string Failure)> TryStartAsync(DataFolder data)
    {
        try
        {
            return (await Engine.StartAsync(data), "");
        }
        catch (ContainerException failure)
        {
            return (null, failure.Message);
        }
    }

    private static Finding ExamineCgroups(CgroupParent? cgroups) =>
        cgroups is not null
            ? new Finding(
                "Memory limits",
                FindingStatus.Ok,
                $"enforced by cgroups (version {(cgroups.IsVersion2 ? 2 : 1)})"
            )
            : new Finding(
                "Memory limits",
                FindingStatus.Warning,
                "no writable cgroup, so memory is limited by polling every 10 ms; "
                    + "a hostile program could use more than its limit",
                Bubblewrap.IsInDocker
                    ? "Docker gives none, but caps the whole container. For exact limits, "
                        + "run Judge as a systemd service."
                    : "Give Judge a cgroup of its own: systemd-run "
                        + (Environment.IsPrivilegedProcess ? "" : "--user ")
                        + "--scope -p Delegate=yes ./judge serve"
            );

    private static Finding ExamineMemory()
    {
        var usableMiB = MachineMemory.UsableBytes >> 20;
        const int neededMiB = MachineMemory.ReservedMiB + MachineMemory.SlotMiB;
        return usableMiB >= neededMiB
            ? new Finding(
                "Memory",
                FindingStatus.Ok,
                $"{usableMiB} MiB and {Environment.ProcessorCount} cores, "
                    + $"so --slots defaults to {MachineMemory.DefaultSlots}"
            )
            : new Finding(
                "Memory",
                FindingStatus.Warning,
                $"{usableMiB} MiB, so a program that uses the default limit of 2048 MiB cannot be judged",
                $"Give Judge {neededMiB} MiB or more, or keep the problems' memory limits well below what it has."
            );
    }

    private static Finding Examine(Framework framework) =>
        framework.IsInstalled
            ? new Finding(framework.Name, FindingStatus.Ok, "it is installed")
            : new Finding(
                framework.Name,
                FindingStatus.Warning,
                "not installed, which matters only to problems with such unit tests",
                framework.HowToInstall
            );

    private static Finding ExamineWarmCompiler(Engine engine) =>
        engine.WarmCompilers.Idle.Count > 0
            ? new Finding("Warm C# compiler", FindingStatus.Ok, "it stays running between builds")
            : new Finding(
                "Warm C# compiler",
                FindingStatus.Warning,
                "it does not run, so each C# build takes a second or two longer",
                "Install the .NET SDK that Judge was built with, or a newer one."
            );

    private static async Task<Finding> ExamineAsync(
        Engine engine,
        InstalledLanguage language,
        Library library
    ) =>
        await engine.Probe.TryAsync(language, $"{library.Use}\n{language.Info.Starter}") is null
            ? new Finding(
                library.Name,
                FindingStatus.Ok,
                $"programs in {language.Info.Name} can use it"
            )
            : new Finding(
                library.Name,
                FindingStatus.Warning,
                $"programs in {language.Info.Name} cannot use it",
                library.HowToInstall
            );

    private static async Task<Finding> ExamineAsync(Engine engine, Language language)
    {
        if (engine.Installed.Find(language.Info.Id) is not { } installed)
            return new Finding(
                language.Info.Name,
                FindingStatus.Warning,
                "not installed, so students are not offered it",
                language.HowToInstall
            );
        return await engine.Probe.FindFaultAsync(installed) is { } fault
            ? new Finding(
                language.Info.Name,
                FindingStatus.Failed,
                fault,
                $"Make sure that every user can read {installed.Toolchain.Executable} and its files, "
                    + $"or install it again: {language.HowToInstall}"
            )
            : new Finding(
                language.Info.Name,
                FindingStatus.Ok,
                $"{installed.Toolchain.Description} builds and runs an echo program"
            );
    }
}

using Judge.Supervisor.Protocol;

namespace Judge.Worker.Containers;

/// <summary>The command line that makes a container.</summary>
internal static class Bubblewrap
{
    public const string Executable = "/usr/bin/bwrap";

    /// <summary>
    /// Programs, libraries and time zones. People keep their own files in /usr/local, /usr/src and
    /// the rest of /usr/share, so those are left out.
    /// </summary>
    private static readonly string[] SystemPaths =
    [
        "/usr/bin",
        "/usr/lib",
        "/usr/lib64",
        "/usr/libexec",
        "/usr/include",
        "/usr/share/zoneinfo",
        "/bin",
        "/lib",
        "/lib64",
        "/etc/alternatives",
        "/etc/ld.so.cache",
    ];

    private static readonly string[] Devices =
    [
        "/dev/null",
        "/dev/zero",
        "/dev/random",
        "/dev/urandom",
    ];

    private static readonly string[] FixedArguments =
    [
        "--unshare-user",
        "--unshare-pid",
        "--unshare-ipc",
        "--unshare-uts",
        "--unshare-net",
        "--unshare-cgroup-try",
        // This writes to /proc/sys, which Docker mounts read-only. The filters refuse user namespaces as well.
        .. IsReadOnlyMount("/proc/sys") ? [] : new[] { "--disable-userns" },
        "--cap-drop",
        "ALL",
        "--uid",
        "65534",
        "--gid",
        "65534",
        "--hostname",
        "judge",
        "--new-session",
        "--as-pid-1",
        "--clearenv",
        "--seccomp",
        "4",
        .. SystemPaths
            .Where(Path.Exists)
            .SelectMany(path =>
                new FileInfo(path).LinkTarget is { } target
                    ? new[] { "--symlink", target, path }
                    : ["--ro-bind", path, path]
            ),
        .. Devices.SelectMany(device => new[] { "--dev-bind", device, device }),
        "--symlink",
        "/proc/self/fd",
        "/dev/fd",
        "--symlink",
        "/proc/self/fd/0",
        "/dev/stdin",
        "--symlink",
        "/proc/self/fd/1",
        "/dev/stdout",
        "--symlink",
        "/proc/self/fd/2",
        "/dev/stderr",
        "--proc",
        "/proc",
        "--remount-ro",
        "/proc",
    ];

    public static bool IsInDocker => File.Exists("/.dockerenv");

    // --die-with-parent is left out on purpose: it fires when the starting *thread* ends, which a
    // pool thread does when idle. The supervisor ends when its channel closes instead.
    public static IEnumerable<string> Command(IEnumerable<Mount> mounts, int scratchMiB) =>
        [
            Executable,
            .. FixedArguments,
            .. ContainerPaths.Writable.SelectMany(path =>
                new[] { "--size", $"{(long)scratchMiB << 20}", "--tmpfs", path }
            ),
            .. mounts.SelectMany(mount => new[] { "--ro-bind", mount.Source, mount.Target }),
            "--remount-ro",
            "/",
            "--chdir",
            "/",
            ContainerPaths.Supervisor,
            "supervise",
        ];

    /// <summary>The next step for someone whose bubblewrap has printed the given error.</summary>
    public static string Advise(
        string error,
        Func<string, string?> readKernelSetting,
        bool isInDocker = false
    ) =>
        error switch
        {
            _ when error.Contains("start bubblewrap") =>
                "Install it: sudo apt-get install bubblewrap",
            _ when error.Contains("Unknown option") =>
                "Judge needs bubblewrap 0.8 or later, as in Debian 12 and Ubuntu 24.04. On Ubuntu 22.04, "
                    + "download Debian 12's bubblewrap package and install it: "
                    + "sudo apt-get install ./bubblewrap_0.8*.deb",
            _ when error.Contains("Can't find source path") || error.Contains("No such file") =>
                "A file that the container needs has gone, as happens during an upgrade. If this repeats, "
                    + "run `judge doctor`.",
            _ when isInDocker && IsDeniedByAppArmor(error, readKernelSetting) =>
                "AppArmor restricts user namespaces on the host, as Ubuntu does by default. "
                    + "Run this on the host, in the folder docker/, and start again:\n"
                    + "  sudo cp judge.apparmor /etc/apparmor.d/judge-docker\n"
                    + "  sudo apparmor_parser --replace /etc/apparmor.d/judge-docker\n"
                    + "  echo JUDGE_APPARMOR=judge-docker >>.env",
            _ when IsDeniedByAppArmor(error, readKernelSetting) =>
                "AppArmor restricts user namespaces on this machine, as Ubuntu does by default. "
                    + "Allow them for bubblewrap:\n"
                    + $"  echo 'abi <abi/4.0>, profile judge-bwrap {Executable} flags=(unconfined) {{ userns, "
                    + $"}}' | sudo tee /etc/apparmor.d/judge-bwrap\n"
                    + "  sudo apparmor_parser --replace /etc/apparmor.d/judge-bwrap",
            _ when readKernelSetting("kernel/unprivileged_userns_clone") == "0" =>
                "User namespaces are switched off. Switch them on: sudo sysctl kernel.unprivileged_userns_clone=1",
            _ when readKernelSetting("user/max_user_namespaces") == "0" =>
                "User namespaces are switched off. Switch them on: sudo sysctl user.max_user_namespaces=15000",
            _ when error.Contains("execvp") =>
                "The temporary folder does not allow running programs. Set TMPDIR to one that does.",
            _ =>
                "Judge must be allowed to create user namespaces and to mount /proc. Inside Docker, "
                    + "the default seccomp profile and masked paths forbid both.",
        };

    /// <summary>
    /// AppArmor either refuses the namespace, or every privileged step in it, of which these come first.
    /// </summary>
    private static bool IsDeniedByAppArmor(string error, Func<string, string?> readKernelSetting) =>
        readKernelSetting("kernel/apparmor_restrict_unprivileged_userns") == "1"
        && (
            error.Contains("setting up uid map")
            || error.Contains("RTM_NEW")
            || error.Contains("namespace failed: Permission denied")
        );

    // In mountinfo, field 4 is the place and field 5 starts with ro or rw.
    private static bool IsReadOnlyMount(string path) =>
        File.ReadLines("/proc/self/mountinfo")
            .Select(line => line.Split(' '))
            .Any(mount => mount[4] == path && mount[5].Split(',')[0] == "ro");

    public static string? ReadKernelSetting(string name) =>
        File.Exists($"/proc/sys/{name}") ? File.ReadAllText($"/proc/sys/{name}").Trim() : null;
}

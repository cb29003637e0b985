using static Judge.Worker.Containers.SeccompBuilder;

namespace Judge.Worker.Containers;

/// <summary>
/// The container as a whole may make only the calls listed here. That leaves out network sockets,
/// io_uring, keyrings, ptrace, bpf, mounts, namespaces and foreign ABIs, and also everything that
/// could hold state from one run to the next: System V IPC, message queues, extended attributes.
/// Each run adds a short second filter.
/// </summary>
internal sealed class SyscallFilters
{
    /// <summary>SIGSYS, of which a submission dies if it allocates more than the machine has.</summary>
    public const int HugeAllocationSignal = 31;

    private const string Allowed = """
        read readv pread64 preadv preadv2 write writev pwrite64 pwritev pwritev2
        lseek sendfile splice copy_file_range fsync fdatasync fadvise64 readahead
        open openat creat close close_range dup dup2 dup3 pipe pipe2 fcntl flock ioctl
        stat lstat fstat newfstatat statx statfs fstatfs access faccessat faccessat2
        readlink readlinkat getdents getdents64 getcwd chdir fchdir mkdir mkdirat rmdir
        unlink unlinkat rename renameat renameat2 link linkat symlink symlinkat
        truncate ftruncate fallocate chmod fchmod fchmodat fchmodat2 chown fchown lchown fchownat
        umask mknod mknodat utime utimes utimensat futimesat
        brk mmap munmap mremap mprotect madvise msync mincore mlock munlock membarrier get_mempolicy
        poll ppoll select pselect6 epoll_create epoll_create1 epoll_ctl epoll_wait epoll_pwait epoll_pwait2
        eventfd eventfd2 socketpair sendmsg recvmsg sendto recvfrom shutdown getsockname getsockopt
        clone fork vfork execve exit exit_group wait4 waitid pidfd_open setsid setpgid getpgid getpgrp getsid
        getpid getppid gettid getuid geteuid getgid getegid getresuid getresgid getgroups capget
        arch_prctl prctl set_tid_address set_robust_list rseq futex restart_syscall seccomp
        sched_yield sched_getaffinity sched_setaffinity sched_getparam sched_getscheduler
        sched_get_priority_max sched_get_priority_min getpriority getcpu
        getrlimit setrlimit prlimit64 getrusage times sysinfo uname getrandom
        rt_sigaction rt_sigprocmask rt_sigreturn rt_sigpending rt_sigsuspend rt_sigtimedwait sigaltstack
        kill tkill tgkill pause
        time gettimeofday clock_gettime clock_getres nanosleep clock_nanosleep alarm getitimer setitimer
        timer_create timer_settime timer_gettime timer_getoverrun timer_delete
        timerfd_create timerfd_settime timerfd_gettime
        """;

    private const ulong CLONE_THREAD = 0x10000;
    private const ulong CLONE_NEWUSER = 0x10000000;
    private const ulong PROT_WRITE = 2;
    private const ulong MAP_NORESERVE = 0x4000;
    private const ulong AF_UNIX = 1;
    private const ulong SupervisorProcess = 1;

    public byte[] Container { get; } = BuildContainerFilter();

    /// <summary>For submissions, which may start threads but not processes.</summary>
    public byte[] SingleProcess { get; } = BuildRunFilter(mayStartProcesses: false);

    /// <summary>For compilers and a problem's own programs.</summary>
    public byte[] ManyProcesses { get; } = BuildRunFilter(mayStartProcesses: true);

    private static byte[] BuildContainerFilter()
    {
        using var filter = new SeccompBuilder(FailAsUnknown);
        foreach (var syscall in Allowed.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
            filter.Add(Allow, syscall);
        return filter.Build();
    }

    private static byte[] BuildRunFilter(bool mayStartProcesses)
    {
        using var filter = new SeccompBuilder(Allow);
        filter.Add(FailAsForbidden, "socketpair", Condition.NotEqual(0, AF_UNIX));

        // Only the supervisor needs it.
        filter.Add(FailAsUnknown, "seccomp");

        // Programs ask for a larger stack or a higher priority, and many crash if that is refused.
        filter.Add(Ignore, "setrlimit");
        filter.Add(Ignore, "prlimit64", Condition.Equal(0, 0), Condition.NotEqual(2, 0));
        filter.Add(Ignore, "setpriority");

        // The next run would inherit what these did to the supervisor.
        filter.Add(FailAsForbidden, "prlimit64", Condition.NotEqual(0, 0));
        filter.Add(
            FailAsForbidden,
            "sched_setaffinity",
            Condition.Masked(0, uint.MaxValue, SupervisorProcess)
        );
        if (mayStartProcesses)
        {
            filter.Add(FailAsForbidden, "clone", Condition.Masked(0, CLONE_NEWUSER, CLONE_NEWUSER));
            return filter.Build();
        }

        filter.Add(FailAsForbidden, "fork");
        filter.Add(FailAsForbidden, "vfork");
        // The kernel gives a thread no user namespace of its own.
        filter.Add(FailAsForbidden, "clone", Condition.Masked(0, CLONE_THREAD, 0));

        // The kernel would refuse this allocation, and a C program would then crash on a null
        // pointer. Dying of SIGSYS instead lets the verdict name the real cause.
        filter.Add(
            KillProcess,
            "mmap",
            Condition.Greater(1, (ulong)MachineMemory.TotalBytes),
            Condition.Masked(2, PROT_WRITE, PROT_WRITE),
            Condition.Masked(3, MAP_NORESERVE, 0)
        );
        return filter.Build();
    }
}

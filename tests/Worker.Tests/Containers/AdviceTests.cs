using Judge.Worker.Containers;

namespace Judge.Worker.Tests.Containers;

public class AdviceTests
{
    [Theory]
    [InlineData(
        "Could not start bubblewrap: No such file or directory.",
        "",
        "",
        "apt-get install bubblewrap"
    )]
    [InlineData("bwrap: Unknown option --disable-userns", "", "", "0.8 or later")]
    [InlineData(
        "bwrap: setting up uid map: Permission denied",
        "kernel/apparmor_restrict_unprivileged_userns",
        "1",
        "apparmor_parser"
    )]
    [InlineData(
        "bwrap: No permissions to create new namespace",
        "kernel/unprivileged_userns_clone",
        "0",
        "unprivileged_userns_clone=1"
    )]
    [InlineData(
        "bwrap: Creating new namespace failed",
        "user/max_user_namespaces",
        "0",
        "max_user_namespaces="
    )]
    [InlineData("bwrap: Can't find source path /sdk: No such file or directory", "", "", "upgrade")]
    [InlineData("bwrap: Can't mount proc on /newroot/proc", "", "", "Docker")]
    public void Each_known_cause_gets_its_fix(
        string error,
        string setting,
        string value,
        string fix
    ) => Assert.Contains(fix, Bubblewrap.Advise(error, name => name == setting ? value : null));

    [Theory]
    [InlineData(
        "bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted",
        true,
        "JUDGE_APPARMOR"
    )]
    [InlineData(
        "bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted",
        false,
        "judge-bwrap"
    )]
    [InlineData("bwrap: execvp /supervisor: Permission denied", false, "TMPDIR")]
    [InlineData(
        "bwrap: Can't mount proc on /newroot/proc: Operation not permitted",
        true,
        "masked paths"
    )]
    public void AppArmor_is_blamed_only_for_its_own_errors(
        string error,
        bool isInDocker,
        string fix
    ) =>
        Assert.Contains(
            fix,
            Bubblewrap.Advise(error, name => name.Contains("apparmor") ? "1" : null, isInDocker)
        );
}

namespace Judge.Core.Packages.Importing;

/// <summary>
/// Shell scripts that make testlib's programs follow the package format. With them in the package, an
/// exported problem also works on other judges.
/// </summary>
internal static class TestlibScripts
{
    private const string Start = """
        #!/bin/sh
        here=$(dirname "$0")

        """;

    private const string Conclude = """
        input=$1 answer=$2 feedback=$3 full=${4:-}
        log=$feedback/judgemessage.txt

        # Ends this script with the verdict for testlib's exit code, unless that means "ok".
        conclude() {
          # The exit code for _pc(N) is N, which could be taken for any other verdict.
          if grep -q '^partially correct' "$log"; then
            echo "Use quitp in place of _pc." >>"$log"
            exit 1
          fi
          case $1 in
            0) return ;;
            1 | 2 | 4 | 8) exit 43 ;;
            7) ;;
            *) exit 1 ;;
          esac
          if [ -z "$full" ]; then
            echo "It gives points, but the tests have none." >>"$log"
            exit 1
          fi
          exec python3 -c '
        import re, sys
        log, full, target = sys.argv[1:]
        points = float(re.findall(r"^points (\S+)", open(log, errors="replace").read(), re.M)[0])
        if points <= 0 and float(full) > 0:
            sys.exit(43)
        open(target, "w").write("%.12f" % (points / float(full) if float(full) > 0 else 1))
        sys.exit(42)' "$log" "$full" "$feedback/score_multiplier.txt"
        }


        """;

    public static string Build(IEnumerable<string> commands) =>
        string.Join('\n', ["#!/bin/sh", "set -e", .. commands, ""]);

    public static string Validator(string command) =>
        $"{Start}{command} --testset tests \"$@\" || exit 43\nexit 42\n";

    /// <param name="checker">The shell words that start it, here and for the interactor.</param>
    public static string Checker(string? checker, string? interactor)
    {
        List<string> steps = [];
        if (interactor is not null)
            steps.AddRange(
                "output=$(mktemp)",
                $"{interactor} \"$input\" \"$output\" \"$answer\" 2>\"$log\"",
                "conclude $?",
                "# Lets a program that is still reading see the end of its input.",
                "exec >/dev/null"
            );
        else
            steps.Add("output=/dev/stdin");
        if (checker is not null)
            steps.AddRange(
                $"{checker} \"$input\" \"$output\" \"$answer\" 2>>\"$log\"",
                "conclude $?"
            );
        return Start + Conclude + string.Join('\n', [.. steps, "exit 42", ""]);
    }
}

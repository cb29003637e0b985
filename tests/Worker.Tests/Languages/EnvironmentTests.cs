using Judge.Core.Results;
using static Judge.Worker.Tests.TestEngine;

namespace Judge.Worker.Tests.Languages;

/// <summary>Correct programs that rely on what their authors' own computers offer.</summary>
public class EnvironmentTests(TestEngine judge) : IClassFixture<TestEngine>
{
    private const string RaiseLimitsInC = """
        #include <stdio.h>
        #include <sys/resource.h>
        int main() {
            struct rlimit most = {RLIM_INFINITY, RLIM_INFINITY}, real;
            if (setrlimit(RLIMIT_STACK, &most) || setrlimit(RLIMIT_NOFILE, &most) || setrlimit(RLIMIT_NPROC, &most)
                || setrlimit(RLIMIT_FSIZE, &most) || setpriority(PRIO_PROCESS, 0, -5))
                return 1;
            getrlimit(RLIMIT_STACK, &real);
            printf("%lu ", real.rlim_cur >> 20);
            getrlimit(RLIMIT_NOFILE, &real);
            printf("%lu", real.rlim_max);
        }
        """;

    private const string RaiseLimitsInPython = """
        import resource, sys, threading
        resource.setrlimit(resource.RLIMIT_STACK, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
        resource.setrlimit(resource.RLIMIT_STACK, (1 << 30, -1))
        sys.setrecursionlimit(10**6)
        threading.stack_size(1 << 29)
        threading.Thread(target=lambda: print(resource.getrlimit(resource.RLIMIT_STACK)[0] < 1 << 29)).start()
        """;

    private const string WideTextInC = """
        #include <locale.h>
        #include <wchar.h>
        #include <wctype.h>
        int main() {
            wchar_t word[9];
            setlocale(LC_ALL, "");
            wscanf(L"%8ls", word);
            wprintf(L"%d→%d", (int)wcslen(word), towupper(word[0]) == L'Ż');
        }
        """;

    private const string WideTextInCpp = """
        #include <iostream>
        #include <locale>
        int main() {
            std::locale::global(std::locale("NAME"));
            std::wstring word;
            std::wcin >> word;
            std::wcout << word.size() << L'→' << (std::toupper(word[0], std::locale()) == L'Ż');
        }
        """;

    private const string WideTextInPython = """
        import locale
        locale.setlocale(locale.LC_ALL, "")
        locale.setlocale(locale.LC_ALL, "en_US.UTF-8")
        word = input()
        print(f"{len(word)}→{int(word.upper()[0] == 'Ż')}")
        """;

    private const string TimeZoneInC = """
        #include <stdio.h>
        #include <stdlib.h>
        #include <time.h>
        int main() {
            time_t start = 0;
            int own = localtime(&start)->tm_hour;
            setenv("TZ", "Asia/Tokyo", 1);
            tzset();
            printf("%d %d", own, localtime(&start)->tm_hour);
        }
        """;

    private const string TimeZoneInPython = """
        from datetime import datetime
        from zoneinfo import ZoneInfo
        print(datetime.fromtimestamp(0).hour, datetime.fromtimestamp(0, ZoneInfo("Asia/Tokyo")).hour)
        """;

    private const string TimeZoneInCSharp = """
        var zone = TimeZoneInfo.FindSystemTimeZoneById("NAME");
        var start = DateTime.UnixEpoch;
        Console.Write($"{start.ToLocalTime().Hour} {TimeZoneInfo.ConvertTimeFromUtc(start, zone).Hour}");
        """;

    public static TheoryData<string, string, string> RaisedLimits =>
        new()
        {
            { "c", RaiseLimitsInC, "320 1024" },
            { "cpp", RaiseLimitsInC, "320 1024" },
            { "python3", RaiseLimitsInPython, "True" },
            { "pypy3", RaiseLimitsInPython, "True" },
            {
                "csharp",
                """
                    using System.Diagnostics;
                    Process.GetCurrentProcess().PriorityClass = ProcessPriorityClass.High;
                    new Thread(() => Console.Write(1), 1 << 30) { Priority = ThreadPriority.Highest }.Start();
                    """,
                "1"
            },
            {
                "java",
                """
                    class A {
                        public static void main(String[] a) {
                            new Thread(null, () -> System.out.print(1), "deep", 1L << 30).start();
                        }
                    }
                    """,
                "1"
            },
        };

    public static TheoryData<string, string> WideText =>
        new()
        {
            { "c", WideTextInC },
            { "cpp", WideTextInCpp.Replace("NAME", "") },
            { "cpp", WideTextInCpp.Replace("NAME", "pl_PL.UTF-8") },
            { "python3", WideTextInPython },
            { "pypy3", WideTextInPython },
            {
                "csharp",
                """
                    Console.InputEncoding = Console.OutputEncoding = System.Text.Encoding.UTF8;
                    var word = Console.ReadLine();
                    Console.Write($"{word.Length}→{(word.ToUpper()[0] == 'Ż' ? 1 : 0)}");
                    """
            },
            {
                "java",
                """
                    class A {
                        public static void main(String[] a) {
                            String word = new java.util.Scanner(System.in).next();
                            System.out.print(word.length() + "→" + (word.toUpperCase().charAt(0) == 'Ż' ? 1 : 0));
                        }
                    }
                    """
            },
        };

    public static TheoryData<string, string> TimeZones =>
        new()
        {
            { "c", TimeZoneInC },
            { "cpp", TimeZoneInC },
            { "python3", TimeZoneInPython },
            { "pypy3", TimeZoneInPython },
            { "csharp", TimeZoneInCSharp.Replace("NAME", "Asia/Tokyo") },
            { "csharp", TimeZoneInCSharp.Replace("NAME", "Tokyo Standard Time") },
            {
                "java",
                """
                    import java.time.*;
                    class A {
                        public static void main(String[] a) {
                            System.out.println(Instant.EPOCH.atZone(ZoneId.systemDefault()).getHour());
                            System.out.println(Instant.EPOCH.atZone(ZoneId.of("Asia/Tokyo")).getHour());
                        }
                    }
                    """
            },
        };

    [Theory]
    [MemberData(nameof(RaisedLimits))]
    public async Task Asking_for_higher_limits_succeeds_and_changes_none(
        string language,
        string source,
        string answer
    ) =>
        AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(PackageWith("", answer), language, source)
        );

    [Theory]
    [MemberData(nameof(WideText))]
    public async Task Text_is_UTF8_in_every_locale(string language, string source) =>
        AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(PackageWith("żółw", "4→1"), language, source)
        );

    [Theory]
    [MemberData(nameof(TimeZones))]
    public async Task Time_zones_are_known_and_the_local_one_is_UTC(
        string language,
        string source
    ) =>
        AssertVerdict(Verdict.AC, await judge.GradeAsync(PackageWith("", "0 9"), language, source));

    [Theory]
    [InlineData(
        """Console.Write(2.5.ToString(new System.Globalization.CultureInfo("fr-FR")) + ' ' + 2.5);""",
        "2,5 2.5"
    )]
    [InlineData(
        """System.Globalization.CultureInfo c = new("tr-TR"); Console.Write("i".ToUpper(c));""",
        "İ"
    )]
    [InlineData(
        """Console.Write("é".Normalize(System.Text.NormalizationForm.FormD).Length);""",
        "2"
    )]
    [InlineData(
        """_ = new System.Globalization.CultureInfo( "en-US"); Console.Write("a".CompareTo("B") > 0);""",
        "True"
    )]
    public async Task A_CSharp_program_gets_culture_data_exactly_if_it_asks_for_it(
        string source,
        string answer
    ) =>
        AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(PackageWith("", answer), "csharp", source)
        );

    [Theory]
    [InlineData("python3")]
    [InlineData("pypy3")]
    public async Task Python_reads_writes_and_compiles_numbers_of_any_length(string language)
    {
        var nines = new string('9', 6000);
        var package = PackageWith(nines, $"1{new string('0', 6000)} 0");
        AssertVerdict(
            Verdict.AC,
            await judge.GradeAsync(
                package,
                language,
                $"n = int(input())\nprint(n + 1, n - {nines})"
            )
        );
    }
}

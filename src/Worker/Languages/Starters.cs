namespace Judge.Worker.Languages;

/// <summary>Programs that copy input to output. The editor starts from them, and they prove each toolchain.</summary>
internal static class Starters
{
    public const string CSharp = """
        while (Console.ReadLine() is string line)
        {
            Console.WriteLine(line);
        }

        """;

    /// <summary>An echo program that uses the features of a typical solution, to warm up the compiler.</summary>
    public const string CSharpWarmUp = """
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

    public const string Cpp = """
        #include <bits/stdc++.h>
        using namespace std;

        int main() {
            ios::sync_with_stdio(false);
            string line;
            while (getline(cin, line)) {
                cout << line << '\n';
            }
        }

        """;

    public const string C = """
        #include <stdio.h>

        int main(void) {
            int c;
            while ((c = getchar()) != EOF) {
                putchar(c);
            }
            return 0;
        }

        """;

    public const string Java = """
        import java.io.*;
        import java.util.*;

        public class Main {
            public static void main(String[] args) throws IOException {
                BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
                for (String line; (line = in.readLine()) != null; ) {
                    System.out.println(line);
                }
            }
        }

        """;

    public const string Python = """
        import sys

        for line in sys.stdin:
            print(line, end="")

        """;
}

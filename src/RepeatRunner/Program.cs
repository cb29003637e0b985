// Runs a C# program on one input after another in the same process, because starting .NET takes a hundred
// times as long as solving a tiny input. The worker runs it in the program's container, with the program's
// path and the CPU milliseconds for one run as arguments. No verdict rests on these runs: the worker repeats
// whatever matters in a process of its own.
using System.Globalization;
using System.Text;
using Judge.CompilerServer;
using Judge.RepeatRunner;

var streams = new StandardStreams();
var program = new LoadedProgram(args[0]);
var limit = TimeSpan.FromMilliseconds(int.Parse(args[1], CultureInfo.InvariantCulture));
var startedAt = Environment.CpuUsage.TotalTime;
var reported = TimeSpan.Zero;

using var watchdog = new Timer(
    _ =>
    {
        if (Environment.CpuUsage.TotalTime - startedAt > limit)
            StandardStreams.Exit(1);
    },
    null,
    100,
    100
);

// Without await, so that the program runs on the main thread with its large stack.
while (Message.ReadAsync(streams.Requests, default).Result is [var (_, input), .. var arguments])
{
    startedAt = Environment.CpuUsage.TotalTime;
    streams.Begin(input);
    var exitCode = program.Run([
        .. arguments.Select(argument => Encoding.UTF8.GetString(argument.Bytes)),
    ]);
    var used = Environment.CpuUsage.TotalTime - reported;
    reported += used;
    Message
        .WriteAsync(
            streams.Replies,
            [
                ("exit code", BitConverter.GetBytes(exitCode)),
                ("ticks", BitConverter.GetBytes(used.Ticks)),
                ("output", streams.End()),
            ],
            default
        )
        .Wait();
}

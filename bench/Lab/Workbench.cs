using System.Text.Json;
using Judge.Core.Problems;
using Judge.Core.Sources;
using Judge.Core.Studies;
using Judge.Core.Studies.Reports;
using Judge.Worker;
using Judge.Worker.Studies;

namespace Judge.Bench.Lab;

/// <summary>Runs studies, or reads their saved samples, and keeps count of how much times vary.</summary>
internal sealed class Workbench(Engine engine, CoreProbe probe, string? folder)
{
    private const double MinMs = 50;

    private readonly List<Point> _points = [];

    public async Task<StudyReport> StudyAsync(
        Problem problem,
        Study study,
        params IReadOnlyList<ProgramSource> programs
    )
    {
        var path = folder is null
            ? null
            : Path.Combine(Directory.CreateDirectory(folder).FullName, $"{study.Name}.json");
        var measurement = File.Exists(path)
            ? JsonSerializer.Deserialize<Measurement>(await File.ReadAllTextAsync(path))!
            : await engine.StudyAsync(
                problem,
                study,
                programs,
                new StudyOptions { WaitForTurn = probe.SampleAsync }
            );
        if (path is not null)
            await File.WriteAllTextAsync(path, JsonSerializer.Serialize(measurement));
        if (
            measurement.Programs.SelectMany(program => program.Failures).FirstOrDefault() is
            { } failure
        )
            throw new InvalidOperationException(
                $"{study.Name}: {study.Describe(failure)} {failure.Message}"
            );

        var report = new StudyReport(problem.Name, study, measurement);
        _points.AddRange(
            report
                .Series.SelectMany(series => series.Points)
                .Where(point => point.Time.Mean >= MinMs)
        );
        return report;
    }

    public void PrintSpread()
    {
        if (_points.Count == 0)
            return;
        Spread.Print($"Points of {MinMs} ms and more", _points.Select(point => point.Time));
        Spread.Print(
            "The same with the runs that were set aside",
            _points.Select(point =>
                Statistics.Of(point.Runs.Concat(point.SetAside).Select(run => run.CpuMs))
            )
        );
    }
}

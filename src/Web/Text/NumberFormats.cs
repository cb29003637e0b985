using System.Globalization;

namespace Judge.Web.Text;

/// <summary>Numbers as the pages write them.</summary>
internal static class NumberFormats
{
    public static string Plain(this decimal number) =>
        number.ToString("0.####", CultureInfo.InvariantCulture);

    public static string Milliseconds(double ms) =>
        ms < 1000 ? $"{ms:0} ms" : $"{ms / 1000:0.##} s";

    public static string Kibibytes(double kib) =>
        kib < 100 << 10 ? $"{kib / 1024:0.#} MiB" : $"{kib / 1024:0} MiB";

    public static string Count(int count, string noun, string? plural = null) =>
        $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>Rounded down, so that the time left is never overstated.</summary>
    public static string Roughly(TimeSpan span) =>
        span.TotalDays >= 2 ? Count((int)span.TotalDays, "day")
        : span.TotalHours >= 2 ? Count((int)span.TotalHours, "hour")
        : Count((int)span.TotalMinutes, "minute");
}

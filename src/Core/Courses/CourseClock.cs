using System.Globalization;

namespace Judge.Core.Courses;

/// <summary>Converts between moments and the times on the course's wall clock.</summary>
public sealed class CourseClock(string zoneName)
{
    private readonly TimeZoneInfo _zone = TimeZoneInfo.TryFindSystemTimeZoneById(
        zoneName,
        out var zone
    )
        ? zone
        : TimeZoneInfo.Utc;

    public static IReadOnlyList<string> ZoneNames =>
        field ??= [
            .. TimeZoneInfo
                .GetSystemTimeZones(skipSorting: true)
                .Select(zone => zone.Id)
                .Append("UTC")
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    public static string LocalZoneName =>
        ZoneNames.Contains(TimeZoneInfo.Local.Id) ? TimeZoneInfo.Local.Id : "UTC";

    internal static string RequireZone(string name) =>
        ZoneNames.Contains(name)
            ? name
            : throw new RefusedException("Choose a time zone from the list.");

    public DateTimeOffset ToLocal(DateTimeOffset moment) => TimeZoneInfo.ConvertTime(moment, _zone);

    /// <summary>When the clocks go back, a time occurs twice. The later one is taken, in students' favour.</summary>
    public DateTimeOffset ToMoment(DateTime local)
    {
        if (_zone.IsInvalidTime(local))
            throw new RefusedException(
                $"{Format(local, "d MMM yyyy, HH:mm")} does not exist in {_zone.Id}: "
                    + "the clocks skip it that night. Choose a time an hour later."
            );
        var offset = _zone.IsAmbiguousTime(local)
            ? _zone.GetAmbiguousTimeOffsets(local).Min()
            : _zone.GetUtcOffset(local);
        return new DateTimeOffset(local, offset).ToUniversalTime();
    }

    /// <summary>The same clock time on another day, or an hour later if the clocks skip it then.</summary>
    internal DateTimeOffset AddDays(DateTimeOffset moment, int days)
    {
        var local = ToLocal(moment).DateTime.AddDays(days);
        return ToMoment(_zone.IsInvalidTime(local) ? local.AddHours(1) : local);
    }

    public string Format(DateTimeOffset moment, string pattern) =>
        Format(ToLocal(moment).DateTime, pattern);

    /// <summary>Such as <c>Sun 25 Oct 2026, 23:59 UTC+1</c>.</summary>
    public string Describe(DateTimeOffset moment) =>
        $"{Format(moment, "ddd d MMM yyyy, HH:mm")} {OffsetAt(moment)}";

    private string OffsetAt(DateTimeOffset moment)
    {
        var offset = _zone.GetUtcOffset(moment);
        var sign = offset < TimeSpan.Zero ? '−' : '+';
        var size = offset.Duration();
        return offset == TimeSpan.Zero ? "UTC"
            : size.Minutes == 0 ? $"UTC{sign}{size.Hours}"
            : $"UTC{sign}{size.Hours}:{size.Minutes:00}";
    }

    private static string Format(DateTime local, string pattern) =>
        local.ToString(pattern, CultureInfo.InvariantCulture);
}

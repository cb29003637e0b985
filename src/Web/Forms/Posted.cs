using System.Globalization;

namespace Judge.Web.Forms;

/// <summary>The fields of a form. Each reader refuses a bad value in words that name the field.</summary>
public sealed class Posted(IFormCollection fields)
{
    private static readonly string[] MomentFormats = ["yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss"];

    internal IFormFileCollection Files => fields.Files;

    internal IEnumerable<string> Names => fields.Keys;

    /// <summary>As typed, with plain line feeds. Empty if it is absent.</summary>
    internal string this[string name] => Clean(fields[name].FirstOrDefault());

    internal IReadOnlyList<string> All(string name) => [.. fields[name].Select(Clean)];

    internal bool Has(string name) => fields.ContainsKey(name);

    /// <summary>Null if it is absent.</summary>
    internal string? Find(string name) => Has(name) ? this[name] : null;

    internal string? OptionalText(
        string name,
        string label,
        int maxLength = UserText.MaxTitleLength
    ) => UserText.Optional(this[name], label, maxLength);

    internal decimal? OptionalNumber(string name, string label, decimal min, decimal max) =>
        this[name].Trim() == "" ? null : Number(name, label, min, max);

    internal decimal Number(string name, string label, decimal min, decimal max) =>
        ParseNumber(this[name], label, min, max);

    internal static decimal ParseNumber(string text, string label, decimal min, decimal max) =>
        decimal.TryParse(
            text.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        )
        && number >= min
        && number <= max
            ? number
            : throw new RefusedException($"{label} must be a number from {min} to {max}.");

    internal int? Id(string name) => int.TryParse(this[name], out var id) ? id : null;

    internal T Choice<T>(string name)
        where T : struct, Enum =>
        Enum.TryParse<T>(this[name], out var choice) && Enum.IsDefined(choice)
            ? choice
            : throw new RefusedException("Choose one of the options in each list.");

    /// <summary>A time on the course's wall clock.</summary>
    internal DateTimeOffset? OptionalMoment(string name, string label, CourseClock clock) =>
        this[name] == "" ? null
        : DateTime.TryParseExact(
            this[name],
            MomentFormats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var local
        ) && local.Year is >= 2000 and < 2200
            ? clock.ToMoment(local)
        : throw new RefusedException(
            $"{label} is not a date and time. Enter both, with a year from 2000 on."
        );

    /// <summary>Null if none was chosen.</summary>
    internal IFormFile? File(string name) =>
        fields.Files[name] is { FileName: not "" } file ? file : null;

    // Browsers send CRLF, and PostgreSQL cannot store a NUL.
    private static string Clean(string? text) =>
        (text ?? "").Replace("\r\n", "\n").Replace("\0", "");
}

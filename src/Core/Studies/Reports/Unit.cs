namespace Judge.Core.Studies.Reports;

/// <summary>Writes a quantity to three digits, in the multiple of its unit that suits it.</summary>
public sealed class Unit
{
    private readonly (string Suffix, double Size)[] _multiples;

    private Unit(params (string, double)[] multiples) => _multiples = multiples;

    public static Unit Milliseconds { get; } =
        new((" ps", 1e-9), (" ns", 1e-6), (" µs", 1e-3), (" ms", 1), (" s", 1e3));

    public static Unit Kibibytes { get; } =
        new((" B", 1.0 / 1024), (" KiB", 1), (" MiB", 1 << 10), (" GiB", 1 << 20));

    internal static Unit Bytes { get; } =
        new((" B", 1), (" KiB", 1 << 10), (" MiB", 1 << 20), (" GiB", 1 << 30));

    public static Unit Count { get; } = new(("", 1));

    public string Format(double value)
    {
        var (suffix, size) = _multiples.LastOrDefault(
            multiple => 0.9995 * multiple.Size <= (value == 0 ? 1 : Math.Abs(value)),
            _multiples[0]
        );
        var scaled = value / size;
        return Math.Abs(scaled) is >= 99.5 and < 1e12
            ? $"{scaled:N0}{suffix}"
            : $"{scaled:g3}{suffix}";
    }
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Judge.Core.Studies;

/// <summary>Reads the <c>#name: number</c> lines that a program writes to standard error.</summary>
public static partial class Counters
{
    public const int Most = 8;

    /// <summary>Keeps sums of squares finite.</summary>
    private const double MaxValue = 1e100;

    /// <summary>The last value of each of the first few names.</summary>
    public static IReadOnlyDictionary<string, double> Read(string errors)
    {
        var counters = new Dictionary<string, double>();
        foreach (Match line in Line().Matches(errors))
        {
            var name = line.Groups["name"].Value;
            var value = double.Parse(line.Groups["value"].Value, CultureInfo.InvariantCulture);
            if (
                Math.Abs(value) <= MaxValue
                && (counters.Count < Most || counters.ContainsKey(name))
            )
                counters[name] = value;
        }
        return counters;
    }

    [GeneratedRegex(
        @"^#[ \t]*(?<name>\p{L}[\p{L}0-9_ -]{0,39}?)[ \t]*:[ \t]*"
            + @"(?<value>[-+]?[0-9]+(\.[0-9]*)?([eE][-+]?[0-9]+)?)[ \t\r]*$",
        RegexOptions.Multiline
    )]
    private static partial Regex Line();
}

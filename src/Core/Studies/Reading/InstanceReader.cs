using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Judge.Core.Packages;

namespace Judge.Core.Studies.Reading;

/// <summary>Expands a study's families, arguments and sweep into its instances.</summary>
internal static partial class InstanceReader
{
    private const int MaxInstances = 200;
    private const int MaxFamilies = 7;
    private const decimal MaxValue = 1e15m;

    public static (IReadOnlyList<string> Parameters, IReadOnlyList<Instance> Instances) Read(
        string name,
        Setting study
    )
    {
        List<(string Name, Setting Settings)> families =
            study["families"].Entries.Count > 0
                ? [.. study["families"].Entries.Select(family => (family.Key, family.Value))]
                : [("", study)];
        if (families.Count > MaxFamilies)
            throw study["families"]
                .Fault($"has more than {MaxFamilies} entries, which charts cannot tell apart");

        string[]? parameters = null;
        var instances = new List<Instance>();
        foreach (var (family, settings) in families)
        {
            var sweep = settings["sweep"].Or(study["sweep"]);
            if (sweep.Entries.Count is not (1 or 2))
                throw sweep.Fault(
                    "should name one or two parameters with their values, as in `sweep: { n: [100, 200, 400, 800] }`"
                );
            parameters ??= [.. sweep.Entries.Keys];
            if (!sweep.Entries.Keys.SequenceEqual(parameters))
                throw sweep.Fault(
                    $"should sweep {string.Join(" and ", parameters)}, as the first family does"
                );
            var template = ReadTemplate(settings["arguments"].Or(study["arguments"]), parameters);

            foreach (var values in Combinations(sweep))
            {
                if (instances.Count == MaxInstances)
                    throw sweep.Fault(
                        $"makes more than {MaxInstances} instances. List fewer values"
                    );
                var named = parameters.Zip(values).ToDictionary();
                List<string> arguments =
                [
                    .. template.Select(word =>
                        Placeholder().Replace(word, found => $"{named[found.Groups[1].Value]}")
                    ),
                ];
                instances.Add(
                    new Instance(
                        family,
                        values,
                        [SeedOf(name, family), .. arguments],
                        Estimate(study["memory_estimate"], named, arguments)
                    )
                );
            }
        }
        return (parameters!, instances);
    }

    private static IReadOnlyList<string> ReadTemplate(Setting arguments, string[] parameters)
    {
        var used = arguments
            .Words.SelectMany(word => Placeholder().Matches(word))
            .Select(found => found.Groups[1].Value)
            .ToList();
        return used.Except(parameters).FirstOrDefault() is { } unknown
                ? throw arguments.Fault($"uses ${unknown}, which is not swept")
            : parameters.Except(used).FirstOrDefault() is { } unused
                ? throw arguments.Fault(
                    $"should pass ${unused} to the generator, as in `arguments: random {unused}=${unused}`"
                )
            : arguments.Words;
    }

    private static IEnumerable<double[]> Combinations(Setting sweep)
    {
        // A lone parameter is a size, whose logarithm is taken.
        var least = sweep.Entries.Count == 1 ? 1 : -MaxValue;
        return sweep
            .Entries.Values.Select(values => ReadValues(values, least))
            .Aggregate<List<double>, IEnumerable<double[]>>(
                [
                    [],
                ],
                (heads, values) =>
                    heads.SelectMany(head => values.Select(double[] (value) => [.. head, value]))
            );
    }

    private static List<double> ReadValues(Setting values, decimal least)
    {
        List<double> numbers =
        [
            .. values
                .Words.Select(word =>
                    decimal.TryParse(
                        word.TrimEnd(','),
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out var number
                    )
                    && number >= least
                    && number < MaxValue
                        ? (double)number
                        : throw values.Fault(
                            $"should list numbers {(least > 0 ? "from 1 and " : "")}below 1e15, not '{word}'"
                        )
                )
                .Distinct()
                .Order(),
        ];
        return numbers.Count > 0 ? numbers : throw values.Fault("should list the values to try");
    }

    /// <summary>
    /// The same on every installation, so that results can be compared, and for all sizes of a
    /// family, so that its instances differ in little but size.
    /// </summary>
    private static string SeedOf(string study, string family) =>
        $"{BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes($"{study}\n{family}"))) & long.MaxValue}";

    private static double? Estimate(
        Setting formula,
        Dictionary<string, double> values,
        List<string> arguments
    )
    {
        if (formula.Text is null)
            return null;
        foreach (var argument in arguments)
        {
            if (
                argument.Split('=') is [var name, var text]
                && double.TryParse(text, CultureInfo.InvariantCulture, out var value)
            )
                values.TryAdd(name, value);
        }
        try
        {
            return Formula.Evaluate(formula.Text, values);
        }
        catch (FormatException fault)
        {
            throw formula.Fault($"{fault.Message}. Write bytes as a formula such as 8 * n^2");
        }
    }

    [GeneratedRegex(@"\$([A-Za-z][A-Za-z0-9_]*)")]
    private static partial Regex Placeholder();
}

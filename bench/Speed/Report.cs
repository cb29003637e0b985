namespace Judge.Bench.Speed;

/// <summary>Prints results as Markdown tables.</summary>
internal static class Report
{
    public static void Table(string title, params string[] columns)
    {
        Console.WriteLine($"\n## {title}\n");
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) =>
        Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static double Median<T>(this IEnumerable<T> items, Func<T, double> value)
    {
        var sorted = items.Select(value).Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    /// <summary>
    /// The median's 95% confidence interval, by ranks. With under six values it is their whole range, and
    /// less sure.
    /// </summary>
    public static (double Low, double High) MedianInterval(this IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        var outside = Math.Max(0, (int)((sorted.Count - 1.96 * Math.Sqrt(sorted.Count) - 1) / 2));
        return (sorted[outside], sorted[^(outside + 1)]);
    }

    public static string MedianMs<T>(this IEnumerable<T> items, Func<T, double> value) =>
        $"{items.Median(value):0} ms";
}

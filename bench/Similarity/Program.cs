using Judge.Bench.Similarity;

switch (args)
{
    case ["conplag", var versions, var pairs]:
        await ConPlag.EvaluateAsync(versions, pairs);
        return 0;
    case ["speed", .. var sizes]
        when sizes.All(size => int.TryParse(size, out var count) && count > 1):
        await GeneratedClass.MeasureAsync(sizes is [] ? [1000, 10_000] : sizes.Select(int.Parse));
        return 0;
    default:
        await Console.Error.WriteLineAsync(
            "Usage: speed [SUBMISSIONS...] | conplag VERSIONS_FOLDER PAIRS_FILE"
        );
        return 2;
}

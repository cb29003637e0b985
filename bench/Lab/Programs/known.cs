// See known.cpp.
long state = 1;
var words = Console.ReadLine()!.Split();
var size = long.Parse(words[1]);
Console.WriteLine(
    words[0] switch
    {
        "lookups" => Lookups(size, int.Parse(words[2])),
        "bisection" => Bisection(size, int.Parse(words[2])),
        "best-subarray" => BestSubarray((int)size),
        "median" => Median((int)size),
        "divisors" => Divisors(size),
        "all-divisors" => Enumerable.Range(1, (int)size).Sum(k => Divisors(k)),
        "merge-sort" => MergeSort((int)size),
        "pair-bisection" => Bisection(size, (int)(size * size)),
        "edit-distance" => EditDistance((int)size),
        "floyd-warshall" => FloydWarshall((int)size),
        _ => Subsets(Numbers((int)size, 1000), 0, 0),
    }
);

long Draw() => state = state * 48271 % 2147483647;

int[] Numbers(int n, int below)
{
    var all = new int[n];
    for (var i = 0; i < n; i++)
        all[i] = (int)(Draw() % below);
    return all;
}

long Lookups(long n, int queries)
{
    long sum = 0;
    while (queries-- > 0)
        sum += (Draw() + n) & 7;
    return sum;
}

long Bisection(long n, int queries)
{
    long sum = 0;
    while (queries-- > 0)
    {
        var (target, low, high) = (Draw() * 1000003 % n, 0L, n);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            if (middle <= target)
                low = middle;
            else
                high = middle;
        }
        sum += low & 7;
    }
    return sum;
}

long BestSubarray(int n)
{
    long best = 0,
        here = 0;
    foreach (var x in Numbers(n, 201))
        best = Math.Max(best, here = Math.Max(0, here + x - 100));
    return best;
}

long Median(int n)
{
    var all = Numbers(n, 1_000_000_000);
    Array.Sort(all);
    return all[n / 2];
}

long EditDistance(int n)
{
    var (a, b) = (Numbers(n, 4), Numbers(n, 4));
    var (row, next) = (Enumerable.Range(0, n + 1).ToArray(), new int[n + 1]);
    for (var i = 0; i < n; i++)
    {
        next[0] = i + 1;
        for (var j = 0; j < n; j++)
            next[j + 1] = Math.Min(
                row[j] + (a[i] == b[j] ? 0 : 1),
                Math.Min(row[j + 1], next[j]) + 1
            );
        (row, next) = (next, row);
    }
    return row[n];
}

long FloydWarshall(int n)
{
    var d = new int[n][];
    for (var i = 0; i < n; i++)
        d[i] = Numbers(n, 1_000_000);
    for (var k = 0; k < n; k++)
        foreach (var row in d)
            for (var j = 0; j < n; j++)
                row[j] = Math.Min(row[j], row[k] + d[k][j]);
    return d[0][n - 1];
}

static long Subsets(int[] items, int i, int sum) =>
    i == items.Length
        ? (sum % 7 == 0 ? 1 : 0)
        : Subsets(items, i + 1, sum) + Subsets(items, i + 1, sum + items[i]);

static long Divisors(long n)
{
    long count = 0;
    for (long d = 1; d * d <= n; d++)
        count += n % d == 0 ? 1 : 0;
    return count;
}

long MergeSort(int n)
{
    var (all, spare) = (Numbers(n, 1_000_000_000), new int[n]);
    MergeHalves(0, n);
    return all[n / 2];

    void MergeHalves(int low, int high)
    {
        if (high - low < 2)
            return;
        var middle = (low + high) / 2;
        MergeHalves(low, middle);
        MergeHalves(middle, high);
        for (int i = low, a = low, b = middle; i < high; i++)
            spare[i] = b == high || (a < middle && all[a] <= all[b]) ? all[a++] : all[b++];
        Array.Copy(spare, low, all, low, high - low);
    }
}

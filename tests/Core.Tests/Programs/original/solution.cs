Console.ReadLine();
int[] a = Console.ReadLine().Split().Select(int.Parse).ToArray();
Console.WriteLine($"{Inversions(a)} {BestSum(a)}");

static long Inversions(int[] a)
{
    long count = 0;
    for (int i = 0; i < a.Length; i++)
        for (int j = i + 1; j < a.Length; j++)
            if (a[i] > a[j])
                count++;
    return count;
}

static long BestSum(int[] a)
{
    long best = a[0], current = 0;
    for (int i = 0; i < a.Length; i++)
    {
        current += a[i];
        best = Math.Max(best, current);
        if (current < 0)
            current = 0;
    }
    return best;
}

var words = Console.In.ReadToEnd().Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
var seen = new List<long>();
long pairs = 0, prefix = 0, lowest = 0, answer = long.MinValue;
foreach (var word in words.Skip(1))
{
    var x = long.Parse(word);
    pairs += seen.Count(y => y > x);
    seen.Add(x);
    prefix += x;
    (answer, lowest) = (Math.Max(answer, prefix - lowest), Math.Min(lowest, prefix));
}
Console.WriteLine(pairs + " " + answer);

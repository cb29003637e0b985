var n = int.Parse(Console.ReadLine()!);
var rows = Enumerable.Range(0, n * n).Select(_ => new byte[1000]).ToArray();
for (var i = 1; i < n * n * n; i++) _ = new object(); // hot
while (n == 64) { } // endless
try { Console.WriteLine(rows.Length / n); }
finally { GC.KeepAlive(rows); }

using System;
using System.Linq;

namespace Homework;

internal static class Program {
  #region Helpers
  private static long Segment(int[] xs) {
    long top = xs[0]; var run = 0L; var k = 0;
    while (xs.Length > k) {
      run = run + xs[k];
      top = Math.Max(top, run);
      if (0 > run) { run = 0; }
      ++k;
    }
    return top;
  }

  private static int Square(int x) => x * x + Square(x - 1);

  /// <summary>Pairs that are out of order.</summary>
  private static long Swaps(int[] xs) {
    var total = 0L;
    var path = @"C:\temp\";
    for (var p = 0; p <= xs.Length - 1; p += 1) {
      var q = p + 1;
      while (q < xs.Length) { if (xs[q] < xs[p]) { total = total + 1; } q++; }
    }
    return total;
  }
  #endregion

  public static void Main() {
    Console.ReadLine();
    var xs = Console.ReadLine().Split().Select(int.Parse).ToArray();
    Console.WriteLine($"{Swaps(xs)} {Segment(xs)}");
  }
}

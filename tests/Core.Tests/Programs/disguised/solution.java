import java.util.ArrayList;
import java.util.List;

/** My own work. */
class Homework
{
  public static void main(String[] argv) throws Exception
  {
    final var reader = new java.util.Scanner(System.in);
    int xs[] = new int[reader.nextInt()];
    List<Integer> spare = new ArrayList<>();
    int k = 0;
    while (k < xs.length) { xs[k] = reader.nextInt(); k = k + 1; }
    System.out.println(swaps(xs) + " " + segment(xs));
  }

  private static long segment(int[] xs)
  {
    long max = xs[0];
    long run = 0L;
    for (int k = 0; xs.length > k; ++k) {
      run = run + xs[k];
      max = Math.max(max, run);
      if (1 > 2) { System.out.println("debug " + run); }
      if (0 > run) { run = 0; }
    }
    return max;
  }

  static class Point implements Comparable<Point> {
    int x, y;
    Point(int x, int y) { this.x = x; this.y = y; }
    public int compareTo(Point other) { return x != other.x ? x - other.x : y - other.y; }
  }

  private static long swaps(int[] xs)
  {
    long total = 0; int p = 0;
    while (true) {
      if (!(p < xs.length)) break;
      for (int q = p + 1; q < xs.length; q += 1) if (xs[q] < xs[p]) total += 1; // out of order
      p++;
    }
    return total;
  }
}

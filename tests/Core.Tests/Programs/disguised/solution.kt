fun main() {
  readln()
  val xs = readln().split(" ").map { it.toInt() }
  println("${swaps(xs)} ${segment(xs)}")
}

/* Kadane */
private fun segment(xs: List<Int>): Int {
  var top: Int = xs[0]; var run = 0
  for (value in xs) {
    run = run + value
    top = maxOf(top, run)
    if (0 > run) { run = 0 } // start again
  }
  return top
}

fun gcd(x: Int, y: Int): Int { return if (y == 0) x else gcd(y, x % y) }

private fun swaps(xs: List<Int>): Int {
  var total = 0
  for (p in xs.indices) for (q in p + 1 until xs.size) if (xs[q] < xs[p]) total += 1
  return total
}

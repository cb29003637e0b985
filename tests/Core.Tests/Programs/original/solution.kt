fun inversions(a: List<Int>): Int {
    var count = 0
    for (i in a.indices) {
        for (j in i + 1 until a.size) {
            if (a[i] > a[j]) count++
        }
    }
    return count
}

fun bestSum(a: List<Int>): Int {
    var best = a[0]
    var current = 0
    for (x in a) {
        current += x
        best = maxOf(best, current)
        if (current < 0) current = 0
    }
    return best
}

fun main() {
    readln()
    val a = readln().split(" ").map { it.toInt() }
    println("${inversions(a)} ${bestSum(a)}")
}

fun main() {
    val numbers = generateSequence(::readLine).last().split(' ').map(String::toLong)
    val pairs = numbers.withIndex().sumOf { (at, x) -> numbers.take(at).count { y -> y > x } }
    val endingHere = numbers.runningReduce { sum, x -> if (sum > 0) sum + x else x }
    println(listOf(pairs, endingHere.max()).joinToString(" "))
}

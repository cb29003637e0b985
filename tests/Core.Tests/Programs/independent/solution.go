package main

import (
	"fmt"
	"math"
	"sort"
)

func main() {
	var n, x, pairs, prefix, lowest int
	answer := math.Inf(-1)
	seen := []int{}
	for fmt.Scan(&n); n > 0; n-- {
		fmt.Scan(&x)
		pairs += len(seen) - sort.SearchInts(seen, x+1)
		seen = append(seen, x)
		sort.Ints(seen)
		prefix += x
		answer = math.Max(answer, float64(prefix-lowest))
		lowest = int(math.Min(float64(lowest), float64(prefix)))
	}
	fmt.Printf("%d %.0f\n", pairs, answer)
}

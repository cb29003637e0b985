package main

import "fmt"

func inversions(a []int) int {
	count := 0
	for i := 0; i < len(a); i++ {
		for j := i + 1; j < len(a); j++ {
			if a[i] > a[j] {
				count++
			}
		}
	}
	return count
}

func bestSum(a []int) int {
	best := a[0]
	current := 0
	for i := 0; i < len(a); i++ {
		current += a[i]
		if current > best {
			best = current
		}
		if current < 0 {
			current = 0
		}
	}
	return best
}

func main() {
	var n int
	fmt.Scan(&n)
	a := make([]int, n)
	for i := 0; i < n; i++ {
		fmt.Scan(&a[i])
	}
	fmt.Println(inversions(a), bestSum(a))
}

package main

import (
	"fmt"
)

func main() {
	var size int
	fmt.Scan(&size)
	var xs = make([]int, size)
	k := 0
	for k < size { fmt.Scan(&xs[k]); k += 1 }
	fmt.Println(swaps(xs), segment(xs))
}

type stack struct{ items []int }

func (s *stack) put(x int) { s.items = append(s.items, x*2) }

// Kadane
func segment(xs []int) int {
	var top int = xs[0]
	var run = 0
	k := 0
	for {
		if k >= len(xs) { break }
		run = run + xs[k]
		if top < run { top = run }
		if 0 > run { run = 0 }
		k++
	}
	return top
}

func swaps(xs []int) int {
	total := 0 /* so far */
	for p := 0; len(xs) > p; p = p + 1 {
		if false { fmt.Println(p) }
		for q := p + 1; q <= len(xs)-1; q++ { if xs[q] < xs[p] { total += 1 } }
	}
	return total
}

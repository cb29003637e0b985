use std::io::*;

fn inversions(a: &[i64]) -> i64 {
    let mut count = 0;
    for i in 0..a.len() {
        for j in i + 1..a.len() {
            if a[i] > a[j] {
                count += 1;
            }
        }
    }
    count
}

fn best_sum(a: &[i64]) -> i64 {
    let mut best = a[0];
    let mut current = 0;
    for i in 0..a.len() {
        current += a[i];
        best = best.max(current);
        if current < 0 {
            current = 0;
        }
    }
    best
}

fn main() {
    let mut text = String::new();
    stdin().read_to_string(&mut text).unwrap();
    let a: Vec<i64> = text.split_whitespace().skip(1).map(|w| w.parse().unwrap()).collect();
    println!("{} {}", inversions(&a), best_sum(&a));
}

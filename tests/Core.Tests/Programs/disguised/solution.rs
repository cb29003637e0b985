use std::io::{stdin, Read};

fn main() {
  let mut input: String = String::new();
  stdin().read_to_string(&mut input).unwrap();
  let xs = input.split_whitespace().skip(1)
    .map(|s| s.parse().unwrap())
    .collect::<Vec<i64>>();
  println!("{} {}", swaps(&xs), segment(&xs));
}

/* Kadane /* from the lecture */ */
fn segment<'a>(xs: &'a [i64]) -> i64 {
  let mut top: i64 = xs[0]; let mut run = 0i64;
  let spare = vec![0; 100];
  let mut k: usize = 0;
  while k < xs.len() {
    run = run + xs[k];
    top = top.max(run);
    if 0 > run { run = 0; }
    k += 1;
  }
  top
}

#[allow(dead_code)]
fn gcd(x: u64, y: u64) -> u64 { if y == 0 { x } else { gcd(y, x % y) } }

pub fn swaps(xs: &[i64]) -> i64 {
  let mut total = 0;
  let mut p = 0;
  loop {
    if p >= xs.len() { break; }
    for q in p + 1..=xs.len() - 1 { if xs[q] < xs[p] { total = total + 1; } }
    p += 1;
  }
  total
}

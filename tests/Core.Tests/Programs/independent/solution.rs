fn main() {
    let line = std::io::stdin().lines().nth(1).unwrap().unwrap();
    let mut seen: Vec<i64> = Vec::new();
    let (mut pairs, mut prefix, mut lowest, mut answer) = (0, 0, 0, i64::MIN);
    for word in line.trim().split(' ') {
        let x: i64 = word.parse().expect("a number");
        let place = seen.partition_point(|&y| y <= x);
        pairs += seen.len() - place;
        seen.insert(place, x);
        prefix += x;
        answer = std::cmp::max(answer, prefix - lowest);
        lowest = std::cmp::min(lowest, prefix);
    }
    println!("{pairs} {answer}");
}

// Does what its first line of input says, and then prints "ok".
use std::{fs, io, net, process, ptr, thread, time};

fn keep<T>(value: &T) {
    unsafe { ptr::read_volatile(value as *const T as *const u8) };
}

fn descend(depth: i64) -> i64 {
    let frame = [depth; 8];
    let below = if depth == 0 { 0 } else { descend(depth - 1) };
    keep(&frame);
    below + 1
}

fn filled(mebibytes: usize) -> Vec<u8> {
    let block = vec![1u8; mebibytes << 20];
    keep(&block[0]);
    block
}

fn main() {
    let mut line = String::new();
    io::stdin().read_line(&mut line).unwrap();
    let (mode, target) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
    let mut kept = Vec::new();
    match mode {
        "wrong" => return println!("no"),
        "spin" => loop {},
        "sleep" => thread::sleep(time::Duration::from_secs(3600)),
        "hold" => kept.push(filled(100)),
        "garbage" => (0..40).for_each(|_| drop(filled(10))),
        "hog" => loop { kept.push(filled(1)) },
        "huge" => kept.push(filled(1 << 22)),
        "flood" => loop { println!("{}", "x".repeat(9999)) },
        "flood-errors" => loop { eprintln!("{}", "x".repeat(9999)) },
        "crash" => panic!(),
        "deep" => keep(&descend(100000)),
        "endless" => keep(&descend(-1)),
        "threads" => thread::spawn(|| {}).join().unwrap(),
        "process" => drop(process::Command::new("/bin/true").status().unwrap()),
        "read" => drop(fs::read(target).unwrap()),
        "create" => fs::write(target, "x").unwrap(),
        "connect" => drop(net::TcpStream::connect(format!("127.0.0.1:{target}")).unwrap()),
        _ => {}
    }
    println!("ok");
    process::exit(if mode == "exit" { 3 } else { 0 });
}

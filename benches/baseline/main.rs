//! Linear-time algorithms on an expanded text, which `npm run bench` measures the grammar against.
//!
//! `baseline runs|palindromes FILE` prints the number found and the best time in milliseconds.
//! The file has one byte a symbol, and holds neither 0 nor 255.

mod manacher;
mod runs;

use std::time::{Duration, Instant};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|a| a != "--bench").collect();
    let (count, path): (fn(&[u8]) -> usize, _) = match &arguments[..] {
        [task, path] if task == "runs" => (runs::count, path),
        [task, path] if task == "palindromes" => (manacher::count, path),
        _ => {
            eprintln!("This is part of `npm run bench`. Usage: baseline runs|palindromes FILE");
            return Ok(());
        }
    };
    let text = std::fs::read(path)?;
    let (began, mut best, mut found) = (Instant::now(), Duration::MAX, 0);
    for round in 0..200 {
        if round >= 3 && began.elapsed() > Duration::from_millis(500) {
            break;
        }
        let start = Instant::now();
        found = count(std::hint::black_box(&text));
        best = best.min(start.elapsed());
    }
    println!("{found} {}", best.as_secs_f64() * 1000.0);
    Ok(())
}

//! Linear-time algorithms on an expanded text, which `npm run bench` measures the grammar against.
//!
//! `baseline runs|palindromes FILE` prints the number found and the best time in milliseconds.
//! The file has one byte a symbol, and holds neither 0 nor 255.
//!
//! `baseline records FILE` does the same once for the runs of each record of a FASTA file. Reading
//! the file is not counted.

mod manacher;
mod runs;

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::time::{Duration, Instant};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|a| a != "--bench").collect();
    let (count, path): (fn(&[u8]) -> usize, _) = match &arguments[..] {
        [task, path] if task == "runs" => (runs::count, path),
        [task, path] if task == "palindromes" => (manacher::count, path),
        [task, path] if task == "records" => return Ok(count_records(path)?),
        _ => {
            eprintln!(
                "This is part of `npm run bench`. Usage: baseline runs|palindromes|records FILE"
            );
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

fn count_records(path: &str) -> io::Result<()> {
    let mut found = 0;
    let mut spent = Duration::ZERO;
    for record in BufReader::new(File::open(path)?).split(b'>').skip(1) {
        let record = record?;
        let lines = record.split(|&byte| byte == b'\n').skip(1);
        let sequence = lines.collect::<Vec<_>>().concat();
        let start = Instant::now();
        found += runs::count(&sequence) as u64;
        spent += start.elapsed();
    }
    println!("{found} {}", spent.as_secs_f64() * 1000.0);
    Ok(())
}

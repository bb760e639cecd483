//! Formats that are not read, but are refused by name with what to do about them.

use super::head::{Head, Looks};
use super::notes::damaged;
use super::sequence::looks;
use super::{File, gzip};
use crate::error::{Error, Result};
use crate::syntax::{lines, unread_layout};

const UNPACK: &str = "unpack it first";
const TO_FASTA: &str = "convert it to FASTA";
const TO_RULES: &str = "write its rules out as grammar text";

/// Formats with fixed bytes: their offset, the bytes, the format's name and the remedy.
const SIGNATURES: &[(usize, &[u8], &str, &str)] = &[
    (0, b"\xfd7zXZ\0", "an xz file", UNPACK),
    (0, b"\x5d\0\0\x80\0", "an LZMA file", UNPACK),
    (4, b"1AY&SY", "a bzip2 file", UNPACK),
    (0, b"\x28\xb5\x2f\xfd", "a zstd file", UNPACK),
    (0, b"\x04\x22\x4d\x18", "an LZ4 file", UNPACK),
    (0, b"\x1f\x9d\x90", "a .Z file of compress", UNPACK),
    (0, gzip::SIGNATURE, "a gzip file inside another", UNPACK),
    (0, b"PK\x03\x04", "a zip archive or an office document", "take the text out of it first"),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7-Zip archive", UNPACK),
    (0, b"Rar!\x1a\x07", "a RAR archive", UNPACK),
    (257, b"ustar\0", "a tar archive", UNPACK),
    (257, b"ustar  \0", "a tar archive", UNPACK),
    (0, b"{\\rtf1", "a rich text document", "save it as plain text"),
    (0, b"\x43\x27\x41\x1a", "a .2bit genome", "convert it with twoBitToFa"),
    (0, b"\x1a\x41\x27\x43", "a .2bit genome", "convert it with twoBitToFa"),
    (0, b"BAM\x01", "a BAM file", "convert it with samtools fasta"),
    (0, b"CRAM\x03", "a CRAM file", "convert it with samtools fasta"),
];

/// Formats that show by their shape.
const SHAPES: &[(Looks, &str, &str)] = &[
    (Looks::Text(is_pir), "a PIR file", TO_FASTA),
    (Looks::Text(is_clustal), "a Clustal alignment", TO_FASTA),
    (Looks::Text(is_phylip), "a PHYLIP alignment", TO_FASTA),
    (Looks::Text(is_gcg), "a GCG or MSF file", TO_FASTA),
    (Looks::Text(|text| opens_with(text, "# STOCKHOLM 1")), "a Stockholm alignment", TO_FASTA),
    (Looks::Text(|text| opens_with(text, "#NEXUS")), "a NEXUS file", TO_FASTA),
    (Looks::Text(|text| opens_with(text, "##gff-version")), "a GFF file", TO_FASTA),
    (Looks::Text(is_sam), "a SAM file", "convert it with samtools fasta"),
    (Looks::Binary(is_succinct_solca), "SOLCA's default output", "run SOLCA with -n 1"),
    (Looks::Binary(is_binary_slp), "a binary .slp grammar", TO_RULES),
    (Looks::Binary(is_tudocomp), "tudocomp's binary coding", "use its readable, didactic coder"),
];

/// Binary formats that only their extension tells.
const EXTENSIONS: &[(&str, &str, &str)] = &[
    ("slg", "a .slg grammar of lz77-to-slp", TO_RULES),
    ("slp", "a binary .slp grammar", TO_RULES),
];

fn refusal(file: File, format: &str, remedy: &str) -> Error {
    damaged(format!(
        "{} seems to be {format}, which cannot be opened; {remedy}, or read it as bytes",
        file.name
    ))
}

/// Comes before decoding, which such a file might fail for a reason that would say less.
pub(super) fn refuse_by_signature(file: File) -> Result<()> {
    for &(offset, signature, format, remedy) in SIGNATURES {
        if file.bytes.get(offset..offset + signature.len()) == Some(signature) {
            return Err(refusal(file, format, remedy));
        }
    }
    Ok(())
}

pub(super) fn refuse(head: &Head) -> Result<()> {
    if let Some((format, remedy)) = head.sample().and_then(unread_layout) {
        return Err(refusal(head.file, format, remedy));
    }
    if let Some((_, format, remedy)) = SHAPES.iter().find(|(looks, ..)| looks.fit(head)) {
        return Err(refusal(head.file, format, remedy));
    }
    match EXTENSIONS.iter().find(|(extension, ..)| head.file.has_extension(&[extension])) {
        Some((_, format, remedy)) if head.sample().is_none() => {
            Err(refusal(head.file, format, remedy))
        }
        _ => Ok(()),
    }
}

fn first_line(text: &str) -> &str {
    lines(text).next().map_or("", |(_, line)| line)
}

fn opens_with(text: &str, start: &str) -> bool {
    first_line(text).get(..start.len()).is_some_and(|found| found.eq_ignore_ascii_case(start))
}

/// A header such as `>P1;name`. The line below it is a title, which FASTA would take for letters.
fn is_pir(text: &str) -> bool {
    let header = lines(text).take(4).find_map(|(_, line)| line.strip_prefix('>'));
    let code = header.and_then(|header| header.split_once(';')).map(|(code, _)| code);
    code.is_some_and(|code| "P1 F1 D1 DL DC RL RC N1 N3 XX".split(' ').any(|known| known == code))
}

/// Other aligners write the same layout under their own names.
fn is_clustal(text: &str) -> bool {
    let line = first_line(text);
    let tools = ["CLUSTAL", "MUSCLE", "PROBCONS", "MSAPROBS", "Kalign", "Biopython"];
    let says_so = line.contains("alignment") || line.contains("format") || line.contains("FORMAT");
    tools.iter().any(|tool| line.starts_with(tool)) && says_so
        || line.starts_with("CLUSTAL") && line.len() <= 24
}

/// The numbers of rows and columns, and then a name with its letters.
fn is_phylip(text: &str) -> bool {
    let mut rows = lines(text).map(|(_, line)| looks::words(line));
    let is_size = rows.next().is_some_and(|words| {
        words.map(|word| word.parse::<u32>().is_ok()).take(3).eq([true, true])
    });
    let is_letters = |word: &str| {
        word.len() >= 8
            && word.bytes().all(|byte| byte.is_ascii_uppercase() || b"acgtun-?".contains(&byte))
    };
    is_size && rows.next().and_then(|mut words| words.nth(1)).is_some_and(is_letters)
}

/// The line above the letters has a checksum, and ends with two dots.
fn is_gcg(text: &str) -> bool {
    lines(text).take(50).any(|(_, line)| line.ends_with(" ..") && line.contains(" Check: "))
}

fn is_sam(text: &str) -> bool {
    opens_with(text, "@HD\tVN:") || opens_with(text, "@SQ\tSN:")
}

fn words(bytes: &[u8]) -> impl Iterator<Item = u64> {
    bytes.as_chunks().0.iter().map(|&eight| u64::from_le_bytes(eight))
}

/// A count of bits, and then so many that spell a binary tree in post-order, a 1 for each leaf.
fn is_succinct_solca(bytes: &[u8]) -> bool {
    let mut words = words(bytes);
    let Some(count @ 3..=0xffff_ffff) = words.next() else { return false };
    let bits = words.flat_map(|word| (0..64).rev().map(move |shift| word >> shift & 1));
    let mut subtrees = 0;
    let mut seen = 0;
    // The last bit may close the whole tree.
    for bit in bits.take(count as usize - 1) {
        subtrees += if bit == 1 { 1 } else { -1 };
        seen += 1;
        if subtrees < 1 {
            return false;
        }
    }
    seen == count - 1 && subtrees <= 2 || seen >= 1 << 12 && subtrees < 1 << 10
}

/// Pairs of 64-bit numbers: 0 and a byte, or the numbers from 1 of two earlier pairs.
fn is_binary_slp(bytes: &[u8]) -> bool {
    let numbers: Vec<u64> = words(bytes).take(2048).collect();
    let rules = numbers.as_chunks().0;
    let is_rule = |(earlier, &[left, right]): (u64, &[u64; 2])| match left {
        0 => right < 256,
        _ => left <= earlier && (1..=earlier).contains(&right),
    };
    (0..).zip(rules).all(is_rule) && rules.iter().any(|&[left, _]| left > 0)
}

/// The name of the algorithm before a `%`; or else, with the highest byte first, the number of
/// rules and their least and greatest length, followed by packed bits.
fn is_tudocomp(bytes: &[u8]) -> bool {
    let label = bytes.iter().take_while(|byte| byte.is_ascii_graphic() && **byte != b'%').count();
    if bytes[..label].ends_with(b")") && bytes.get(label) == Some(&b'%') {
        return true;
    }
    let numbers = bytes.as_chunks().0.iter().take(16).map(|&four| u32::from_be_bytes(four));
    let numbers: Vec<_> = numbers.collect();
    let [rules, least, most, ref packed @ ..] = numbers[..] else { return false };
    let are_lengths = least <= most && (least <= 8 || rules == 1 && least == most);
    let is_small = |number: &u32| (1..1 << 24).contains(number);
    [rules, least, most].iter().all(is_small)
        && are_lengths
        && packed.iter().any(|&number| number >= 1 << 24)
}

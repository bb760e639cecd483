//! Grammars in binary files.

use super::*;

/// An `.rp` file of these lists, with nine bits for every number.
fn gamma_file(lists: &[&[u32]]) -> Vec<u8> {
    let numbers = lists.iter().flat_map(|list| [&[list.len() as u32], *list].concat());
    let numbers: Vec<u32> = numbers.collect();
    let blocks = numbers.len().div_ceil(6) as u32;
    // The widths rise by 9 once and by 0 from then on: two runs, of two different lengths.
    let header = [numbers.len() as u32, 2, 19, 1, 2, 1, 1, 1, blocks - 1];
    let gammas = header.map(|number| format!("{number:00$b}", 2 * number.ilog2() as usize + 1));
    let bits = gammas.concat() + &String::from_iter(numbers.iter().map(|it| format!("{it:09b}")));
    let byte = |bits: &[u8]| (0..8).fold(0, |byte, i| byte << 1 | bits.get(i).map_or(0, |b| b & 1));
    bits.as_bytes().chunks(8).map(byte).collect()
}

#[test]
fn gamma_packed_pairs_are_read() {
    // 3 = x y, 4 = z 3, and then 5 = z y starts a new stretch.
    let lists: [&[u32]; 7] =
        [&[120, 121, 122], &[1, 2], &[2], &[2], &[1, 1, 1], &[0, 0, 1], &[4, 5, 4, 0]];
    let file = gamma_file(&lists);
    for name in ["f.rp", "f"] {
        assert_eq!(one(name, &file), Ok((RepairGamma, "zxyzyzxyx".into())));
    }
    for cut in 3..file.len() {
        assert_refused(one("f.rp", &file[..cut]), "cut off");
    }
    assert_refused(one("f.rp", [&file[..], &[0]].concat()), "left over");
    assert_refused(one("f.rp", gamma_file(&lists[..6])), "do not add up");
}

#[test]
fn terminals_that_are_no_code_points_get_unused_ones() {
    let rules = ids(&[3_000_000, 55_296, 0xe000, 2_000_000, 3_000_000]);
    let start = ids(&[3_000_001, 55_296, 0x1f9ec]);
    let slp = crate::Slp::from_files(&[("f.R", &rules), ("f.C", &start)]).unwrap();
    assert_eq!(slp.extract(..).unwrap(), "\u{e002}\u{e001}\u{e000}\u{e001}🧬");
    assert!(slp.warnings()[0].contains("2 in all, starting with 55296 as U+E001"));
}

#[test]
fn a_saved_integer_pair_keeps_256_ids_for_bytes() {
    let (grammar, annotations) = syntax::parse("S = ab", Engine::default()).unwrap();
    let saved = save(&grammar, &annotations, RepairIntegers).unwrap();
    assert_eq!(saved[0].1, ids(&[256, 97, 98]));
    assert_eq!(saved[1].1, ids(&[256]));
}

#[test]
fn a_pair_may_be_packed() {
    let files = [("f.R.gz", &gzipped(ids(&[256, 120, 121]))[..]), ("f.C", &ids(&[256, 256]))];
    assert_eq!(opened(&files, Choice::default()), Ok((RepairIntegers, "xyxy".into())));
}

#[test]
fn other_binary_formats_are_refused_by_name_but_open_as_bytes() {
    let words = |words: &[u64]| words.iter().flat_map(|word| word.to_le_bytes()).collect();
    let cases: [(&str, Vec<u8>, &str); 9] = [
        ("f", b"\xfd7zXZ\0\0\x04".into(), "xz"),
        ("f", b"BZh91AY&SY\x99".into(), "bzip2"),
        ("f", b"\x28\xb5\x2f\xfd\x04".into(), "zstd"),
        ("f", b"PK\x03\x04\x14\0".into(), "zip"),
        ("f", b"\x43\x27\x41\x1a\0\0\0\0".into(), ".2bit"),
        ("f.slg", b"\x01\0\0\0\0\x01\0\0\0\0".into(), "lz77-to-slp"),
        ("f", words(&[0, 120, 1, 1, 2, 1]), "binary .slp"),
        ("f", words(&[6, 0b110100 << 58, 0x1e0f078]), "-n 1"),
        ("f", b"\0\0\0\x01\0\0\0\x02\0\0\0\x02\x3c\x1e\x40\x02".into(), "tudocomp"),
    ];
    for (name, bytes, cause) in cases {
        assert_refused(one(name, &bytes), cause);
        let as_bytes = opened(&[(name, &bytes)], Choice { format: Some(Bytes), encoding: None });
        assert_eq!(as_bytes.unwrap().1.chars().count(), bytes.len());
    }
}

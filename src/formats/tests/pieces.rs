//! Files that arrive in pieces, packed or not.

use super::sequences::{EMBL, FASTQ, GENBANK};
use super::*;
use crate::formats::head::HEAD;

fn in_pieces(mut bytes: &[u8], most: usize, choice: Choice) -> Result<String> {
    let mut random = fastrand::Rng::with_seed(most as u64);
    let mut text = String::new();
    let mut reader = Reader::new("f", choice, Kept(&mut text));
    while !bytes.is_empty() {
        reader.push(bytes.split_off(..random.usize(..=most).min(bytes.len())).unwrap())?;
    }
    reader.finish()?;
    Ok(text)
}

#[test]
fn pieces_may_break_anywhere() {
    let long = "acgtn".repeat(30_000);
    let text = "é🧬 and 語\r\n".repeat(HEAD / 12);
    let utf16: Vec<u8> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect();
    let ascii = "plain ".repeat(HEAD / 5);
    let many = |record: &str, letters: &str| {
        let count = HEAD / record.len() * 5 / 4;
        (record.repeat(count).into_bytes(), vec![letters; count].join("|"))
    };
    for (bytes, expected) in [
        many(
            &format!(">é\r\nAC-GT\r\nacgtacgtacgt\r\n\r\n{}\r\n", &long[..70]),
            &format!("AC-GTACGTACGTACGT{}", long[..70].to_uppercase()),
        ),
        many(&format!("@one\n{long}\n+\n{long}\n"), &long.to_uppercase()),
        many(FASTQ, "GGATCC||TA"),
        many(GENBANK, "GGATCCGGATCCTTAAGCATGCA|MW"),
        many(EMBL, "GGATCCGGATCA"),
        (text.clone().into_bytes(), text.clone()),
        (utf16, text.clone()),
        (format!("{ascii}é").into_bytes(), format!("{ascii}é")),
        ([ascii.as_bytes(), b"caf\xe9 \x80"].concat(), format!("{ascii}café €")),
    ] {
        for (bytes, most) in [(&bytes, 9), (&bytes, 200_000), (&gzipped(&bytes), 50)] {
            let found = in_pieces(bytes, most, Choice::default()).unwrap();
            assert!(found == expected, "{:.40} in pieces of {most}", expected);
        }
    }
}

#[test]
fn a_code_page_may_break_inside_a_symbol() {
    let choice = Choice::named::<Native>(None, Some("Shift_JIS")).unwrap();
    let bytes = [b"x", &b"\x8c\xea".repeat(HEAD / 2 + 9)[..]].concat();
    assert!(in_pieces(&bytes, 999, choice).unwrap() == format!("x{}", "語".repeat(HEAD / 2 + 9)));
    let cut = in_pieces(&bytes[..bytes.len() - 1], 99_999, choice).unwrap_err();
    assert!(cut.cause().contains("not all of it is Shift_JIS"), "{cut}");
}

#[test]
fn an_error_past_the_head_has_its_line() {
    let file = format!(">one\r\n{}AC?T\r\n", "ACGTACGT\r\n".repeat(200_000));
    let error = in_pieces(file.as_bytes(), 33, Choice::default()).unwrap_err();
    assert!(error.cause().contains("line 200002 has '?'"), "{error}");
}

#[test]
fn gzip_members_are_joined_and_checked() {
    let file = [gzipped(">one\nGG"), gzipped(""), gzipped("AT\n"), gzipped("")].concat();
    assert_eq!(one("f", &file), Ok((Fasta, "GGAT".into())));
    assert_eq!(one("f.slp.gz", gzipped("left = 'x'\nright = 'y'")), Ok((Grammar, "y".into())));
    assert_eq!(one("f.txt.gz", "unpacked already"), Ok((Text, "unpacked already".into())));
    let packed = gzipped("some words, some words");
    for cut in 1..packed.len() {
        assert_refused(one("f.gz", &packed[..cut]), "f.gz, read as gzip");
    }
    let mut wrong_sum = packed.clone();
    wrong_sum[packed.len() - 6] ^= 1;
    assert_refused(one("f.gz", wrong_sum), "checksum");
    assert_refused(one("f.gz", gzipped(&packed)), "inside another");
    assert_refused(one("f.gz", gzipped("")), "empty");
}

#[test]
fn zeros_and_other_data_may_follow_a_gzip_member() {
    let first = gzipped("some words");
    let second = gzipped(", and more");
    for (after, text, skipped) in [
        (vec![0], "some words", None),
        (vec![0; 700], "some words", None),
        ([&[0; 9], &second[..], &[0; 9]].concat(), "some words, and more", None),
        (b"\x1findex".to_vec(), "some words", Some("skipped: 6 bytes")),
        (b"\0\0\x02\0index".to_vec(), "some words", Some("skipped: 7 bytes")),
    ] {
        let file = [&first[..], &after].concat();
        for most in [1, 2, 5, 1000] {
            assert_eq!(in_pieces(&file, most, Choice::default()), Ok(text.into()));
        }
        let found = warnings("f.gz", &file);
        assert_eq!(found.len(), usize::from(skipped.is_some()));
        assert!(skipped.is_none_or(|words| found[0].contains(words)), "{found:?}");
    }
    for cut in 1..second.len() {
        assert_refused(one("f.gz", [&first[..], &second[..cut]].concat()), "cut off");
    }
    let cut_and_padded = [&first[..first.len() - 6], &[0; 64]].concat();
    assert_refused(one("f.gz", cut_and_padded), "cut off");
}

#[test]
fn bgzip_without_its_last_block_is_doubted() {
    let member = |text: &str| {
        let builder = flate2::GzBuilder::new().extra(*b"BC\x02\0\0\0");
        let mut encoder = builder.write(Vec::new(), flate2::Compression::fast());
        std::io::Write::write_all(&mut encoder, text.as_bytes()).unwrap();
        encoder.finish().unwrap()
    };
    assert_eq!(warnings("f.gz", [member("words"), member("")].concat()), [""; 0]);
    assert!(warnings("f.gz", member("words"))[0].contains("cut off"));
}

#[test]
fn unpacking_stops_at_its_limit() {
    let bomb = gzipped(vec![b'x'; HEAD]).repeat(1000);
    let mut text = String::new();
    let mut reader = Reader::new("f.gz", Choice::default(), Kept(&mut text));
    reader.limit_unpacked(2 * HEAD);
    assert_eq!(reader.push(&bomb).unwrap_err().kind(), ErrorKind::Limit);
    drop(reader);
    assert!(text.len() <= 2 * HEAD);
}

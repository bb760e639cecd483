//! A program written against version 0.1.0, which uses every public item of that version.
//! It is frozen: if it stops compiling or passing, mend the library and not this file.

use std::collections::HashSet;

use slp_playground::Direction::{Left, Right};
use slp_playground::{
    Direction, Engine, Error, ErrorKind, Frequent, Location, Match, Method, Overlap, Palindrome,
    PalindromeKind, Progression, Result, Run, Slp, Square, SquareKind, SubstringExtension, U256,
};

const TEXT: &str = "abaababa";
const SOURCE: &str = "A = a; B = b; C = A B; D = C A; E = D C; S = E D";

fn triples(progressions: Vec<Progression>) -> Vec<(u128, u128, u128)> {
    progressions.into_iter().map(|p| (p.first, p.step, p.count)).collect()
}

#[test]
fn making_and_reading() -> Result<()> {
    let slp = Slp::parse(SOURCE)?;
    let measures: (u128, usize, usize) = (slp.length(), slp.size(), slp.height());
    assert_eq!(measures, (8, 6, 5));
    assert_eq!(slp.extract(..)?, TEXT);
    assert_eq!(slp.slice(2..=4)?.extract(1..)?, "ab");
    assert_eq!(slp.reverse().extract(..)?, "ababaaba");
    assert_eq!(slp.rebalance()?.extract(..)?, TEXT);
    assert_eq!(slp.to_string().parse::<Slp>()?.size(), 6);
    assert!(format!("{slp:?}").contains("length: 8"));

    assert_eq!((slp.engine(), Engine::default()), (Engine::Recompression, Engine::Recompression));
    assert_eq!(slp.with_engine(Engine::ApTable)?.engine(), Engine::ApTable);
    assert_eq!(Slp::parse_with(SOURCE, Engine::ApTable)?.count_runs(..)?, 3);

    assert_eq!(Method::default(), Method::RePair);
    for method in [Method::RePair, Method::Sequitur, Method::Lz78, Method::Lz77, Method::Balanced] {
        assert_eq!(Slp::from_text(TEXT, method)?.extract(..)?, TEXT);
    }
    assert_eq!(Slp::from_files(&[("gene.fa", b">gene\nacgt\nac\n")])?.extract(..)?, "ACGTAC");
    assert_eq!(std::thread::spawn(move || slp.count_runs(..)).join().unwrap()?, 3);
    Ok(())
}

#[test]
fn runs_and_squares() -> Result<()> {
    let slp = Slp::parse(SOURCE)?;
    assert_eq!(slp.count_runs(2..)?, 2);
    let runs: Vec<_> = slp.runs(.., 3)?.map(|run| (run.start, run.end, run.period)).collect();
    assert_eq!(runs, [(0, 6, 3), (3, 8, 2)]);
    assert_eq!(slp.runs::<std::ops::RangeTo<u128>>(..3, 0)?.collect::<HashSet<Run>>().len(), 2);

    assert_eq!(slp.count_squares(.., SquareKind::default(), None)?, U256::new(4));
    assert_eq!(Slp::parse("S = a^6")?.count_squares(.., SquareKind::Any, Some(2))?, 3);
    let squares = slp.squares(1.., SquareKind::Primitive, None)?;
    let squares: Vec<_> = squares.map(|Square { start, root, .. }| (start, root)).collect();
    assert_eq!(squares, [(2, 1), (3, 2), (4, 2)]);
    assert_eq!(slp.longest_square(SquareKind::Any)?.map(|it| (it.start, it.root)), Some((0, 3)));
    assert_eq!((slp.is_square_free()?, slp.is_cube_free()?), (false, true));
    Ok(())
}

#[test]
fn palindromes() -> Result<()> {
    let slp = Slp::parse(SOURCE)?;
    let parts = |Palindrome { start, end, arm, .. }| (start, end, arm);
    let odd = PalindromeKind::plain(1);
    let copy = odd;
    assert_eq!(HashSet::from([odd, copy, PalindromeKind::default()]).len(), 2);
    assert_eq!(slp.count_palindromes(.., odd, 1)?, 4);
    assert_eq!(slp.palindromes(.., odd, 2)?.map(parts).collect::<Vec<_>>(), [(3, 8, 2)]);
    assert_eq!(slp.longest_palindrome(PalindromeKind::default())?.map(parts), Some((0, 6, 3)));
    let site = Slp::parse("S = 'CCGAATTCA'")?.longest_palindrome(PalindromeKind::complement(0))?;
    assert_eq!(site.map(parts), Some((2, 8, 3)));
    Ok(())
}

#[test]
fn matching_and_periods() -> Result<()> {
    let (slp, aba) = (Slp::parse(SOURCE)?, Slp::parse("S = aba")?);
    assert_eq!(slp.lce((0, Direction::default()), (3, Right))?, 3);
    assert_eq!(slp.lce((3, Left), (3, Right))?, 3);
    assert_eq!(slp.count_occurrences(&aba)?, 3);
    // The iterator outlives the pattern.
    let starts = slp.occurrences(&Slp::parse("S = aba")?, 1..)?;
    assert_eq!(starts.collect::<Vec<u128>>(), [3, 5]);
    assert_eq!(triples(Slp::parse("S = (ab)^1000")?.periods()?), [(2, 2, 1000)]);
    assert_eq!(triples(slp.covers()?), [(3, 5, 2)]);
    assert_eq!(triples(slp.overlaps(&aba)?), [(1, 2, 2)]);

    let SubstringExtension { left, right, .. } = slp.extend_substrings(1..2, 4..5)?;
    assert_eq!((left, right), (2, 2));
    assert_eq!(slp.period_termination(4..6, 2)?, 3..8);
    Ok(())
}

#[test]
fn repeats() -> Result<()> {
    let slp = Slp::parse("S = (abc)^5")?;
    let parts = |Match { first, second, length, .. }| (first, second, length);
    assert_eq!(slp.longest_repeat(Overlap::default())?.map(parts), Some((0, 3, 12)));
    assert_eq!(slp.longest_repeat(Overlap::Forbidden)?.map(|it| it.length), Some(6));
    let common = Slp::parse("S = xabcy")?.longest_common_substring(&Slp::parse("S = zzbcy")?)?;
    assert_eq!(common.map(parts), Some((2, 2, 3)));
    let Frequent { text, count, .. } = slp.most_frequent(Overlap::Allowed).unwrap();
    assert_eq!((text.as_str(), count), ("ab", 5));
    assert_eq!(slp.representative(&Slp::parse("S = b")?)?, Some(0..3));
    Ok(())
}

#[test]
fn errors() -> Result<()> {
    let error: Error = Slp::parse("Y1 = a\nY2 = Y1 Y5").unwrap_err();
    let Location { line, column, width, .. } = error.location().unwrap();
    assert_eq!((error.kind(), line, column, width), (ErrorKind::Syntax, 2, 9, 2));
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.clone().into();
    assert_eq!(boxed.to_string(), format!("line 2, column 9: {}", error.cause()));

    let huge = Slp::parse("S = a^1000000000000")?;
    assert_eq!(huge.extract(..).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(huge.slice(3..3).unwrap_err().kind(), ErrorKind::Argument);
    assert_eq!(
        Slp::from_files(&[("half.R", &[1, 0, 0, 0])]).unwrap_err().kind(),
        ErrorKind::Format
    );
    Ok(())
}

/// The items that the second release added, as a program of that time calls them.
mod second_release {
    use std::ops::RangeFull;

    use slp_playground::{
        BalancedKind, BalancedVerdict, BlockCopy, BlockTest, Delta, Family, Generator,
        GeneratorParameter, NamedRange, PalindromeFilter, Phrase, Reading, Rule, RunFilter,
        RunRank, STable, STableColumn, SquareFamily, SquareFamilyKind, Terms, with_progress,
    };

    use super::*;

    #[test]
    fn filters() -> Result<()> {
        let slp = Slp::parse(SOURCE)?;
        let filter = RunFilter::default().min_length(3).min_period(2).max_period(3);
        assert_eq!(slp.count_runs_with(.., filter)?, 2);
        assert_eq!(slp.count_runs_with(1..=7, Default::default())?, 2);
        assert_eq!(slp.runs_with::<RangeFull>(.., filter.min_exponent(2.5))?.count(), 1);
        assert_eq!(slp.runs_with(6.., Default::default())?.count(), 1);
        for (by, start) in [(RunRank::Length, 0), (RunRank::Period, 0), (RunRank::Exponent, 3)] {
            assert_eq!(slp.top_runs(filter, by)?.next().map(|run| run.start), Some(start));
        }

        let odd = PalindromeKind::plain(1);
        assert_eq!(slp.count_palindromes_with(.., &odd.into())?, 4);
        assert_eq!(slp.count_palindromes_with(..4, &Default::default())?, 1);
        // The iterators outlive their filters.
        let listed =
            slp.palindromes_with::<RangeFull>(.., &PalindromeFilter::from(odd).min_arm(2))?;
        let ranked = slp.top_palindromes(&PalindromeFilter::default().gaps(0..=1))?;
        assert_eq!(listed.map(|found| found.start).collect::<Vec<_>>(), [3]);
        assert_eq!(ranked.map(|found| found.arm).next(), Some(3));
        let paired = PalindromeFilter::default().complement().pairs([('a', 'b')]);
        assert_eq!(slp.palindromes_with(..1, &paired)?.count(), 1);
        Ok(())
    }

    #[test]
    fn methods_as_values() -> Result<()> {
        let slp = Slp::parse(SOURCE)?;
        let count: fn(&Slp, &Slp) -> Result<u128> = Slp::count_occurrences;
        let count_runs: fn(&Slp, RangeFull, RunFilter) -> Result<u128> = Slp::count_runs_with;
        assert_eq!(count(&slp, &"S = aba".parse()?)?, 3);
        assert_eq!(count_runs(&slp, .., RunFilter::default())?, 3);
        assert_eq!(slp.count_squares(.., Default::default(), 2.into())?, 2);
        assert_eq!(slp.squares::<RangeFull>(.., SquareKind::Any, None)?.count(), 4);
        assert_eq!(slp.occurrences::<RangeFull>(&Box::new(slp.clone()), ..)?.count(), 1);
        assert_eq!(with_progress(|_, _| {}, || slp.count_runs(..))?, 3);
        Ok(())
    }

    #[test]
    fn sources() -> Result<()> {
        let aba = Slp::from_rules([
            Rule::Symbol('a'),
            Rule::Symbol('b'),
            Rule::Pair(0, 1),
            Rule::Pair(2, 0),
        ])?;
        assert_eq!(aba.rules().len(), 4);
        assert_eq!(aba.first_difference(&Slp::generate("fibonacci", 6, &[])?)?, Some(3));
        assert_eq!(Slp::morphic("0->01 1->10", 2, None, None)?.extract(..)?, "0110");
        let power: &Generator = Generator::named("power")?;
        let GeneratorParameter { name, initial, .. } = power.parameters[0];
        assert!(power.largest_size(&[(name, initial)])? > u128::from(power.initial_size));
        assert!(Generator::all().iter().any(|generator| generator.id == power.id));

        let reading = Reading::default().format("text").encoding("KOI8-R");
        assert_eq!(Slp::from_files_with(&[("a", b"\xc4\xc1")], &reading)?.extract(..)?, "да");
        assert_eq!(Slp::from_reader_with("a", &b"\xc4\xc1"[..], &reading)?.length(), 2);
        let genes = Slp::from_reader("genes.fa", &b">x\nAC\n>y\nGT\n"[..])?;
        let NamedRange { name, start, end, .. } = genes.records().remove(1);
        assert_eq!((name.as_str(), start, end), ("y", 3, 5));
        assert_eq!((genes.format(), genes.warnings().len()), (Some("fasta"), 0));
        assert_eq!(aba.to_files("text", "word")?, [("word.txt".to_owned(), b"aba".to_vec())]);
        assert_eq!(Slp::parse("S = Y1 Y2\nY1 = a").unwrap_err().mistakes().len(), 1);
        Ok(())
    }

    #[test]
    fn measures() -> Result<()> {
        let slp = Slp::parse("S = banana")?;
        assert_eq!(slp.count_lz77()?, 4);
        let Phrase { start, length, source, .. } = slp.lz77(3..)?.next().unwrap();
        assert_eq!((start, length, source), (3, 3, Some(1)));
        let Delta { length, count, .. } = slp.delta()?;
        assert_eq!((length, count), (1, 3));
        assert_eq!(slp.count_distinct_substrings(None)?, 15);
        assert_eq!(slp.count_distinct_squares(SquareKind::Any)?, 2);
        assert_eq!(slp.count_distinct_palindromes()?, 6);
        let starts = slp.occurrence_progressions(&Slp::parse("S = ana")?, ..)?.next().unwrap();
        let terms: Terms = starts.iter();
        assert!(terms.eq([1, 3]));
        Ok(())
    }

    #[test]
    fn compact_answers() -> Result<()> {
        let slp = Slp::parse("S = a^8")?;
        let Family::<Run> { first, last, count, .. } = slp.run_families(None)?[0];
        assert_eq!((first.end, last.period, count), (8, 1, 1));
        let families = slp.palindrome_families(None, &Default::default())?;
        assert_eq!(families.iter().map(|family| family.count).sum::<u128>(), 7);

        let STable { columns, total, .. } = slp.s_table(..)?;
        let STableColumn { rule, length, .. } = columns[3];
        assert_eq!((rule, length, total), (3, 8, U256::new(16)));
        let family: SquareFamily = slp.s_table_cell(3, 2)?[0];
        assert_eq!((family.kind(), family.total()), (SquareFamilyKind::Dynamic, U256::new(6)));
        assert_eq!((family.roots().count, family.starts_of(3)), (2, Some(0..3)));
        assert_eq!(family.roots_at(0).map(|roots| roots.first), Some(3));

        let planted = Slp::generate_balanced(BalancedKind::PlantedSquare, 8, 0)?;
        let BalancedVerdict::Balanced { witness: Some(_), blocks, .. } =
            planted.balanced_test(None)?
        else {
            panic!("a square was planted");
        };
        let mut copies = blocks.iter().flat_map(|BlockTest { copies, .. }| copies);
        assert!(copies.all(|&BlockCopy { start, .. }| start < planted.length()));
        Ok(())
    }
}

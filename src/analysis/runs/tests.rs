//! The shortlist, on the texts that it is for: random ones with a few long runs.

use fastrand::Rng;

use super::shortlist::Shortlist;
use super::{RunFilter, Runs, catalog};
use crate::analysis::shortcuts::{Codes, Ends, SCANNED};
use crate::analysis::{Boundary, Catalog, Mark, Results, Summary};
use crate::error::Error;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::index::Engine;
use crate::span::Pos;
use crate::testing::{self, plain};

/// Random pieces, stretches of a short period, and repeats of the end so far, most of them just
/// long enough to make a run or just too short.
fn planted_text(random: &mut Rng) -> Vec<char> {
    let letters = [2, 4, 26, 600][random.usize(..4)];
    let letter = |random: &mut Rng| ('一'..).nth(random.usize(..letters)).unwrap();
    let mut text = vec![letter(random)];
    for _ in 0..random.usize(2..9) {
        let (period, copied) = match random.u8(..6) {
            0..3 => {
                text.extend((0..random.usize(1..120)).map(|_| letter(random)));
                continue;
            }
            3 => (random.usize(1..3), random.usize(10..50)),
            _ => {
                let period = [random.usize(28..36), random.usize(31..130)][random.usize(..2)];
                (period, period - 1 + [0, 1, 1, random.usize(..2 * period)][random.usize(..4)])
            }
        };
        let period = period.min(text.len());
        (0..copied).for_each(|_| text.push(text[text.len() - period]));
    }
    text
}

/// A tree that cuts the text at random places, so that runs meet their boundaries in every way.
fn random_tree(text: &[char], random: &mut Rng) -> Grammar {
    let mut builder = Builder::default();
    let mut parts: Vec<RuleId> = text.iter().map(|&symbol| builder.terminal(symbol)).collect();
    while parts.len() > 1 {
        let at = random.usize(1..parts.len());
        let right = parts.remove(at);
        parts[at - 1] = builder.pair(parts[at - 1], right);
    }
    builder.finish(parts[0])
}

/// Each boundary that has a shortlist, with that list.
fn shortlists(grammar: &Grammar) -> Vec<(Boundary, Vec<i64>)> {
    let mut ends = Ends::new(grammar, &Codes::new(grammar));
    let mut shortlist = Shortlist::new(grammar);
    let mut lists = Vec::new();
    Catalog::<Runs>::build(grammar, "", |boundary, _| {
        let shifts = shortlist.advance(boundary, &ends.advance(boundary));
        lists.extend(shifts.map(|shifts| (*boundary, shifts.to_vec())));
        Ok(())
    })
    .unwrap();
    lists
}

/// The runs in order, found with no index to fall back on.
fn runs_without_index(grammar: &Grammar) -> Vec<Mark> {
    let catalog = catalog(grammar, &|| Err(Error::limit("no index")), true).unwrap();
    let selection = RunFilter::default();
    let summary = Summary::new(grammar, &catalog, selection).into();
    let results = Results { grammar, catalog: catalog.into(), summary, selection };
    results.in_order(grammar.span(), Some).collect()
}

#[test]
fn the_period_of_every_long_run_is_shortlisted() {
    let mut checked = 0;
    for seed in 0..testing::scaled(600) {
        let mut random = Rng::with_seed(seed);
        let text = planted_text(&mut random);
        let (grammar, all) = (random_tree(&text, &mut random), plain::runs(&text));
        let lists = shortlists(&grammar);
        for run in all.iter().filter(|run| run.unit > SCANNED) {
            let owner = Boundary::owning(&grammar, run.span);
            let shift = if owner.at + run.unit <= run.span.end { run.unit } else { -run.unit };
            if let Some((_, shifts)) = lists.iter().find(|(boundary, _)| *boundary == owner) {
                assert!(shifts.contains(&(shift as i64)), "seed {seed}: {run:?}");
                checked += 1;
            }
        }
        let slp = testing::slp(grammar, Engine::Recompression);
        let results = slp.run_results(RunFilter::default()).unwrap();
        let found: Vec<_> = results.in_order(slp.grammar().span(), Some).collect();
        assert_eq!(found, all, "seed {seed}");
    }
    assert!(checked > 300, "only {checked} runs had a shortlist");
}

#[test]
fn a_break_met_at_one_boundary_hides_no_run_of_the_next() {
    for seed in 0..testing::scaled(300) {
        let mut random = Rng::with_seed(seed);
        let text = planted_text(&mut random);
        // The text grows by one symbol a rule, from its start, its end or its middle.
        let first = [0, text.len() - 1, random.usize(..text.len())][random.usize(..3)];
        let mut builder = Builder::default();
        let mut whole = builder.terminal(text[first]);
        for &symbol in &text[first + 1..] {
            let next = builder.terminal(symbol);
            whole = builder.pair(whole, next);
        }
        for &symbol in text[..first].iter().rev() {
            let previous = builder.terminal(symbol);
            whole = builder.pair(previous, whole);
        }
        let slp = testing::slp(builder.finish(whole), Engine::Recompression);
        let results = slp.run_results(RunFilter::default()).unwrap();
        let found: Vec<_> = results.in_order(slp.grammar().span(), Some).collect();
        assert_eq!(found, plain::runs(&text), "seed {seed}");
    }
}

#[test]
fn periods_near_the_reach_of_a_skyline_are_found() {
    for period in [(1 << 30) + 5, (1 << 31) - 200, (1 << 31) - 20, (1 << 31) + 5] {
        let verse = "the quick brown fox jumps over the lazy dog";
        let filler = period - verse.len() as u128;
        let source = format!("V = '{verse}' '-'^{filler}; S = '<' V V '>'");
        let slp = crate::Slp::parse(&source).unwrap();
        let periods = slp.runs(.., 0).unwrap().map(|run| run.period);
        assert_eq!(periods.collect::<Vec<_>>(), [period, 1, 1]);
    }
}

#[test]
fn random_text_needs_no_index_for_its_long_runs() {
    let mut random = Rng::with_seed(1);
    let mut text: Vec<char> =
        (0..3000).map(|_| random.choice(['A', 'C', 'G', 'T']).unwrap()).collect();
    text.copy_within(500..1200, 1200);
    text[2200..2500].fill('N');
    let grammar = random_tree(&text, &mut random);
    let found = runs_without_index(&grammar);
    assert_eq!(found, plain::runs(&text));
    assert_eq!(found.iter().map(|run| run.unit).max(), Some(700));
}

#[test]
fn records_that_repeat_one_another_need_no_index() {
    let mut random = Rng::with_seed(2);
    let mut genome: Vec<char> =
        (0..900).map(|_| random.choice(['A', 'C', 'G', 'T']).unwrap()).collect();
    genome.copy_within(100..150, 150);
    let mut builder = Builder::default();
    let genome_rule = builder.word(&genome.iter().collect::<String>());
    // More separators than there are bytes, and more copies of each gram than a skyline holds.
    let separators = ('一'..).take(300).map(|symbol| builder.terminal(symbol));
    let parts: Vec<RuleId> = separators.flat_map(|separator| [genome_rule, separator]).collect();
    let root = builder.sequence(&parts);

    let in_genome = plain::runs(&genome);
    assert!(in_genome.iter().any(|run| run.unit == 50));
    let in_record =
        |k: Pos| in_genome.iter().map(move |run| Mark { span: run.span.shift(901 * k), ..*run });
    assert!(runs_without_index(&builder.finish(root)).into_iter().eq((0..300).flat_map(in_record)));
}

#[test]
fn an_index_that_is_refused_late_fails_the_analysis() {
    let mut builder = Builder::default();
    let a = builder.terminal('a');
    let root = builder.power(a, 1 << 20);
    let grammar = builder.finish(root);
    assert_eq!(shortlists(&grammar).len(), grammar.size() + 1, "every boundary has a list");
    let refusal = Error::limit("no index");
    assert_eq!(catalog(&grammar, &|| Err(refusal.clone()), true).err(), Some(refusal.clone()));
}

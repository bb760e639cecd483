use std::fmt::Write;

use super::*;
use crate::Slp;
use crate::span::{Pos, Span};

fn slice(slp: &Slp, as_written: bool, window: Span, grain: Pos) -> Slice {
    let written = slp.annotations().written().filter(|_| as_written);
    Slice::new(Tree { grammar: slp.grammar(), written }, window, Detail { grain, depth: 30 })
}

fn leaves(slice: &Slice) -> Vec<Part> {
    let is_leaf = |&at: &usize| slice.nodes.iter().all(|node| node.parent != Some(at));
    let mut leaves: Vec<_> =
        (0..slice.nodes.len()).filter(is_leaf).map(|at| slice.nodes[at].part).collect();
    leaves.sort_by_key(|leaf| leaf.span);
    leaves
}

#[test]
fn leaves_tile_every_window_and_nodes_derive_their_text() {
    let slp = Slp::parse("S = A^3 \"xyz\" (B c)^2 C\nA = B a\nB = \"ab\"^2\nC = A").unwrap();
    let grammar = slp.grammar();
    let mut random = fastrand::Rng::with_seed(1);
    let text = |span| grammar.symbols(span).collect::<String>();
    let firsts = grammar.first_starts();
    for _ in 0..500 {
        let start = random.i128(0..grammar.len());
        let window = Span::new(start, random.i128(start + 1..=grammar.len()));
        let grain = random.i128(1..20);
        let slice = slice(&slp, random.bool(), window, grain);
        let mut at = window.start;
        for leaf in leaves(&slice) {
            assert_eq!(leaf.span.intersect(window).start, at);
            assert!(grain > 1 || leaf.symbol == Symbol::Letter);
            at = leaf.span.intersect(window).end;
        }
        assert_eq!(at, window.end);
        for Part { symbol, span } in slice.nodes.iter().map(|node| node.part) {
            if let Some(rule) = symbol.rule() {
                assert_eq!(text(span), text(Span::at(firsts[rule.index()], grammar.len_of(rule))));
            }
        }
    }
}

#[test]
fn a_huge_power_is_one_bundle_from_afar_and_copies_from_near() {
    let slp = Slp::parse("S = A^1000000000000000000000000\nA = \"ab\"").unwrap();
    let whole = slp.grammar().span();
    let copies = 10i128.pow(24);
    let far = slice(&slp, true, whole, copies / 10);
    assert_eq!(leaves(&far), [Part { symbol: Symbol::Bundle(copies), span: whole }]);
    let near = slice(&slp, true, Span::at(copies + 1, 6), 1);
    assert_eq!(near.nodes.iter().filter(|node| node.parent == Some(0)).count(), 4);
}

#[test]
fn a_window_far_down_two_chains_shows_its_letters() {
    let mut source = String::from("S = R5000 L5000\nL0 = a\nR0 = a\n");
    for k in 1..=5000 {
        writeln!(source, "L{k} = L{0} b\nR{k} = c R{0}", k - 1).unwrap();
    }
    let slp = Slp::parse(&source).unwrap();
    for (start, skipped) in [(2000, 2001), (4996, 0), (8000, 1993)] {
        let slice = slice(&slp, true, Span::at(start, 10), 1);
        assert_eq!(slice.nodes[0].skipped, skipped);
        assert!(slice.ancestors.len() <= 5);
        assert!(leaves(&slice).iter().map(|leaf| leaf.symbol).eq([Symbol::Letter; 10]));
    }
}

#[test]
fn helpers_are_named_after_their_rule() {
    let slp = Slp::parse("S = A A c\nA = a b").unwrap();
    let grammar = slp.grammar();
    let written = slp.annotations().written().unwrap();
    let names = Names::new(grammar, written);
    let mut all: Vec<_> = grammar.rules().map(|(id, _)| names.name(grammar, written, id)).collect();
    all.sort();
    assert_eq!(all, ["'a'", "'b'", "'c'", "A", "S", "S.1"]);
    let [helper, _] = grammar.children(grammar.root_node()).unwrap();
    assert_eq!(written.name(names.home(helper.rule)), "S");
}

#[test]
fn right_sides_spell_their_rules_and_give_the_edges() {
    let source = "S = A^3 \"xyz\"^2 (B c)^2 C A^[1] B\nA = B a\nB = \"ab\"^2\nC = A";
    let slp = Slp::parse(source).unwrap();
    for written in [slp.annotations().written(), None] {
        let graph = Graph::new(slp.grammar(), written);
        let mut edges = graph.edges();
        let mut reached = vec![slp.grammar().root()];
        while let Some(rule) = reached.pop() {
            let mut spelt = String::new();
            for factor in graph.right_side(rule) {
                let count = factor.terminals.map_or(usize::MAX, |count| count as usize);
                spelt += &graph.prefix(factor.rule, count).repeat(factor.times as usize);
                if factor.terminals.is_none() {
                    assert!(graph.edges().contains(&[rule, factor.rule]));
                    edges.retain(|&edge| edge != [rule, factor.rule]);
                    reached.push(factor.rule);
                }
            }
            assert_eq!(spelt, graph.prefix(rule, usize::MAX));
        }
        assert!(edges.is_empty());
    }
}

//! The step from one result to the next in a ranking, or to the one before, at any rank.
//!
//! A listing would have to pass all the higher results first, and there may be 2^100. Instead, a
//! pass over the rules finds the nearest score that the step can reach below each of them. Whether
//! a tie can be reached depends on the side of the starting result on which a node lies, so there
//! are two such passes. The nearest result is then owned on one path from the nearest subtree.

use std::cmp::Reverse;

use super::Drawn;
use crate::analysis::results::Part;
use crate::analysis::{Group, Mark, Ratio, Results, Score, Selection};
use crate::grammar::{Node, Rule};
use crate::span::{Direction, Pos, Span};

/// The place of a result in a ranking: the highest score first; then by start, and by end.
type Rank = (Reverse<Ratio>, Span);

/// A step in a ranking. To the right is down.
#[derive(Clone, Copy)]
struct RankedStep {
    score: Score,
    from: Mark,
    direction: Direction,
}

impl RankedStep {
    fn rank(self, mark: Mark) -> Rank {
        (Reverse(self.score.of(mark)), mark.span)
    }

    fn is_ahead(self, rank: Rank) -> bool {
        match self.direction {
            Direction::Right => rank > self.rank(self.from),
            Direction::Left => rank < self.rank(self.from),
        }
    }

    /// Of the items that lie ahead, the one that the step meets first.
    fn nearest<T>(
        self,
        items: impl IntoIterator<Item = T>,
        rank: impl Fn(&T) -> Rank,
    ) -> Option<T> {
        let ahead = items.into_iter().filter(|item| self.is_ahead(rank(item)));
        match self.direction {
            Direction::Right => ahead.min_by_key(&rank),
            Direction::Left => ahead.max_by_key(&rank),
        }
    }

    /// Cuts a group into parts whose scores are all above that of `from`, all equal, or all below.
    fn cut_by_score<G: Drawn>(self, group: G) -> [Option<G>; 3] {
        let pivot = self.score.of(self.from);
        let side = |mark| self.score.of(mark).cmp(&pivot);
        let longest = group.longest();
        if side(group.shortest()) == side(longest) {
            return [Some(group), None, None];
        }
        // Each member is two units long, and this much more.
        let surplus = longest.span.len() - 2 * longest.unit;
        let length = match self.score {
            Score::Length => self.from.span.len(),
            Score::Unit => 2 * self.from.unit + surplus,
            Score::Exponent => 2 * pivot.minus(2).times_in(surplus) + surplus,
        };
        cut_by_length(group, length)
    }

    /// Cuts a group into parts whose spans all come before that of `from`, or all after it.
    fn cut_by_place<G: Drawn>(self, group: G) -> impl Iterator<Item = G> {
        let Span { start, end } = self.from.span;
        let before = group.starting_in(Span::new(0, start));
        let after = group.starting_in(Span::new(start + 1, PAST_ANY_TEXT));
        let level = group.starting_in(Span::at(start, 1));
        let by_end = level.into_iter().flat_map(move |level| cut_by_length(level, end - start));
        [before, after].into_iter().chain(by_end).flatten()
    }

    /// The score that the step meets first in a group that lies wholly ahead.
    fn first_score<G: Drawn>(self, group: G) -> Ratio {
        let [one, other] = [group.shortest(), group.longest()].map(|mark| self.score.of(mark));
        match self.direction {
            Direction::Right => one.max(other),
            Direction::Left => one.min(other),
        }
    }

    /// The member that the step meets first in such a group.
    fn first_member<G: Drawn>(self, group: G) -> Option<Mark> {
        let score = self.first_score(group);
        let has_score = |mark: &Mark| self.score.of(*mark) == score;
        let mut lengths =
            [group.shortest(), group.longest()].into_iter().filter(has_score).map(|m| m.span.len());
        let least = lengths.next()?;
        let tied = group.with_length(least, lengths.next().unwrap_or(least))?;
        match self.direction {
            Direction::Right => Some(tied.first()),
            Direction::Left => Some(last_by_span(tied)),
        }
    }

    /// The member of any group that the step meets first.
    fn member_of<G: Drawn>(self, group: G) -> Option<Mark> {
        let by_score = self.cut_by_score(group).into_iter().flatten();
        let parts = by_score.flat_map(|part| self.cut_by_place(part));
        self.nearest(parts.filter_map(|part| self.first_member(part)), |&mark| self.rank(mark))
    }
}

const PAST_ANY_TEXT: Pos = 1 << crate::limits::LENGTH_BITS;

/// The members that are shorter than this, as long, and longer.
fn cut_by_length<G: Drawn>(group: G, length: Pos) -> [Option<G>; 3] {
    let bounds = [(0, length - 1), (length, length), (length + 1, Pos::MAX)];
    bounds.map(|(least, most)| group.with_length(least, most))
}

/// The longest of the members that start last. By bisection: none starts at `past` or later.
fn last_by_span<G: Drawn>(mut group: G) -> Mark {
    let mut past = PAST_ANY_TEXT;
    loop {
        let known = group.first().span.start;
        if past - known == 1 {
            return group.longest();
        }
        let middle = known.midpoint(past);
        match group.starting_in(Span::new(middle, past)) {
            Some(later) => group = later,
            None => past = middle,
        }
    }
}

/// For each rule, the first score that a step meets in its subtree. Most rules have that of a
/// child, so the scores are kept once and the rules point at them.
struct NearestScores {
    scores: Vec<Ratio>,
    of_rule: Vec<Option<u32>>,
}

impl<S: Selection<Group: Drawn>> Results<'_, S> {
    /// Among the results in view of the window, the one that ranks after or before that with the
    /// span `from`. If none has that span, it is the highest.
    pub fn ranked_neighbour(
        &self,
        score: Score,
        window: Span,
        from: Span,
        direction: Direction,
    ) -> Option<Mark> {
        let in_view = move |group: S::Group| group.in_view(window);
        match self.spanning(from).and_then(in_view) {
            Some(group) => self.take(RankedStep { score, from: group.first(), direction }, window),
            None => self.highest_first(score, window, in_view).next(),
        }
    }

    /// The result in view of the window at which a step arrives.
    fn take(&self, step: RankedStep, window: Span) -> Option<Mark> {
        let start = step.from.span.start;
        let on_the_left = self.nearest_scores(step, Span::at(start - 1, 0));
        let on_the_right = self.nearest_scores(step, Span::at(start + 1, 0));
        let with_rank = |node: Node| {
            let side = if node.start > start { &on_the_right } else { &on_the_left };
            let score = side.scores[side.of_rule[node.rule.index()]? as usize];
            Some((node, (Reverse(score), Span::at(node.start, 0))))
        };
        let nearest_node = |nodes: &[Node]| {
            let ranked = nodes.iter().copied().filter_map(with_rank);
            step.nearest(ranked, |&(_, rank)| rank).map(|(node, _)| node)
        };

        let mut groups = Vec::new();
        let mut subtrees = Vec::new();
        let is_whole = |span: Span| window.covers(span) && !span.contains(start);
        self.descend(window, &is_whole, &mut |part| match part {
            Part::Subtree(node) => subtrees.push(node),
            Part::Group(group) => groups.extend(group.in_view(window)),
        });

        let nearest_child = |&node: &Node| nearest_node(&self.grammar.children(node)?);
        for node in std::iter::successors(nearest_node(&subtrees), nearest_child) {
            let families = self.catalog.of_node(self.grammar, node);
            groups.extend(families.filter_map(|family| self.selection.select(family)));
        }
        let members = groups.into_iter().filter_map(|group| step.member_of(group));
        step.nearest(members, |&mark| step.rank(mark))
    }

    /// The scores for nodes that lie on the same side of the step's start as `place` does.
    fn nearest_scores(&self, step: RankedStep, place: Span) -> NearestScores {
        let mut scores: Vec<Ratio> = Vec::new();
        let mut of_rule: Vec<Option<u32>> = Vec::with_capacity(self.grammar.size());
        let nearer = |one: Option<Ratio>, other: Option<Ratio>| {
            step.nearest(one.into_iter().chain(other), |&score| (Reverse(score), place))
        };
        for (id, rule) in self.grammar.rules() {
            let children = match rule {
                Rule::Pair(left, right) => [of_rule[left.index()], of_rule[right.index()]],
                Rule::Terminal(_) => [None, None],
            };
            let rank = |&at: &u32| (Reverse(scores[at as usize]), place);
            let mut record = step.nearest(children.into_iter().flatten(), rank);
            let inherited = record.map(|at| scores[at as usize]);

            let groups =
                self.catalog.of_rule(id).filter_map(|family| self.selection.select(family));
            let parts = groups.flat_map(|group| step.cut_by_score(group)).flatten();
            let nearest = parts.map(|part| Some(step.first_score(part))).fold(inherited, nearer);
            if nearest != inherited {
                record = Some(scores.len() as u32);
                scores.extend(nearest);
            }
            of_rule.push(record);
        }
        NearestScores { scores, of_rule }
    }
}

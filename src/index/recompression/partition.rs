//! Splits the symbols of a level into a left and a right set, so that many neighbours pair up.
//!
//! The choice affects speed only. Symbols take a side one by one, each the side that pairs more
//! weight if those after it chose at random; that pairs at least a quarter of all weight. Half the
//! weight counts places in the text and half places in the rules, so that both shrink. It takes
//! O(1) steps for each place in the rules.
//!
//! ```text
//! text      a b c a b      a comes first twice and second once, so it goes left;
//! pairs    [a b]c[a b]     b then gains more on the right
//! ```

use super::parse::SymbolId;

const NONE: u32 = u32::MAX;

/// A place where two symbols are neighbours, kept by the one that chooses later.
struct Edge {
    earlier: u32,
    /// The next edge of the same later symbol.
    next: u32,
    nodes: f32,
    later_is_first: bool,
}

struct Vertex {
    symbol: SymbolId,
    first_edge: u32,
    /// Places, and their nodes, where it is the first of two neighbours, less those where it is second.
    places: f32,
    nodes: f32,
}

/// The side that a symbol takes, and whether that pairs it with one that chose before it.
struct Choice {
    is_left: bool,
    makes_a_pair: bool,
}

#[derive(Default)]
pub(super) struct Partition {
    /// By symbol: its vertex, if it occurs in this level.
    vertex_of: Vec<u32>,
    /// By symbol.
    is_left: Vec<bool>,
    vertices: Vec<Vertex>,
    edges: Vec<Edge>,
    /// The nodes of all edges.
    nodes: f64,
    /// The places where a symbol follows itself, and their nodes.
    repeats: usize,
    repeat_nodes: f64,
}

impl Partition {
    /// Starts a level that has this many symbols to draw on.
    pub fn reset(&mut self, symbols: usize) {
        for vertex in self.vertices.drain(..) {
            self.vertex_of[vertex.symbol.index()] = NONE;
        }
        self.vertex_of.resize(symbols, NONE);
        self.is_left.resize(symbols, false);
        self.edges.clear();
        self.nodes = 0.0;
        self.repeats = 0;
        self.repeat_nodes = 0.0;
    }

    /// Notes a place, repeated in `nodes` nodes, where `first` is followed by `second`.
    #[inline(always)]
    pub fn add(&mut self, first: SymbolId, second: SymbolId, nodes: f32) {
        if first == second {
            self.repeats += 1;
            self.repeat_nodes += f64::from(nodes);
            return;
        }
        let first = self.weigh(first, 1.0, nodes);
        let second = self.weigh(second, -1.0, -nodes);
        let later = &mut self.vertices[first.max(second) as usize];
        let next = std::mem::replace(&mut later.first_edge, self.edges.len() as u32);
        let earlier = first.min(second);
        self.edges.push(Edge { earlier, next, nodes, later_is_first: first > second });
        self.nodes += f64::from(nodes);
    }

    /// Adds to the weights of a symbol, and gives the number of its vertex.
    #[inline(always)]
    fn weigh(&mut self, symbol: SymbolId, places: f32, nodes: f32) -> u32 {
        let number = &mut self.vertex_of[symbol.index()];
        if *number == NONE {
            *number = self.vertices.len() as u32;
            self.vertices.push(Vertex { symbol, first_edge: NONE, places: 0.0, nodes: 0.0 });
        }
        let vertex = &mut self.vertices[*number as usize];
        vertex.places += places;
        vertex.nodes += nodes;
        *number
    }

    /// Whether a block level would shrink the text or the rules by a ninth. If not, a pair level will.
    pub fn favours_blocks(&self) -> bool {
        let shrinks_rules = self.repeats > self.edges.len() / 8;
        let shrinks_text = 8.0 * self.repeat_nodes >= self.nodes;
        shrinks_rules || shrinks_text
    }

    /// Gives every symbol of the level its side.
    pub fn choose(&mut self) {
        let place_weight = self.nodes / self.edges.len() as f64;
        let mut has_a_pair = false;
        for vertex in &self.vertices {
            let choice = self.better_side(vertex, place_weight);
            self.is_left[vertex.symbol.index()] = choice.is_left;
            has_a_pair |= choice.makes_a_pair;
        }
        // The weights are rounded. Should that ever leave no pair, make one, so that levels end.
        if !has_a_pair {
            self.is_left[self.vertices[0].symbol.index()] = true;
            self.is_left[self.vertices[1].symbol.index()] = false;
        }
    }

    #[inline]
    fn better_side(&self, vertex: &Vertex, place_weight: f64) -> Choice {
        // Twice the expected gain of the left side over the right.
        let mut gain = f64::from(vertex.nodes) + f64::from(vertex.places) * place_weight;
        let mut pairs_if_left = false;
        let mut pairs_if_right = false;
        let mut at = vertex.first_edge;
        while let Some(edge) = self.edges.get(at as usize) {
            let weight = f64::from(edge.nodes) + place_weight;
            let earlier_is_left = self.is_left(self.vertices[edge.earlier as usize].symbol);
            gain += if earlier_is_left { -weight } else { weight };
            pairs_if_left |= edge.later_is_first && !earlier_is_left;
            pairs_if_right |= !edge.later_is_first && earlier_is_left;
            at = edge.next;
        }
        let is_left = gain >= 0.0;
        Choice { is_left, makes_a_pair: if is_left { pairs_if_left } else { pairs_if_right } }
    }

    #[inline]
    pub fn is_left(&self, symbol: SymbolId) -> bool {
        self.is_left[symbol.index()]
    }
}

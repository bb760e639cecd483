//! Splits the symbols of a level into a left and a right set, so that many neighbours pair up.
//!
//! The choice affects speed only. Symbols take a side one by one, each the side that pairs more
//! weight if those after it chose at random; that pairs at least a quarter of all weight. Half the
//! weight counts places in the text and half places in the rules, so that both shrink.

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

#[derive(Default)]
pub(super) struct Partition {
    /// By symbol: its vertex, if it occurs in this level.
    vertex_of: Vec<u32>,
    /// By symbol.
    is_left: Vec<bool>,
    vertices: Vec<Vertex>,
    edges: Vec<Edge>,
    nodes: f64,
    /// The places where a symbol follows itself, and their nodes.
    repeats: (usize, f64),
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
        (self.nodes, self.repeats) = (0.0, (0, 0.0));
    }

    /// Notes a place, repeated in `nodes` nodes, where `first` is followed by `second`.
    #[inline(always)]
    pub fn add(&mut self, first: SymbolId, second: SymbolId, nodes: f32) {
        if first == second {
            self.repeats = (self.repeats.0 + 1, self.repeats.1 + f64::from(nodes));
            return;
        }
        let (first, second) = (self.weigh(first, 1.0, nodes), self.weigh(second, -1.0, -nodes));
        let later = &mut self.vertices[first.max(second) as usize];
        let next = std::mem::replace(&mut later.first_edge, self.edges.len() as u32);
        self.edges.push(Edge {
            earlier: first.min(second),
            next,
            nodes,
            later_is_first: first > second,
        });
        self.nodes += f64::from(nodes);
    }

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
        self.repeats.0 > self.edges.len() / 8 || 8.0 * self.repeats.1 >= self.nodes
    }

    pub fn choose(&mut self) {
        let place = self.nodes / self.edges.len() as f64;
        let mut paired = false;
        for vertex in &self.vertices {
            // Twice the expected gain of the left side over the right.
            let mut gain = f64::from(vertex.nodes) + f64::from(vertex.places) * place;
            let mut pairs_if = [false; 2];
            let mut at = vertex.first_edge;
            while let Some(edge) = self.edges.get(at as usize) {
                let weight = f64::from(edge.nodes) + place;
                let earlier_is_left =
                    self.is_left[self.vertices[edge.earlier as usize].symbol.index()];
                gain += if earlier_is_left { -weight } else { weight };
                pairs_if[usize::from(edge.later_is_first)] |=
                    edge.later_is_first != earlier_is_left;
                at = edge.next;
            }
            self.is_left[vertex.symbol.index()] = gain >= 0.0;
            paired |= pairs_if[usize::from(gain >= 0.0)];
        }
        // The weights are rounded. Should that ever leave no pair, make one, so that levels end.
        if !paired {
            self.is_left[self.vertices[0].symbol.index()] = true;
            self.is_left[self.vertices[1].symbol.index()] = false;
        }
    }

    #[inline]
    pub fn is_left(&self, symbol: SymbolId) -> bool {
        self.is_left[symbol.index()]
    }
}

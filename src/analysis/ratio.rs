//! Exact fractions, for the exponents of runs.
//!
//! A float cannot tell a run of 3 · 2^100 symbols and period 2^100 from one that is a symbol
//! shorter. So exponents are kept as fractions, and where floats leave a doubt, compared by
//! products of 256 bits.

use std::cmp::Ordering;

use ethnum::U256;

use crate::limits;
use crate::span::Pos;

/// A float stands for a fraction with a denominator up to this, if one rounds to it.
const LARGEST_MEANT_DENOMINATOR: Pos = 1_000_000;
/// Every float from 1 up is a whole multiple of the inverse of this.
const FLOAT_SCALE: Pos = 1 << 52;
/// A factor far above what the roundings in two products of floats can add up to.
const BEYOND_DOUBT: f64 = 1.0 + 1e-14;

/// A fraction that is not negative. It need not be in lowest terms.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ratio {
    numerator: Pos,
    denominator: Pos,
}

impl Ratio {
    pub const fn new(numerator: Pos, denominator: Pos) -> Self {
        Self { numerator, denominator }
    }

    pub const fn whole(value: Pos) -> Self {
        Self::new(value, 1)
    }

    /// The fraction that a finite float of 1 or more stands for.
    ///
    /// The float 2.1 is a little more than 21/10, yet whoever writes it means 21/10. So this is
    /// the simple fraction that rounds to the float, or without one, the float's exact value.
    pub fn of_float(value: f64) -> Self {
        if value >= FLOAT_SCALE as f64 {
            let past_any_length = 1 << limits::LENGTH_BITS;
            return Self::whole((value as Pos).min(past_any_length));
        }
        let exact = Self::new((value * FLOAT_SCALE as f64) as Pos, FLOAT_SCALE);
        let is_simple = |ratio: &Self| {
            ratio.denominator <= LARGEST_MEANT_DENOMINATOR && ratio.numerator <= FLOAT_SCALE
        };
        let rounds_to_value =
            |ratio: &Self| ratio.numerator as f64 / ratio.denominator as f64 == value;
        exact.convergents().take_while(is_simple).find(rounds_to_value).unwrap_or(exact)
    }

    /// The ever closer approximations that the continued fraction gives.
    fn convergents(self) -> impl Iterator<Item = Self> {
        let mut rest = self;
        let mut before = Self::new(0, 1);
        let mut latest = Self::new(1, 0);
        std::iter::from_fn(move || {
            let term = rest.numerator.checked_div(rest.denominator)?;
            rest = Self::new(rest.denominator, rest.numerator % rest.denominator);
            let next = Self::new(
                term * latest.numerator + before.numerator,
                term * latest.denominator + before.denominator,
            );
            before = latest;
            latest = next;
            Some(next)
        })
    }

    /// `whole` must not be more than this fraction.
    #[inline(always)]
    pub fn minus(self, whole: Pos) -> Self {
        Self::new(self.numerator - whole * self.denominator, self.denominator)
    }

    /// `value` divided by this fraction, rounded down. The quotient must fit a position.
    pub fn times_in(self, value: Pos) -> Pos {
        (wide(value) * wide(self.denominator) / wide(self.numerator)).as_i128()
    }
}

fn wide(value: Pos) -> U256 {
    U256::new(value as u128)
}

/// The nearest float, or one next to it. WebAssembly converts 64 bits at a time.
#[inline(always)]
fn approximate(value: Pos) -> f64 {
    const HIGH_UNIT: f64 = (1u128 << 64) as f64;
    (value >> 64) as i64 as f64 * HIGH_UNIT + value as u64 as f64
}

impl Ratio {
    #[inline(never)]
    fn compare_exactly(&self, other: &Self) -> Ordering {
        let ours = wide(self.numerator) * wide(other.denominator);
        let theirs = wide(other.numerator) * wide(self.denominator);
        ours.cmp(&theirs)
    }
}

impl Ord for Ratio {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denominator == other.denominator {
            return self.numerator.cmp(&other.numerator);
        }
        let ours = approximate(self.numerator) * approximate(other.denominator);
        let theirs = approximate(other.numerator) * approximate(self.denominator);
        if ours > theirs * BEYOND_DOUBT {
            Ordering::Greater
        } else if theirs > ours * BEYOND_DOUBT {
            Ordering::Less
        } else {
            self.compare_exactly(other)
        }
    }
}

impl PartialOrd for Ratio {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Ratio {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Ratio {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_float_stands_for_the_simple_fraction_that_rounds_to_it() {
        for denominator in (1..200).chain([999_983, 1_000_000]) {
            for numerator in 2 * denominator..2 * denominator + 300 {
                let float = numerator as f64 / denominator as f64;
                assert_eq!(Ratio::of_float(float), Ratio::new(numerator, denominator));
            }
        }
    }

    #[test]
    fn fractions_of_any_size_and_closeness_compare_as_their_products_do() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let [top, bottom, factor] = [60, 60, 59].map(|most| {
                let bits = random.u32(1..=most);
                random.i128(1..=1 << bits)
            });
            let reach = 1 << random.u32(0..80);
            let nudged = (top * factor + random.i128(-reach..=reach)).max(0);
            let order = Ratio::new(nudged, bottom * factor).cmp(&Ratio::new(top, bottom));
            assert_eq!(order, nudged.cmp(&(top * factor)));
        }
    }

    #[test]
    fn any_other_float_stands_for_its_exact_value() {
        for bits in 21..=51 {
            let scale = 1 << bits;
            let float = 2.0 + 1.0 / scale as f64;
            assert_eq!(Ratio::of_float(float), Ratio::new(2 * scale + 1, scale));
        }
        assert_eq!(Ratio::of_float(2f64.powi(100)), Ratio::whole(1 << 100));
    }
}

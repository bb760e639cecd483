//! What follows a caret: `^5`, `^{5}`, `^{2^80}`, `⁵`, or the `^[2]` of a trimmed rule.

use super::Form;
use super::source::Extent;
use crate::error::Result;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy)]
pub(super) struct Exponent {
    pub form: Form,
    /// Saturates, far above the length limit.
    pub value: u128,
    pub extent: Extent,
}

pub(super) fn superscript(symbol: char) -> Option<u32> {
    SUPERSCRIPTS.iter().position(|&digit| digit == symbol).map(|digit| digit as u32)
}

/// Reads the exponent that begins at `start`, with a caret or a superscript digit.
pub(super) fn read(text: &str, start: usize) -> Result<Exponent> {
    let mut reader = Reader(&text[start..]);
    let found = reader.exponent();
    let extent = Extent::new(start, text.len() - reader.0.len());
    let cause = match found {
        Some(_) if continues_number(reader.0) => {
            "an exponent is a whole number in plain digits; write ^1000000 or ^{10^6}"
        }
        Some((Form::Power, 0)) => {
            "a power of 0 is empty, and no rule derives the empty text; remove it"
        }
        Some((form, value)) => return Ok(Exponent { form, value, extent }),
        None => {
            "^ needs a whole number; write A^5 or A^{2^80} for a power, or A^[2] B for an overlap"
        }
    };
    Err(extent.error(text, cause))
}

/// Whether digits go on as in `2.5`, `1e6` or `1,000`.
fn continues_number(rest: &str) -> bool {
    let digits = rest.bytes().skip(1).take(4).take_while(u8::is_ascii_digit).count();
    rest.starts_with(['.', 'e']) && digits > 0 || rest.starts_with([',', '_']) && digits == 3
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn exponent(&mut self) -> Option<(Form, u128)> {
        if !self.eat('^') {
            return Some((Form::Power, self.digits(superscript)?));
        }
        self.bracketed(|reader, inside| {
            if !reader.eat('[') {
                return Some((Form::Power, reader.number(inside)?));
            }
            let value = reader.number(true)?;
            reader.eat(']').then_some((Form::Trimmed, value))
        })
    }

    /// A number, which `inside` brackets may itself be a power.
    fn number(&mut self, inside: bool) -> Option<u128> {
        let base = self.decimal()?;
        if !(inside && self.eat('^')) {
            return Some(base);
        }
        let times = self.bracketed(|reader, _| reader.decimal())?;
        Some(base.saturating_pow(times.min(128) as u32))
    }

    /// Reads something that may stand in braces or parentheses, and tells it whether it does.
    fn bracketed<T>(&mut self, read: impl FnOnce(&mut Self, bool) -> Option<T>) -> Option<T> {
        let brackets = [('{', '}'), ('(', ')')].into_iter().find(|&(open, _)| self.eat(open));
        let value = read(self, brackets.is_some())?;
        brackets.is_none_or(|(_, close)| self.eat(close)).then_some(value)
    }

    fn decimal(&mut self) -> Option<u128> {
        self.0 = self.0.trim_start_matches(' ');
        self.digits(|symbol| symbol.to_digit(10))
    }

    fn digits(&mut self, digit: fn(char) -> Option<u32>) -> Option<u128> {
        let digits = self.0.chars().map_while(digit).map(u128::from);
        let value = digits.reduce(|value, digit| value.saturating_mul(10).saturating_add(digit));
        self.0 = self.0.trim_start_matches(|symbol| digit(symbol).is_some());
        value
    }

    fn eat(&mut self, symbol: char) -> bool {
        self.0.trim_start_matches(' ').strip_prefix(symbol).map(|rest| self.0 = rest).is_some()
    }
}

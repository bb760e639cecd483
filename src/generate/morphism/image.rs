//! One image as a word: `ab`, `'ab'`, `0, 1`, `[0, 1]`, `(ab)^2 a`, or `ε` for the empty one.

use rustc_hash::FxHashSet;

use super::tokens::{Reading, Token, cite, spell, trim, trim_end};
use crate::syntax::is_word;

/// Letters in all images together, once their powers are written out.
const MOST_LETTERS: usize = 1_000_000;
/// Names of the empty word, where they are not made of letters with an image.
const EMPTY_WORDS: [&str; 9] = ["ε", "ϵ", "ɛ", "λ", "Λ", "∅", "eps", "epsilon", "empty"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// What must be known of the whole morphism to read one image.
pub(super) struct Alphabet {
    /// The letters that have an image.
    letters: FxHashSet<char>,
    /// Whether brackets around an image make a list. Otherwise they are letters, as in `F -> [+F]`.
    has_lists: bool,
    /// How many more letters may be written out.
    room: usize,
}

pub(super) fn closer_of(token: &Token) -> Option<Token> {
    match token {
        Token::Symbol('(') => Some(Token::Symbol(')')),
        Token::Symbol('[') => Some(Token::Symbol(']')),
        Token::Symbol('{') => Some(Token::Symbol('}')),
        _ => None,
    }
}

/// What one pair of brackets around the whole image holds.
fn bracketed(image: &[Token]) -> Option<&[Token]> {
    let [opener, inside @ .., closer] = trim(image, Token::is_blank) else { return None };
    (closer_of(opener)? == *closer && !inside.contains(closer)).then_some(inside)
}

impl Alphabet {
    pub fn new(letters: FxHashSet<char>, has_lists: bool) -> Self {
        Self { letters, has_lists, room: MOST_LETTERS }
    }

    /// Whether an image is in braces, or in brackets with commas or quotes between them.
    pub fn is_plainly_a_list(image: &[Token]) -> bool {
        let Some(inside) = bracketed(image) else { return false };
        trim(image, Token::is_blank)[0] == Token::Symbol('{')
            || inside.iter().any(|token| matches!(token, Token::Comma | Token::Quoted(_)))
    }

    /// An image without the remark in brackets at its end, as in `ab (Fibonacci)`, and that remark.
    pub fn split_remark<'t>(&self, image: &'t [Token]) -> (&'t [Token], &'t [Token]) {
        let closes_last = |token: &Token| closer_of(token).is_some_and(|it| image.ends_with(&[it]));
        let Some(open) = image.iter().rposition(closes_last) else { return (image, &[]) };
        let (before, brackets) = image.split_at(open);
        let letters = trim_end(before, Token::is_separator);
        let inside = spell(brackets);
        let is_apart = letters.len() < before.len();
        let is_prose = |word: &str| self.is_prose(word) && (is_apart || is_word(word));
        let has_prose = inside.split(|c: char| !c.is_alphanumeric()).any(is_prose);
        // A label such as `(A003849)` or `(TM)` stands apart, and is not made of the letters.
        let is_label = is_apart
            && inside.contains(char::is_uppercase)
            && brackets[0] == Token::Symbol('(')
            && !letters.contains(&brackets[0])
            && self.strangers(&inside) > 1;
        let is_remark = !trim(letters, Token::is_blank).is_empty() && (has_prose || is_label);
        if is_remark { (letters, brackets) } else { (image, &[]) }
    }

    pub fn word(&mut self, image: &[Token]) -> Reading<String> {
        let list = bracketed(image).filter(|_| self.has_lists || Self::is_plainly_a_list(image));
        let image = trim(list.unwrap_or(image), Token::is_separator);
        if list.is_none() {
            self.refuse_strays(image)?;
        }
        let word = if image.contains(&Token::Comma) {
            self.list(image)?
        } else {
            self.written_out(image)?
        };
        self.room = self.room.saturating_sub(word.len());
        let word: String = word.into_iter().collect();
        let is_made_of_letters = word.chars().all(|symbol| self.letters.contains(&symbol));
        Ok(if EMPTY_WORDS.contains(&word.as_str()) && !is_made_of_letters {
            String::new()
        } else {
            word
        })
    }

    /// Any symbol can be a constant, so what is plainly something else must be told by its look.
    fn refuse_strays(&self, image: &[Token]) -> Reading<()> {
        if let Some(line_end) = image.iter().position(|token| *token == Token::Break) {
            return Err(format!("{} has no arrow", cite(&image[line_end..])));
        }
        let words: Vec<_> = image.split(Token::is_separator).collect();
        let is_prose = |word: &&&[Token]| self.is_prose(spell(word).trim_matches(['(', ')']));
        if let Some(prose) = words.iter().find(is_prose).filter(|_| words.len() > 1) {
            return Err(format!(
                "{} looks like a remark; remove it, or quote it if it is letters",
                cite(prose)
            ));
        }
        if self.letters.iter().all(char::is_ascii_digit) && has_long_number(&spell(image)) {
            return Err(format!(
                "{} has a number in brackets, but a letter is one symbol; rename it, or quote the image",
                cite(image)
            ));
        }
        Ok(())
    }

    fn is_prose(&self, word: &str) -> bool {
        let is_small = word.len() >= 3 && word.bytes().all(|byte| byte.is_ascii_lowercase());
        // A name such as Thue-Morse has a word on each side of its dash.
        let is_spelt_so = word.split(['-', '–']).all(is_word);
        is_small && self.strangers(word) >= 2 || is_spelt_so && self.strangers(word) >= 3
    }

    /// How many different letters and digits of a text have no image.
    fn strangers(&self, text: &str) -> usize {
        let is_stranger = |it: &char| it.is_alphanumeric() && !self.letters.contains(it);
        text.chars().filter(is_stranger).collect::<FxHashSet<_>>().len()
    }

    fn list(&self, image: &[Token]) -> Reading<Vec<char>> {
        let letter = |item: &[Token]| match trim(item, Token::is_blank) {
            [Token::Symbol(letter)] => Some(*letter),
            [Token::Quoted(content)] => content.parse().ok(),
            _ => None,
        };
        let letters: Option<_> = image.split(|token| *token == Token::Comma).map(letter).collect();
        letters.ok_or_else(|| {
            format!("{} is not a list of single letters, or it lacks an arrow", cite(image))
        })
    }

    /// The letters of an image, with its powers written out.
    fn written_out(&self, image: &[Token]) -> Reading<Vec<char>> {
        let mut word = Vec::new();
        // Where the parentheses that are still open stand in the word.
        let mut open = Vec::new();
        let mut rest = image;
        while let Some((token, after)) = rest.split_first() {
            let start = word.len();
            match token {
                Token::Symbol(symbol) => word.push(*symbol),
                Token::Quoted(content) => word.extend(content.chars()),
                Token::Sign(sign) => {
                    return Err(format!("put {sign} in quotes to make it letters"));
                }
                _ => {}
            }
            if *token == Token::Symbol('(') {
                open.push(start);
            }
            let group = if *token == Token::Symbol(')') { open.pop() } else { None };
            rest = after;
            if !token.is_blank()
                && *token != Token::Symbol('(')
                && let Some(times) = self.exponent(&mut rest)?
            {
                let base = match group {
                    Some(opener) => word.split_off(opener)[1..start - opener].to_vec(),
                    None => word.split_off(start),
                };
                if base.len().saturating_mul(times).saturating_add(word.len()) > self.room {
                    return Err(format!("its powers are past the limit of {MOST_LETTERS} letters"));
                }
                word.extend(base.repeat(times));
            }
        }
        Ok(word)
    }

    /// Takes `^2`, `^{2}` or `²` from the start of `rest`. Any other `^` is a letter.
    fn exponent(&self, rest: &mut &[Token]) -> Reading<Option<usize>> {
        let (digits, length) = match **rest {
            [Token::Symbol(first), ..] if self.letters.contains(&first) => return Ok(None),
            [Token::Symbol('^'), Token::Symbol('{'), ..] => {
                let digits = digits_at(&rest[2..], "0123456789");
                let length = digits.len() + 3;
                if digits.is_empty() || rest.get(length - 1) != Some(&Token::Symbol('}')) {
                    return Err(format!("the exponent in {} is not a number", cite(rest)));
                }
                (digits, length)
            }
            [Token::Symbol('^'), Token::Symbol(next), ..] => {
                let digits = digits_at(&rest[1..], "0123456789");
                if next.is_lowercase() && !self.letters.contains(&next) {
                    return Err(format!("the exponent {next} is not a number"));
                }
                if digits.len() > 1 && self.letters.iter().any(char::is_ascii_digit) {
                    return Err(format!(
                        "put the exponent in {} in braces, since digits are letters",
                        cite(rest)
                    ));
                }
                let length = digits.len() + 1;
                (digits, length)
            }
            _ => {
                let digits = digits_at(rest, SUPERSCRIPTS);
                let length = digits.len();
                (digits, length)
            }
        };
        if digits.is_empty() {
            return Ok(None);
        }
        *rest = &rest[length..];
        Ok(Some(
            digits
                .into_iter()
                .fold(0, |number: usize, digit| number.saturating_mul(10).saturating_add(digit)),
        ))
    }
}

/// The values of the digits at the start of `tokens`. `digits` spells 0 to 9.
fn digits_at(tokens: &[Token], digits: &str) -> Vec<usize> {
    let value = |token: &Token| digits.chars().position(|digit| *token == Token::Symbol(digit));
    tokens.iter().map_while(value).collect()
}

/// Walnut writes a letter below 0 or above 9 as `[-1]` or `[10]`.
fn has_long_number(image: &str) -> bool {
    let is_long_number = |word: &str| word.len() > 1 && word.parse::<i64>().is_ok();
    let mut bracketed = image.split('[').skip(1).filter_map(|rest| rest.split_once(']'));
    !image.starts_with(['\'', '"'])
        && bracketed.any(|(inside, _)| is_long_number(&inside.replace(' ', "")))
}

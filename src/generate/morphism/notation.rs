//! Morphisms as people write them. `docs/generators.md` lists the notations.
//!
//! They differ most in what separates the rules, so the text is cut at its signs instead. What
//! stands just before a sign is a letter, and all from the previous sign up to there is an image:
//!
//! ```text
//! 0 -> 0,1; 1 -> 0        h(0) = 01 and h(1) = 0
//! ^    ^^^  ^    ^          ^    ^^       ^    ^
//! ```

use rustc_hash::FxHashSet;

use super::image::{Alphabet, closer_of};
use super::tokens::{self, Reading, Token, cite, spell, trim, trim_end};
use super::walnut;
use crate::error::{Error, Result};

/// A rule whose image is still as it was written.
struct Entry<'a> {
    letter: char,
    image: &'a [Token],
}

/// The end of the tokens before a sign, taken apart.
struct Head<'a> {
    before: &'a [Token],
    /// The `h` of `h(a)`.
    function: Option<String>,
    letter: char,
}

/// Each letter with its image, in the order given. `what` names the text in errors.
pub(super) fn read(what: &str, text: &str) -> Result<Vec<(char, String)>> {
    images(text).map_err(|cause| Error::argument(format!("{what}: {cause}")))
}

/// A word that is written as an image would be, such as `ab`, `0, 1` or `a^3 b`.
pub(super) fn read_word(what: &str, text: &str, images: &[(char, String)]) -> Result<String> {
    let letters = images.iter().map(|&(letter, _)| letter).collect();
    let word = tokens::read(text).and_then(|word| Alphabet::new(letters, false).word(&word));
    word.map_err(|cause| Error::argument(format!("{what}: {cause}")))
}

fn images(text: &str) -> Reading<Vec<(char, String)>> {
    let tokens = tokens::read(text)?;
    let mut tokens = without_wrappers(&tokens);
    drop_full_stop(&mut tokens);
    let mut tokens = without_name(&tokens).to_vec();
    let has_lists = tokens.contains(&Token::Sign(":"))
        || entries(&tokens)?.iter().any(|entry| Alphabet::is_plainly_a_list(entry.image));
    if !has_lists {
        tokens = walnut::without_brackets(&tokens, text)?;
    }
    let entries = entries(&tokens)?;

    let mut letters = FxHashSet::default();
    if let Some(twice) = entries.iter().find(|entry| !letters.insert(entry.letter)) {
        return Err(format!("{} has two images", twice.letter));
    }

    let mut alphabet = Alphabet::new(letters, has_lists);
    entries.iter().map(|entry| Ok((entry.letter, alphabet.word(entry.image)?))).collect()
}

fn entries(tokens: &[Token]) -> Reading<Vec<Entry<'_>>> {
    let signs: Vec<&Token> = tokens.iter().filter(|token| token.is_sign()).collect();
    let parts: Vec<&[Token]> = tokens.split(Token::is_sign).collect();
    if signs.is_empty() {
        return Err(match trim(tokens, Token::is_separator) {
            [] => "it is empty; write rules such as a -> ab, b -> a".into(),
            text => format!("{} has no arrow; write rules such as a -> ab, b -> a", cite(text)),
        });
    }
    let heads: Vec<Head> =
        parts[..signs.len()].iter().map(|part| head(part)).collect::<Reading<_>>()?;
    let preamble = spell(trim(heads[0].before, Token::is_separator));
    if !preamble.is_empty() && !preamble.to_lowercase().ends_with("morphism") {
        return Err(not_one_letter(parts[0]));
    }
    let mut functions = heads.iter().filter_map(|head| head.function.as_ref());
    if let Some(first) = functions.next()
        && let Some(other) = functions.find(|&other| other != first)
    {
        return Err(format!("{first} and {other} are two morphisms; give one"));
    }

    let mut entries = Vec::new();
    for (at, &Head { letter, .. }) in heads.iter().enumerate() {
        let Some(next) = heads.get(at + 1) else {
            entries.push(Entry { letter, image: trim_end(parts[at + 1], Token::is_separator) });
            break;
        };
        // In `a -> b=c` the second sign is more likely a letter than the start of a rule.
        if signs[at] != signs[at + 1] && next.before.iter().all(|token| *token == Token::Space) {
            return Err(format!("put the image of {letter} in quotes, since it holds a sign"));
        }
        entries.push(Entry { letter, image: without_joint(next.before) });
    }
    Ok(entries)
}

fn head(part: &[Token]) -> Reading<Head<'_>> {
    let part = trim_end(part, |token| *token == Token::Space);
    let (before, function, written) = match function_argument(part) {
        Some((before, argument)) => {
            let (before, name) = last_word(trim_end(before, |token| *token == Token::Space));
            (before, Some(spell(name)), argument)
        }
        None => {
            let (before, word) = last_word(part);
            (before, None, word)
        }
    };
    let letter = match trim(written, Token::is_blank) {
        [Token::Symbol(letter)] => Some(*letter),
        [Token::Quoted(content)] => content.parse().ok(),
        [] => return Err("an arrow has no letter before it".into()),
        _ => None,
    };
    Ok(Head { before, function, letter: letter.ok_or_else(|| not_one_letter(written))? })
}

fn not_one_letter(written: &[Token]) -> String {
    format!("{} is not one letter; write one symbol before each arrow", cite(written))
}

/// For tokens that end in `(x)`: those before the parenthesis, and `x`.
fn function_argument(part: &[Token]) -> Option<(&[Token], &[Token])> {
    let inside = part.strip_suffix(&[Token::Symbol(')')])?;
    let open = inside.iter().rposition(|token| *token == Token::Symbol('('))?;
    let argument = trim(&inside[open + 1..], Token::is_blank);
    let is_word = !argument.is_empty()
        && !argument.iter().any(|token| token.is_separator() || *token == Token::Symbol(')'));
    is_word.then_some((&inside[..open], argument))
}

fn last_word(tokens: &[Token]) -> (&[Token], &[Token]) {
    tokens.split_at(tokens.iter().rposition(Token::is_separator).map_or(0, |at| at + 1))
}

/// An image without what joins it to the next rule: separators, "and", or else a lone bar.
fn without_joint(tokens: &[Token]) -> &[Token] {
    let image = trim_end(tokens, Token::is_separator);
    let only_spaces = tokens[image.len()..].iter().all(|token| *token == Token::Space);
    let (before, word) = last_word(image);
    let is_joint = match spell(word).as_str() {
        "and" => true,
        "|" | "/" => only_spaces,
        _ => false,
    };
    let before = trim_end(before, Token::is_separator);
    if is_joint && !before.is_empty() { before } else { image }
}

/// Drops the brackets around rules, as in `{'a': 'ab'}` and `(a → ab), (b → a)`, and whatever
/// names the first pair, as in `h = dict(a='ab')`. Brackets in an image stay.
fn without_wrappers(tokens: &[Token]) -> Vec<Token> {
    let closers = closers_around_signs(tokens);
    let mut kept: Vec<Token> = Vec::new();
    let mut awaited = Vec::new();
    let mut signs = 0;
    let mut in_image = false;
    let mut may_be_name = true;
    for (at, token) in tokens.iter().enumerate() {
        if let Some(closer) = closers[at].filter(|_| may_be_name || !in_image) {
            awaited.push(closer);
            if may_be_name {
                kept.clear();
                signs = 0;
            }
            kept.push(Token::Break);
            in_image = false;
        } else if awaited.pop_if(|closer| *closer == at).is_some() {
            kept.push(Token::Break);
            in_image = false;
            may_be_name = false;
        } else {
            let ends_rule = matches!(token, Token::Comma | Token::Break);
            if token.is_sign() {
                signs += 1;
                may_be_name &= signs == 1 && token.can_name();
            }
            may_be_name &= !(ends_rule && signs > 0);
            in_image = token.is_sign() || (in_image && !ends_rule);
            kept.push(token.clone());
        }
    }
    kept
}

/// For each opening bracket that holds a sign and is not that sign's letter, where it closes.
fn closers_around_signs(tokens: &[Token]) -> Vec<Option<usize>> {
    let mut closers = vec![None; tokens.len()];
    let mut open: Vec<(usize, Token)> = Vec::new();
    let mut last_sign = 0;
    for (at, token) in tokens.iter().enumerate() {
        if token.is_sign() {
            last_sign = at;
        } else if let Some(closer) = closer_of(token) {
            let next = tokens[at + 1..].iter().find(|token| !token.is_blank());
            if !next.is_some_and(Token::is_sign) {
                open.push((at, closer));
            }
        } else if let Some((opener, _)) = open.pop_if(|(_, closer)| closer == token) {
            closers[opener] = (opener < last_sign).then_some(at);
        }
    }
    closers
}

/// Drops the name in `σ: a → ab`. Its sign is not that of the rules, and no image follows it.
fn without_name(tokens: &[Token]) -> &[Token] {
    let mut signs = (0..tokens.len()).filter(|&at| tokens[at].is_sign());
    let (Some(first), Some(second)) = (signs.next(), signs.next()) else { return tokens };
    let has_no_image =
        head(&tokens[first + 1..second]).is_ok_and(|head| head.before.iter().all(Token::is_blank));
    let is_name = tokens[first].can_name() && tokens[first] != tokens[second] && has_no_image;
    if is_name { &tokens[first + 1..] } else { tokens }
}

/// A last full stop ends the sentence, unless it is also a letter elsewhere or a whole image.
fn drop_full_stop(tokens: &mut Vec<Token>) {
    let stop = Token::Symbol('.');
    if let [before @ .., last] = trim_end(tokens, Token::is_blank)
        && *last == stop
        && !before.contains(&stop)
        && !trim_end(before, Token::is_blank).last().is_some_and(Token::is_sign)
    {
        tokens.truncate(before.len());
    }
}

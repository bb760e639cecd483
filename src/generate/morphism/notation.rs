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
use super::remarks::{skipped, without_remarks};
use super::slips::{self, Image};
use super::tokens::{self, Reading, Token, cite, spell, trim, trim_end};
use super::{settings, walnut};
use crate::error::{Error, Result};
use crate::syntax::{KEPT_WIDE, NARROWED, is_link, is_punctuation};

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

/// What the text of a morphism says.
pub(super) struct Morphism {
    /// Each letter with its image, in the order given.
    pub images: Vec<(char, String)>,
    /// The start word of an L-system.
    pub axiom: Option<String>,
}

/// What was skipped or guessed, in words for the user.
pub(super) type Warnings = Vec<String>;

/// `what` names the text in errors.
pub(super) fn read(what: &str, text: &str) -> Result<(Morphism, Warnings)> {
    read_as(what, text, |tokens, warnings| morphism(tokens, text, warnings))
}

/// A word that is written as an image would be, such as `ab`, `0, 1` or `a^3 b`.
pub(super) fn read_word(
    what: &str,
    text: &str,
    images: &[(char, String)],
) -> Result<(String, Warnings)> {
    read_as(what, text, |tokens, _| word(&tokens, images))
}

/// Gives the tokens of a text to `reader`. Full-width marks can be read in two ways, and the
/// likelier is tried first.
fn read_as<T>(
    what: &str,
    text: &str,
    reader: impl Fn(Vec<Token>, &mut Warnings) -> Reading<T>,
) -> Result<(T, Warnings)> {
    let refuse = |cause: String| Error::argument(format!("{what}: {cause}"));
    let mut remarks = Vec::new();
    let plain = without_remarks(text, &mut remarks).map_err(refuse)?;
    let tokens = tokens::read(&plain).map_err(refuse)?;
    let attempt = |tokens, guess: Option<&str>| -> Reading<_> {
        let mut warnings = remarks.clone();
        warnings.extend(guess.map(String::from));
        Ok((reader(tokens, &mut warnings)?, warnings))
    };
    let read = match tokens::narrowed(&tokens) {
        None => attempt(tokens, None),
        Some(ascii) => {
            let narrowed = attempt(ascii, Some(NARROWED));
            let is_likelier = plain.char_indices().any(|(at, _)| is_punctuation(&plain, at));
            if is_likelier && narrowed.is_ok() {
                narrowed
            } else {
                attempt(tokens, Some(KEPT_WIDE)).or(narrowed)
            }
        }
    };
    read.map_err(refuse)
}

fn word(tokens: &[Token], images: &[(char, String)]) -> Reading<String> {
    Alphabet::new(images.iter().map(|&(letter, _)| letter).collect(), false).word(tokens)
}

fn morphism(mut tokens: Vec<Token>, text: &str, warnings: &mut Warnings) -> Reading<Morphism> {
    let axiom = settings::take_axiom(&mut tokens, warnings)?;
    let tokens = tokens::rules_in_quotes(&tokens).unwrap_or(tokens);
    let images = images(&tokens, text, warnings)?;
    let axiom = axiom.map(|axiom| word(&axiom, &images)).transpose()?;
    if axiom.as_deref() == Some("") {
        return Err("its axiom is empty".into());
    }
    Ok(Morphism { images, axiom })
}

fn images(tokens: &[Token], text: &str, warnings: &mut Warnings) -> Reading<Vec<(char, String)>> {
    let mut tokens = without_wrappers(tokens);
    drop_full_stop(&mut tokens);
    slips::mend_arrows(&mut tokens, warnings);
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
    let mut images = Vec::new();
    for &Entry { letter, image } in &entries {
        let (written, remark) = alphabet.split_remark(image);
        warnings.extend((!remark.is_empty()).then(|| skipped(&spell(remark))));
        images.push(Image { letter, written, word: alphabet.word(written)? });
    }
    warnings.extend(slips::doubts(&images));
    Ok(images.into_iter().map(|image| (image.letter, image.word)).collect())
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
    let preamble = trim(heads[0].before, Token::is_separator);
    if !preamble.is_empty() && !spell(preamble).to_lowercase().ends_with("morphism") {
        let is_line =
            trim_end(heads[0].before, |it| *it == Token::Space).ends_with(&[Token::Break]);
        return Err(match is_line {
            true => format!(
                "{} has no arrow; put # before a title, or axiom: before a start word",
                cite(preamble)
            ),
            false => not_one_letter(parts[0]),
        });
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

/// An image without what joins it to the next rule: separators, "and", "where", or else a lone bar.
fn without_joint(tokens: &[Token]) -> &[Token] {
    let image = trim_end(tokens, Token::is_separator);
    let only_spaces = tokens[image.len()..].iter().all(|token| *token == Token::Space);
    let (before, word) = last_word(image);
    let is_joint = match spell(word).as_str() {
        "and" => true,
        "|" | "/" => only_spaces,
        word => is_link(word),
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

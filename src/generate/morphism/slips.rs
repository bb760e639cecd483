//! Any symbol can be a letter, so a slip would silently make another word. But a sign that would be
//! the only one of its kind among the letters is likely a slip, as the `-` of `0->01 1-10` is.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::tokens::{Token, cite, trim_end};
use crate::syntax::narrow;

/// What L-systems, whose letters are capitals, tell a turtle with.
const TURTLE_SIGNS: &str = "+-−&^\\/|!";

fn is_piece_of_arrow(token: &Token) -> bool {
    let Token::Symbol(symbol) = *token else { return false };
    "-–—−<>~".contains(symbol) || matches!(symbol, '←'..='⇿' | '➔'..='⟿' | '⬀'..='⯿')
}

/// Whether a token is a sign, and not a part of a power or of `h(a)`.
fn is_sign(token: &Token) -> bool {
    matches!(*token, Token::Symbol(symbol) if !symbol.is_alphanumeric() && !"(){}^".contains(symbol))
}

/// Puts an arrow between a letter that has no image and the next word, if all the morphism's signs
/// stand in such places and look like arrows.
pub(super) fn mend_arrows(tokens: &mut [Token], warnings: &mut Vec<String>) {
    let mut uses: FxHashMap<char, usize> = FxHashMap::default();
    let mut with_image = FxHashSet::default();
    let mut last = None;
    for token in tokens.iter() {
        if let Token::Symbol(symbol) = *token {
            *uses.entry(symbol).or_default() += 1;
            last = symbol.is_alphanumeric().then_some(symbol).or(last);
        } else if token.is_sign() {
            with_image.extend(last);
        }
    }
    let slip = |at: usize| match tokens[at] {
        Token::Symbol(letter) if letter.is_alphanumeric() && !with_image.contains(&letter) => {
            arrow_after(tokens, at).map(|arrow| (letter, arrow))
        }
        _ => None,
    };
    let slips: Vec<_> = (0..tokens.len()).filter_map(slip).collect();
    let signs = |tokens: &[Token]| tokens.iter().filter(|token| is_sign(token)).count();
    let in_slips: usize = slips.iter().map(|(_, arrow)| signs(&tokens[arrow.clone()])).sum();
    let is_needed = slips.iter().any(|(letter, _)| uses[letter] > 1);
    if !is_needed || in_slips < signs(tokens) {
        return;
    }
    let sign = tokens.iter().find(|token| token.is_arrow()).cloned().unwrap_or(Token::Sign("->"));
    for (letter, arrow) in slips {
        warnings.push(format!(
            "{} after {letter} is taken as a mistyped arrow; quote the image if it is a letter",
            cite(&tokens[arrow.clone()])
        ));
        tokens[arrow.clone()].fill(Token::Space);
        tokens[arrow.start] = sign.clone();
    }
}

/// The pieces of an arrow after the letter `tokens[at]`, if a rule could begin with that letter.
fn arrow_after(tokens: &[Token], at: usize) -> Option<Range<usize>> {
    let before = &tokens[..at];
    let opens_word = before.last().is_none_or(Token::is_separator);
    let opens_image = || trim_end(before, Token::is_blank).last().is_some_and(Token::is_sign);
    let in_arrow = |token: &&Token| is_piece_of_arrow(token) || **token == Token::Space;
    let arrow = at + 1..at + 1 + tokens[at + 1..].iter().take_while(in_arrow).count();
    let has_image = tokens.get(arrow.end).is_some_and(|it| !it.is_separator() && !it.is_sign());
    let has_pieces = tokens[arrow.clone()].iter().any(is_piece_of_arrow);
    (opens_word && has_pieces && has_image && !opens_image()).then_some(arrow)
}

/// An image as it was written, and the word that it gave.
pub(super) struct Image<'a> {
    pub letter: char,
    pub written: &'a [Token],
    pub word: String,
}

/// Warns of what was read as letters, but is more likely something else.
pub(super) fn doubts(images: &[Image]) -> impl Iterator<Item = String> {
    let letters: FxHashSet<char> = images.iter().map(|image| image.letter).collect();
    let lost_arrow = images.iter().find_map(|image| lost_arrow(image, &letters));
    lone_sign(images, &letters).into_iter().chain(lost_arrow).chain(lone_word(images, &letters))
}

/// The only sign without an image, if it occurs once, or only where punctuation would.
fn lone_sign(images: &[Image], letters: &FxHashSet<char>) -> Option<String> {
    let is_l_system = letters.iter().any(|letter| letter.is_uppercase());
    let mut found = Vec::new();
    for image in images.iter().filter(|image| image.word.chars().nth(1).is_some()) {
        let symbols: FxHashSet<char> = image.word.chars().collect();
        for (at, token) in image.written.iter().enumerate() {
            let Token::Symbol(sign) = *token else { continue };
            // A pair of brackets is one sign, and so are the two strokes of a comment.
            let is_second = ")]}".contains(sign) || at > 0 && image.written[at - 1] == *token;
            if sign.is_alphanumeric()
                || letters.contains(&sign)
                || !symbols.contains(&sign)
                || is_second
            {
                continue;
            }
            let is_apart = at > 1 && image.written[at - 1].is_blank();
            let is_full_stop = sign == '.' && at + 1 == image.written.len();
            found.push((sign, image, is_apart || is_full_stop));
        }
    }
    let &(sign, image, is_punctuation) = found.first()?;
    let is_lone = found.len() == 1 || found.iter().all(|it| it.0 == sign && it.2);
    let is_drawn = sign == '[' || is_l_system && TURTLE_SIGNS.contains(sign);
    let is_separator = "#$".contains(sign) && !is_punctuation;
    let has_own_warning = narrow(sign).is_some();
    (is_lone && !is_drawn && !is_separator && !has_own_warning).then(|| {
        format!(
            "the {sign} in {} is read as a letter, but is the only sign among them; quote the image if that is meant",
            cite(image.written)
        )
    })
}

fn words<'a>(image: &Image<'a>) -> Vec<&'a [Token]> {
    image.written.split(Token::is_blank).filter(|word| !word.is_empty()).collect()
}

/// The only word of letters without an image, if it stands apart at the end of an image.
fn lone_word(images: &[Image], letters: &FxHashSet<char>) -> Option<String> {
    let is_constant = |token: &Token| matches!(token, Token::Symbol(symbol) if symbol.is_alphanumeric() && !letters.contains(symbol));
    let constants =
        images.iter().flat_map(|image| image.written).filter(|it| is_constant(it)).count();
    let mut last_words =
        images.iter().filter_map(|image| words(image).into_iter().skip(1).next_back());
    let word = last_words.find(|word| word.len() == constants && word.iter().all(is_constant))?;
    (word.len() > 1).then(|| {
        format!(
            "{} is read as letters, but none of them has an image; quote it if that is meant",
            cite(word)
        )
    })
}

/// In `0->01 1 10` and `F->F+G G-F`, a letter without an image starts a word as a rule would.
fn lost_arrow(image: &Image, letters: &FxHashSet<char>) -> Option<String> {
    let words = words(image);
    let first: FxHashSet<&Token> = words.first().filter(|word| word.len() > 1)?.iter().collect();
    let letter = words.iter().enumerate().skip(1).find_map(|(at, word)| {
        let (token @ &Token::Symbol(letter), after) = word.split_first()? else { return None };
        let lacks_image = letter.is_alphanumeric() && !letters.contains(&letter);
        let image_follows = after.first().map_or(at + 1 < words.len(), is_piece_of_arrow);
        (lacks_image && first.contains(token) && image_follows).then_some(letter)
    })?;
    Some(format!(
        "{} is read as one image; put an arrow after {letter} if its rule begins there",
        cite(image.written)
    ))
}

//! A morphism that was given as a grammar. Both have a sign in each rule, but only in a morphism
//! may a letter come back in its own image.

use rustc_hash::{FxHashMap, FxHashSet};

use super::notation;
use crate::error::{Error, ErrorKind, Seeming};

/// Nobody types a longer morphism in the place of a grammar.
const LONGEST: usize = 2000;

/// The error of grammar text, or a better one if that text seems to be a morphism.
pub(crate) fn name_morphism(text: &str, error: Error) -> Error {
    let may_be_one = error.kind() == ErrorKind::Syntax && text.len() <= LONGEST;
    let letter = may_be_one.then(|| growing_letter(text)).flatten();
    let (Some(letter), Some(place)) = (letter, error.mistakes()[0].location()) else {
        return error;
    };
    let cause = format!(
        "this seems to be a morphism, as the letter {letter} leads back to itself; iterate it, or break the cycle"
    );
    Error::new(ErrorKind::Syntax, cause).at(place).seeming(Seeming::Morphism)
}

/// A letter of a morphism that occurs in one of its own later images.
fn growing_letter(text: &str) -> Option<char> {
    let written = notation::read("morphism", text).ok()?.0.images;
    let images: FxHashMap<char, &str> = written.iter().map(|(it, image)| (*it, &**image)).collect();
    // A rule that no other uses is a start rule, and the cycle below it is a slip.
    let is_unused = |letter: &char| !images.values().any(|image| image.contains(*letter));
    if text.contains(" | ") || has_terminals(&images) || images.keys().any(is_unused) {
        return None;
    }
    let comes_back = |&letter: &char| {
        let mut reached = FxHashSet::default();
        let mut waiting = vec![letter];
        while let Some(next) = waiting.pop() {
            let image = images.get(&next).into_iter().flat_map(|image| image.chars());
            waiting.extend(image.filter(|&symbol| reached.insert(symbol)));
        }
        reached.contains(&letter)
    };
    let growing = written.iter().filter(|(_, image)| image.chars().nth(1).is_some());
    growing.map(|&(letter, _)| letter).find(comes_back)
}

/// Whether the letters without an image are rather the terminals or the missing names of a grammar.
fn has_terminals(images: &FxHashMap<char, &str>) -> bool {
    let symbols = images.values().flat_map(|image| image.chars());
    let constants: FxHashSet<char> = symbols.filter(|it| !images.contains_key(it)).collect();
    let (letters, signs): (Vec<char>, Vec<char>) =
        constants.into_iter().partition(|symbol| symbol.is_alphanumeric());
    let class = |symbol: &char| (symbol.is_lowercase(), symbol.is_numeric());
    let is_like_a_head = |letter: &char| images.keys().any(|head| class(head) == class(letter));
    // Capitals without an image are usual only in L-systems, which also have signs.
    let lacks_rule = signs.is_empty() && letters.iter().any(|letter| letter.is_uppercase());
    lacks_rule || letters.len() > images.len() || !letters.iter().all(is_like_a_head)
}

//! The LaTeX commands in pasted grammars and morphisms: what each stands for, and where it ends.

use super::source::is_line_end;

/// What a text is read as. A few commands belong to one notation only: `\underline{a}` is a
/// highlight in a grammar, but in a morphism it is likely a letter other than `a`.
///
/// Teaching a notation a command can change texts that it reads already. A grammar skips a first
/// line with an unknown command as a title, and a morphism with no known command takes `\` as a letter.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Notation {
    Grammar,
    Morphism,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Meaning {
    /// What stands between the two sides of a rule.
    Sign(char),
    Letter(char),
    LineBreak,
    Space,
    /// A font, a colour or an environment, which changes only the look.
    Layout,
    Unknown,
}

/// The meaning of the command at the start of `rest`, and its length with its settings.
pub(crate) fn command(rest: &str, notation: Notation) -> (Meaning, usize) {
    // After the backslash, a name is a word or else one symbol.
    let letters = rest.bytes().skip(1).take_while(u8::is_ascii_alphabetic).count();
    let end = 1 + letters.max(first_symbol(&rest[1..]).len());
    let name = &rest[1..end];
    match meaning(name, notation) {
        Meaning::Unknown => (Meaning::Unknown, 1 + letters),
        known => (known, end + settings(name, &rest[end..], notation)),
    }
}

fn meaning(name: &str, notation: Notation) -> Meaning {
    match name {
        "to" | "mapsto" | "rightarrow" | "longrightarrow" | "Rightarrow" | "Longrightarrow" => {
            Meaning::Sign('→')
        }
        "coloneqq" => Meaning::Sign('='),
        "#" | "$" | "%" | "&" | "_" => Meaning::Letter(name.as_bytes()[0].into()),
        "\\" | "newline" => Meaning::LineBreak,
        " " | "," | ";" | ":" | "!" | "(" | ")" | "[" | "]" | "{" | "}" | "quad" | "qquad"
        | "cdot" | "hspace" => Meaning::Space,
        "text" | "textrm" | "texttt" | "textbf" | "textit" | "textsf" | "mbox" | "mathrm"
        | "mathtt" | "mathbf" | "mathit" | "mathsf" | "boldsymbol" | "tt" | "rm" | "bf" | "it"
        | "color" | "textcolor" | "left" | "right" | "displaystyle" | "begin" | "end" | "label"
        | "nonumber" | "notag" => Meaning::Layout,

        "underline" | "boxed" | "emph" | "mathbb" | "mathcal" | "bm" | "colorbox" | "mathcolor"
        | "circ" | "item" | "tag" | "vspace"
            if notation == Notation::Grammar =>
        {
            Meaning::Layout
        }
        _ if notation == Notation::Grammar => Meaning::Unknown,

        // Only morphisms have the rest.
        "longmapsto" | "xrightarrow" => Meaning::Sign('→'),
        "colon" => Meaning::Sign(':'),
        "epsilon" | "varepsilon" | "emptyset" | "varnothing" => Meaning::Letter('ε'),
        "cr" => Meaning::LineBreak,
        "enspace" | "lbrace" | "rbrace" => Meaning::Space,
        "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "sf" | "ensuremath"
        | "operatorname" => Meaning::Layout,
        _ if !name.starts_with(|c: char| c.is_ascii_alphabetic()) => Meaning::Space,
        _ => greek(name).map_or(Meaning::Unknown, Meaning::Letter),
    }
}

fn greek(name: &str) -> Option<char> {
    let names = "alpha beta gamma delta zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau \
                 upsilon phi chi psi omega";
    let name = name.strip_prefix("var").unwrap_or(name);
    let place = names.split(' ').position(|known| known.eq_ignore_ascii_case(name))?;
    let small = "αβγδζηθικλμνξπρστυφχψω".chars().nth(place)?;
    if name.starts_with(char::is_uppercase) { small.to_uppercase().next() } else { Some(small) }
}

/// The length of the arguments after a command that are no part of the rules, such as a colour.
/// A morphism drops any argument; a grammar drops only one that looks like a setting.
fn settings(name: &str, rest: &str, notation: Notation) -> usize {
    let is_grammar = notation == Notation::Grammar;
    let setting = |rest: &str| match is_grammar {
        true => enclosed(rest, '{', '}', |c| c.is_alphanumeric() || "*:-_ ".contains(c)),
        false => argument(rest).1,
    };
    match name {
        // The second argument of `\begin{array}{rcl}` lays out its columns.
        "begin" if is_grammar || matches!(argument(rest).0, "array" | "tabular" | "alignat*") => {
            let environment = setting(rest);
            environment + setting(&rest[environment..])
        }
        // These may have a star or a model before their value, as in `\color[gray]{0.5}`.
        "color" | "textcolor" | "colorbox" | "mathcolor" | "hspace" | "vspace" => {
            let is_plain = |c| c != '\\' && !is_line_end(c);
            let star = rest.starts_with('*').then_some(1);
            let before = star.or(brackets(rest, '[', ']', is_plain)).unwrap_or(0);
            match brackets(&rest[before..], '{', '}', is_plain) {
                Some(value) => before + value,
                None if is_grammar => 0,
                None => before + setting(&rest[before..]),
            }
        }
        "begin" | "end" | "label" | "tag" | "xrightarrow" => setting(rest),
        "left" | "right" if !is_grammar && rest.starts_with('.') => 1,
        _ => 0,
    }
}

/// What the braces at the start of `rest` hold, or else its first symbol; and the length of it all.
pub(crate) fn argument(rest: &str) -> (&str, usize) {
    let Some(inside) = rest.strip_prefix('{') else {
        return (first_symbol(rest), first_symbol(rest).len());
    };
    inside.find('}').map_or((inside, rest.len()), |end| (&inside[..end], end + 2))
}

fn first_symbol(text: &str) -> &str {
    &text[..text.chars().next().map_or(0, char::len_utf8)]
}

/// The length of the brackets at the start of `rest`, if they hold only allowed symbols.
fn brackets(rest: &str, open: char, close: char, allowed: fn(char) -> bool) -> Option<usize> {
    let inside = rest.strip_prefix(open)?;
    let after = inside.trim_start_matches(|c| c != open && c != close && allowed(c));
    Some(rest.len() - after.strip_prefix(close)?.len())
}

/// The length of such brackets if they are not empty, or 0.
pub(super) fn enclosed(rest: &str, open: char, close: char, allowed: fn(char) -> bool) -> usize {
    brackets(rest, open, close, allowed).filter(|&len| len > 2).unwrap_or(0)
}

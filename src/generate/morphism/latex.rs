//! A morphism in LaTeX as plain text: `$\varphi(a) = \mathtt{ab}^2$` becomes `φ(a) = ab^{2}`.

use super::tokens::Reading;

/// What commands stand for. Each row has the text, and the commands apart by spaces.
const MEANINGS: [(&str, &str); 8] = [
    ("→", "to mapsto longmapsto rightarrow longrightarrow Rightarrow Longrightarrow xrightarrow"),
    ("=", "coloneqq"),
    (":", "colon"),
    ("ε", "epsilon varepsilon emptyset varnothing"),
    ("\n", "cr newline"),
    (" ", "quad qquad enspace cdot lbrace rbrace hspace"),
    ("", "left right big bigl bigr Big Bigl Bigr displaystyle nonumber notag tt rm bf it sf"),
    (
        "",
        "text textrm texttt textbf textit textsf mbox mathrm mathtt mathbf mathit mathsf \
         boldsymbol ensuremath operatorname begin end color textcolor label",
    ),
];
/// Commands whose first argument is no part of the morphism.
const WITH_A_SETTING: [&str; 7] =
    ["begin", "end", "color", "textcolor", "label", "hspace", "xrightarrow"];
const GREEK_NAMES: &str = "alpha beta gamma delta zeta eta theta iota kappa lambda mu nu xi pi rho \
                           sigma tau upsilon phi chi psi omega";
const GREEK: &str = "αβγδζηθικλμνξπρστυφχψω";

/// Other text is left alone, since `\`, `&`, `$` and braces are letters in some L-systems.
pub(super) fn plain(text: &str) -> Reading<String> {
    let has_command = text.split('\\').skip(1).any(|rest| meaning(name_at(rest)).is_some());
    let in_dollars = text.trim_start().starts_with('$')
        && text.trim_end_matches([' ', '\n', '.']).ends_with('$');
    let dollar_is_a_letter = text.trim_start_matches([' ', '$']).starts_with(['-', '→', '=', ':']);
    if !has_command && (!in_dollars || dollar_is_a_letter) {
        return Ok(text.into());
    }
    let mut plain = String::new();
    let mut rest = text;
    while let Some(symbol) = take_symbol(&mut rest) {
        match symbol {
            '\\' => plain += &command(&mut rest)?,
            '^' => plain += &format!("^{{{}}}", argument(&mut rest)),
            '$' | '&' | '~' => plain.push(' '),
            '{' | '}' => {}
            _ => plain.push(symbol),
        }
    }
    Ok(plain)
}

/// What the command after a backslash stands for.
fn command(rest: &mut &str) -> Reading<String> {
    let name = name_at(rest);
    if name.is_empty() {
        return Ok(match take_symbol(rest) {
            Some('\\') => "\n".into(),
            Some(escaped @ ('#' | '$' | '%' | '&' | '_')) => escaped.into(),
            _ => " ".into(),
        });
    }
    *rest = &rest[name.len()..];
    if WITH_A_SETTING.contains(&name) {
        let setting = argument(rest);
        let has_columns = name == "begin" && matches!(setting, "array" | "tabular" | "alignat*");
        if has_columns {
            argument(rest);
        }
    } else if matches!(name, "left" | "right") {
        *rest = rest.strip_prefix('.').unwrap_or(rest);
    }
    meaning(name).ok_or_else(|| format!("\\{name} is not known; write each letter as one symbol"))
}

fn meaning(name: &str) -> Option<String> {
    let row = MEANINGS.iter().find(|(_, names)| names.split(' ').any(|known| known == name));
    if let Some((text, _)) = row {
        return Some(text.to_string());
    }
    let name = name.strip_prefix("var").unwrap_or(name);
    let mut greek = GREEK_NAMES.split(' ').zip(GREEK.chars());
    let (_, letter) = greek.find(|(known, _)| known.eq_ignore_ascii_case(name))?;
    let is_capital = name.starts_with(char::is_uppercase);
    Some(if is_capital { letter.to_uppercase().collect() } else { letter.into() })
}

fn name_at(rest: &str) -> &str {
    &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()]
}

/// What the next braces hold, or else the next symbol.
fn argument<'a>(rest: &mut &'a str) -> &'a str {
    let (argument, after) = match rest.strip_prefix('{') {
        Some(inside) => inside.split_once('}').unwrap_or((inside, "")),
        None => rest.split_at(rest.chars().next().map_or(0, char::len_utf8)),
    };
    *rest = after;
    argument
}

fn take_symbol(rest: &mut &str) -> Option<char> {
    let symbol = rest.chars().next()?;
    *rest = &rest[symbol.len_utf8()..];
    Some(symbol)
}

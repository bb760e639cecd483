//! The values that Python and JSON print, whatever they mean.

use crate::syntax::source::Extent;
use crate::syntax::tools::literal::Tokens;
use crate::syntax::tools::parts::number;

/// No grammar is printed in more brackets than these, so reading one may recurse.
const DEEPEST: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Quoted,
    /// A whole number, which may be negative.
    Number,
    Bare,
}

/// A value with no parts.
#[derive(Clone, PartialEq)]
pub(super) struct Atom {
    pub text: String,
    pub form: Form,
}

impl Atom {
    pub fn unquoted(word: &str) -> Self {
        let is_number = number(word.strip_prefix('-').unwrap_or(word)).is_some();
        Self { text: word.into(), form: if is_number { Form::Number } else { Form::Bare } }
    }

    /// Its value, if it is a number from 0.
    pub fn number(&self) -> Option<u32> {
        number(&self.text).filter(|_| self.form == Form::Number)
    }

    pub fn is_symbol(&self) -> bool {
        self.text.parse::<char>().is_ok()
    }
}

pub(super) enum Shape {
    Atom(Atom),
    /// A list or a tuple, without any `None`.
    List(Vec<Value>),
    /// Items that stand in a row, with no brackets around them.
    Words(Vec<Value>),
    /// Each entry is a list of its key and its value, as in `dict.items()`.
    Dict(Vec<Value>),
}

pub(super) struct Value {
    /// Its first token.
    pub place: Extent,
    pub shape: Shape,
}

impl Value {
    pub fn of_words(place: Extent, atoms: Vec<Atom>) -> Self {
        let parts = atoms.into_iter().map(|atom| Self { place, shape: Shape::Atom(atom) });
        Self { place, shape: Shape::Words(parts.collect()) }
    }

    pub fn atom(&self) -> Option<&Atom> {
        if let Shape::Atom(atom) = &self.shape { Some(atom) } else { None }
    }

    pub fn parts(&self) -> &[Value] {
        match &self.shape {
            Shape::Atom(_) => &[],
            Shape::List(parts) | Shape::Words(parts) | Shape::Dict(parts) => parts,
        }
    }

    /// The atoms of a list that holds nothing else.
    pub fn atoms(&self) -> Option<Vec<Atom>> {
        let (Shape::List(parts) | Shape::Words(parts)) = &self.shape else { return None };
        parts.iter().map(|part| part.atom().cloned()).collect()
    }

    pub fn pair(&self) -> Option<[&Atom; 2]> {
        let Shape::List(parts) = &self.shape else { return None };
        let [left, right] = &parts[..] else { return None };
        Some([left.atom()?, right.atom()?])
    }
}

/// Where a value goes wrong, and what should come there.
pub(super) type Fault = (Extent, &'static str);

/// Reads a value as far as it is one, since the start of a file must show what the file is.
pub(super) struct Parser<'a> {
    pub tokens: Tokens<'a>,
    pub fault: Option<Fault>,
    pub has_parentheses: bool,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, rest: &'a str) -> Self {
        Self { tokens: Tokens::new(text, rest), fault: None, has_parentheses: false }
    }

    fn fail<T>(&mut self, expected: &'static str) -> Option<T> {
        self.fault.get_or_insert((self.tokens.place(), expected));
        None
    }

    /// `depth` counts the brackets that are open.
    pub fn value(&mut self, depth: usize) -> Option<Value> {
        if depth > DEEPEST {
            return self.fail("a closing bracket");
        }
        let place = self.tokens.place();
        let shape = if self.tokens.eat("{") {
            Shape::Dict(self.elements("}", |parser| parser.entry(depth + 1)))
        } else if self.tokens.eat("[") {
            Shape::List(self.elements("]", |parser| parser.value(depth + 1)))
        } else if self.tokens.eat("(") {
            return Some(self.in_parentheses(place, depth + 1));
        } else if self.tokens.sees_string() {
            Shape::Atom(Atom { text: self.strings()?, form: Form::Quoted })
        } else {
            let word = self.tokens.word().or_else(|| self.fail("an item"))?;
            // A type says nothing about the rules, as in `OrderedDict(…)`.
            if self.tokens.after_token().starts_with('(') {
                return self.value(depth + 1);
            }
            Shape::Atom(Atom::unquoted(word))
        };
        Some(Value { place, shape })
    }

    /// `pprint` breaks a long string into several, one a line.
    fn strings(&mut self) -> Option<String> {
        let mut whole = String::new();
        loop {
            whole += &self.tokens.string().or_else(|| self.fail("a whole string"))?;
            let ends_line = self.tokens.after_token().starts_with(['\n', '\r']);
            if !(ends_line && self.tokens.sees_string()) {
                return Some(whole);
            }
        }
    }

    fn entry(&mut self, depth: usize) -> Option<Value> {
        let key = self.value(depth)?;
        if !self.tokens.eat(":") {
            return self.fail("a colon");
        }
        let value = self.value(depth)?;
        Some(Value { place: key.place, shape: Shape::List(vec![key, value]) })
    }

    /// A tuple, or the arguments of a type. Parentheses around one value only enclose it.
    fn in_parentheses(&mut self, place: Extent, depth: usize) -> Value {
        self.has_parentheses = true;
        let mut has_comma = false;
        let mut parts = self.elements(")", |parser| {
            let mut part = parser.value(depth);
            let was_field_name = parser.fault.is_none() && parser.tokens.eat("=");
            if was_field_name {
                part = parser.value(depth);
            }
            has_comma |= parser.tokens.sees(&[',']);
            part
        });
        let is_dict = |part: &Value| matches!(part.shape, Shape::Dict(_));
        let is_factory = |part: &Value| part.atom().is_some_and(|atom| atom.text.starts_with('<'));
        match &parts[..] {
            [_] if !has_comma => parts.remove(0),
            [factory, dict] if is_factory(factory) && is_dict(dict) => parts.remove(1),
            _ => Value { place, shape: Shape::List(parts) },
        }
    }

    fn elements(
        &mut self,
        close: &str,
        mut element: impl FnMut(&mut Self) -> Option<Value>,
    ) -> Vec<Value> {
        let is_none =
            |part: &Value| part.atom().is_some_and(|it| it.form == Form::Bare && it.text == "None");
        let mut parts = Vec::new();
        while self.fault.is_none() && !self.tokens.eat(close) {
            parts.extend(element(self).filter(|part| !is_none(part)));
            let last = parts.last().and_then(Value::atom).map(|atom| atom.form);
            if self.fault.is_none() {
                self.fault =
                    self.past_comma(close, last).map(|expected| (self.tokens.place(), expected));
            }
        }
        parts.shrink_to_fit();
        parts
    }

    /// Goes past what ends an element, or gives what should have come instead.
    fn past_comma(&mut self, close: &str, last: Option<Form>) -> Option<&'static str> {
        if self.tokens.eat(",") {
            // Without quotes, `(a,  )` is a pair that ends in a space.
            let hides_space =
                last == Some(Form::Bare) && self.tokens.after_token().starts_with("  )");
            return hides_space.then_some("an item in quotes");
        }
        // NumPy prints no commas.
        let is_array = close == "]" && last == Some(Form::Number) && self.tokens.sees_digit();
        match close {
            _ if is_array || self.tokens.sees(&[']', ')', '}']) => None,
            "]" => Some("a comma or ]"),
            _ => Some("a comma or a closing bracket"),
        }
    }
}

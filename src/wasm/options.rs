//! Option objects, read strictly: an unknown name or a wrong type is an error, and `undefined`
//! means the default.

use std::ops::{Bound, RangeBounds};

use js_sys::{Object, Reflect, Symbol};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::read::{self, FromJs, Int};
use crate::error::{Error, Result};

/// Declares an option object and its TypeScript interface. The groups in parentheses are other
/// option objects whose names it takes too; each field of type `T` becomes an `Option<T>`.
macro_rules! options {
    ($(
        $(#[$meta:meta])*
        struct $name:ident $(($($group:ident: $Group:ident),+))? {
            $($(#[doc = $doc:tt])* $field:ident: $Field:ident),* $(,)?
        }
    )+) => {$(
        $(#[$meta])*
        #[derive(tsify::Tsify)]
        #[serde(rename_all = "camelCase")]
        pub struct $name {
            $($(#[serde(flatten)] pub(crate) $group: $Group,)+)?
            $($(#[doc = $doc])* #[tsify(optional)] pub(crate) $field: Option<$Field>,)*
        }

        impl $crate::wasm::options::Options for $name {
            fn take(fields: &mut $crate::wasm::options::Fields) -> $crate::Result<Self> {
                Ok(Self {
                    $($($group: $crate::wasm::options::Options::take(fields)?,)+)?
                    $($field: fields.take(stringify!($field))?,)*
                })
            }
        }
    )+};
}
pub(crate) use options;

/// An option object declared with [`options!`].
pub(crate) trait Options: Tsify + Sized {
    fn take(fields: &mut Fields) -> Result<Self>;

    fn read(argument: Option<Ts<Self>>) -> Result<Self> {
        let mut fields = Fields::of("options", argument)?;
        let options = Self::take(&mut fields)?;
        fields.refuse_unknown()?;
        Ok(options)
    }
}

/// An object that is being read, and the names asked of it so far.
#[derive(Default)]
pub(crate) struct Fields {
    object: Option<Object>,
    known: Vec<String>,
}

impl FromJs for Fields {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        // An array or a `Map` would pass for an object with no options.
        if !value.is_object() || Reflect::has(value, &Symbol::iterator()) != Ok(false) {
            return Err(read::wrong(name, "a plain object", value));
        }
        Ok(Self { object: Some(value.clone().unchecked_into()), known: Vec::new() })
    }
}

impl Fields {
    /// The fields of an argument that may be left out.
    pub(crate) fn of(name: &str, argument: Option<impl Into<JsValue>>) -> Result<Self> {
        argument.map_or(Ok(Self::default()), |argument| read::value(name, argument))
    }

    pub(crate) fn require<T: FromJs>(&mut self, field: &str) -> Result<T> {
        self.take(field)?.ok_or_else(|| read::refusal(field, "it is missing"))
    }

    pub(crate) fn take<T: FromJs>(&mut self, field: &str) -> Result<Option<T>> {
        self.next(field)?.map(|(name, value)| read::value(name, value)).transpose()
    }

    /// The JavaScript name and the value of a field that is set.
    fn next(&mut self, field: &str) -> Result<Option<(&str, JsValue)>> {
        let Some(object) = &self.object else { return Ok(None) };
        self.known.push(camel_case(field));
        let name = &self.known[self.known.len() - 1];
        let value = Reflect::get(object, &name.into())
            .map_err(|_| Error::argument(format!("{name}: reading this option threw an error")))?;
        Ok((!value.is_undefined()).then_some((name, value)))
    }

    pub(crate) fn refuse_unknown(&self) -> Result<()> {
        let names = self.object.iter().flat_map(Object::keys);
        match names.filter_map(|name| name.as_string()).find(|name| !self.known.contains(name)) {
            None => Ok(()),
            Some(name) => Err(Error::argument(format!(
                "unknown option \"{name}\"; this call takes {}",
                if self.known.is_empty() { "none".into() } else { self.known.join(", ") }
            ))),
        }
    }
}

fn camel_case(field: &str) -> String {
    let mut name = field.trim_start_matches("r#").to_owned();
    while let Some(at) = name.find('_') {
        name.remove(at);
        name[at..=at].make_ascii_uppercase();
    }
    name
}

options! {
    /// The positions from `start` up to, but not including, `end`.
    #[derive(Clone, Copy)]
    struct Range {
        /// Default: 0.
        start: Int,
        /// Default: the text's length.
        end: Int,
    }

    /// The first results in a range. The cost follows the output, not the text.
    #[derive(Clone, Copy)]
    struct Listing(range: Range) {
        /// The most results to give. Default: 1000.
        limit: Int,
    }
}

impl RangeBounds<u128> for Range {
    fn start_bound(&self) -> Bound<&u128> {
        self.start.as_ref().map_or(Bound::Unbounded, |start| Bound::Included(&start.0))
    }

    fn end_bound(&self) -> Bound<&u128> {
        self.end.as_ref().map_or(Bound::Unbounded, |end| Bound::Excluded(&end.0))
    }
}

impl Listing {
    /// The most results in one array.
    pub(crate) const MOST: usize = 2_000_000;

    /// The first results of the whole text.
    pub(crate) fn first(limit: Option<Int>) -> Self {
        Self { range: Range { start: None, end: None }, limit }
    }

    pub(crate) fn limit(&self) -> usize {
        usize::try_from(Int::or(self.limit, 1000)).unwrap_or(usize::MAX)
    }
}

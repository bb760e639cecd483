//! A listing as an array of its first results, or as an iterator over all of them.
//!
//! The crate's iterators borrow their `Slp`, and JavaScript may free that at any time. So a
//! JavaScript iterator holds its own clone together with the Rust iterator that borrows it.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Array, Object, Reflect};
use serde::{Deserialize, Serialize};

use super::matching::Starts;
use crate::wasm::keyword::Keyword;
use crate::wasm::prelude::*;
use crate::{Error, Slp};

/// A method that lists results, and stops at `limit`.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum ListingName {
    Runs,
    TopRuns,
    Squares,
    Palindromes,
    TopPalindromes,
    Occurrences,
    OccurrenceProgressions,
    Lz77,
}

impl Keyword for ListingName {}

// The types of the arguments and results are those of the method that is named.
#[wasm_bindgen(typescript_custom_section)]
const ITERATE: &str = r#"export interface Slp {
    /**
     * The results of a listing, each computed when it is reached: `iterate("runs", query)` gives
     * those of `runs(query)`, but all of them unless there is a `limit`. It outlives `free()`.
     */
    iterate<Name extends ListingName>(
        listing: Name,
        ...query: Parameters<Slp[Name]>
    ): IterableIterator<ReturnType<Slp[Name]>[number]>;
}"#;

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The results of the method named `listing`, given its arguments, as an iterator.
    #[wasm_bindgen(skip_typescript)]
    pub fn iterate(&self, listing: JsValue, first: JsValue, second: JsValue) -> Result<JsValue> {
        let form = Form::Iterator;
        match read::value("listing", listing)? {
            ListingName::Runs => self.list_runs(form, query(first)),
            ListingName::TopRuns => self.list_top_runs(form, query(first)),
            ListingName::Lz77 => self.list_lz77(form, query(first)),
            ListingName::Squares => self.list_squares(form, query(first)),
            ListingName::Palindromes => self.list_palindromes(form, query(first)),
            ListingName::TopPalindromes => self.list_top_palindromes(form, query(first)),
            ListingName::Occurrences => {
                self.list_occurrences(form, Starts::Singly, &first, query(second))
            }
            ListingName::OccurrenceProgressions => {
                self.list_occurrences(form, Starts::InProgressions, &first, query(second))
            }
        }
    }
}

fn query<T: Tsify>(argument: JsValue) -> Option<Ts<T>> {
    (!argument.is_null_or_undefined()).then(|| Ts::new_unchecked(argument))
}

/// Results, each converted when it is reached. From here on, all listings share their code.
pub(super) type Values<'a> = Box<dyn Iterator<Item = Result<JsValue>> + 'a>;

pub(super) fn values<'a>(results: impl Iterator<Item: Serialize> + 'a) -> Result<Values<'a>> {
    Ok(Box::new(results.map(|result| to_js(&result))))
}

/// How a listing's results reach JavaScript.
#[derive(Clone, Copy)]
pub(super) enum Form {
    Array,
    Iterator,
}

impl JsSlp {
    /// `start` runs at once in either form, so a query is refused here and not at its first result.
    pub(super) fn list(
        &self,
        form: Form,
        listing: Listing,
        start: &dyn Fn(&Slp) -> Result<Values>,
    ) -> Result<JsValue> {
        match form {
            Form::Array => array(start(&self.inner)?, listing),
            Form::Iterator => {
                let values = OwnedValues::try_new(self.inner.clone(), start)?;
                Ok(iterator(values, Int::or(listing.limit, u128::MAX)).into())
            }
        }
    }
}

/// The first values that a listing asks for. Only one that would pass the limit is refused.
pub(super) fn array(values: Values, listing: Listing) -> Result<JsValue> {
    let array = Array::new();
    for (place, value) in values.take(listing.limit()).enumerate() {
        if place == Listing::MOST {
            return Err(Error::limit(format!(
                "the listing is past the limit of {place} results; lower `limit`, narrow the range or use `iterate`"
            )));
        }
        array.set(place as u32, value?);
    }
    Ok(array.into())
}

self_cell::self_cell!(
    struct OwnedValues {
        owner: Slp,
        #[not_covariant]
        dependent: Values,
    }
);

/// The clone is dropped when the values end, when a loop over them is left, or when the iterator
/// is collected.
fn iterator(values: OwnedValues, mut remaining: u128) -> Object {
    let state = Rc::new(RefCell::new(Some(values)));
    let ended = state.clone();
    let next = move || {
        let Some(mut values) = state.take().filter(|_| remaining > 0) else {
            return Ok(step(None));
        };
        let value = values.with_dependent_mut(|_, values| values.next()).transpose()?;
        if value.is_some() {
            remaining -= 1;
            state.replace(Some(values));
        }
        Ok(step(value))
    };
    let stop = move || {
        ended.take();
        Ok(step(None))
    };

    // It inherits `[Symbol.iterator]`, and where the host has them, `take`, `map` and the like.
    let array_iterator = Object::get_prototype_of(&Array::new().values());
    let iterator = Object::create(&Object::get_prototype_of(&array_iterator));
    set(&iterator, "next", &method(next));
    set(&iterator, "return", &method(stop));
    iterator
}

fn method(mut body: impl FnMut() -> Result<Object> + 'static) -> JsValue {
    let throwing = move || body().map_err(JsValue::from);
    Closure::<dyn FnMut() -> std::result::Result<Object, JsValue>>::new(throwing).into_js_value()
}

/// What an iterator's `next` returns.
fn step(value: Option<JsValue>) -> Object {
    let step = Object::new();
    set(&step, "done", &value.is_none().into());
    set(&step, "value", &value.unwrap_or_default());
    step
}

fn set(object: &Object, name: &str, value: &JsValue) {
    Reflect::set(object, &name.into(), value).expect("a new object takes any property");
}

//! How a type of the crate reaches JavaScript as it stands, without a copy of it in the bindings.

/// Declares one type. With the feature `wasm` it can be written as a JavaScript value, and its
/// TypeScript is generated from it. Fields are in camel case there, and `None` is `null`.
///
/// An enum begins with one line that says how its variants are spelt. That is `#[serde(…)]`, or
/// `#[keyword(…)]` with the same settings if JavaScript also gives it as an argument.
macro_rules! for_js {
    (#[keyword $spelling:tt] $item:item) => {
        for_js!([derive(serde::Deserialize), serde $spelling] $item);
    };
    (#[serde $spelling:tt] $item:item) => {
        for_js!([serde $spelling] $item);
    };
    ([$($attributes:tt)+] $item:item) => {
        #[cfg_attr(
            feature = "wasm",
            derive(serde::Serialize, tsify::Tsify),
            $($attributes)+,
            tsify(missing_as_null)
        )]
        $item
    };
    ($item:item) => {
        for_js!([serde(rename_all = "camelCase")] $item);
    };
}
pub(crate) use for_js;

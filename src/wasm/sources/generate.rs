//! Words of a family.

use crate::wasm::options::Fields;
use crate::wasm::prelude::*;
use crate::{Generator, Slp};

options! {
    /// What a morphism is applied to, and what is applied after it.
    struct MorphicOptions {
        /// Default: the first letter with an image.
        start: String,
        /// A morphism that is applied once, at the end.
        coding: String,
    }
}

/// The values of a generator's parameters, by name. Those left out have their initial value.
#[derive(Tsify)]
#[serde(transparent)]
pub struct GeneratorValues(
    #[tsify(type = "Record<string, string | undefined>")] Vec<(&'static str, String)>,
);

impl GeneratorValues {
    fn read(generator: &Generator, argument: Option<Ts<Self>>) -> Result<Self> {
        let mut fields = Fields::of("parameters", argument)?;
        let mut values = Vec::new();
        for parameter in generator.parameters {
            values.extend(fields.take(parameter.name)?.map(|value| (parameter.name, value)));
        }
        fields.refuse_unknown()?;
        Ok(Self(values))
    }

    fn pairs(&self) -> Vec<(&str, &str)> {
        self.0.iter().map(|(name, value)| (*name, value.as_str())).collect()
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The `k`-th image of a start word under a morphism such as `a -> ab, b -> a`. A letter with no
    /// image stays as it is.
    pub fn morphic(
        morphism: JsString,
        k: Ts<Int>,
        options: Option<Ts<MorphicOptions>>,
    ) -> Result<JsSlp> {
        let (morphism, k) = (read::string("morphism", morphism)?, read::int("k", k)?);
        let MorphicOptions { start, coding } = MorphicOptions::read(options)?;
        Ok(Slp::morphic(&morphism, k, start.as_deref(), coding.as_deref())?.into())
    }

    /// The families of words that `generate` makes.
    #[wasm_bindgen(unchecked_return_type = "Generator[]")]
    pub fn generators() -> Result<JsValue> {
        to_js(Generator::all())
    }

    /// One word of the family with this `id`. Its `toString` gives rules as a person would write them.
    pub fn generate(
        id: JsString,
        size: Ts<Int>,
        parameters: Option<Ts<GeneratorValues>>,
    ) -> Result<JsSlp> {
        let generator = Generator::named(&read::string("id", id)?)?;
        let values = GeneratorValues::read(generator, parameters)?;
        Ok(Slp::generate(generator.id, read::int("size", size)?, &values.pairs())?.into())
    }

    /// The largest size that `generate` takes with these parameters.
    #[wasm_bindgen(js_name = largestSize)]
    pub fn largest_size(id: JsString, parameters: Option<Ts<GeneratorValues>>) -> Result<u128> {
        let generator = Generator::named(&read::string("id", id)?)?;
        generator.largest_size(&GeneratorValues::read(generator, parameters)?.pairs())
    }
}

/// What `generate` skips or guesses in these parameters, a sentence each.
#[wasm_bindgen(js_name = generatorWarnings, unchecked_return_type = "string[]")]
pub fn generator_warnings(
    id: JsString,
    parameters: Option<Ts<GeneratorValues>>,
) -> Result<JsValue> {
    let generator = Generator::named(&read::string("id", id)?)?;
    to_js(&generator.warnings(&GeneratorValues::read(generator, parameters)?.pairs())?)
}

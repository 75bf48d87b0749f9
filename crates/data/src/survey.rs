use crate::tally::{Sighting, tally};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn survey(sightings: JsValue) -> Result<JsValue, JsValue> {
    let list: Vec<Sighting> = serde_wasm_bindgen::from_value(sightings)?;
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true);
    Ok(tally(&list).serialize(&serializer)?)
}

use crate::bucket::Bucket;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn pour(from: &mut Bucket, to: &mut Bucket) {
    let spare = to.add(from.empty());
    from.add(spare);
}

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Deserialize)]
pub struct Sighting {
    pub species: String,
    pub count: u32,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Tally {
    pub total: u64,
    pub by_species: BTreeMap<String, u64>,
}

pub fn tally(sightings: &[Sighting]) -> Tally {
    let mut tally = Tally::default();
    for sighting in sightings {
        let count = u64::from(sighting.count);
        let species = sighting.species.clone();
        tally.total += count;
        *tally.by_species.entry(species).or_default() += count;
    }
    tally
}

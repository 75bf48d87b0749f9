use data::bucket::Bucket;
use data::pour::pour;
use data::tally::{Sighting, tally};
use data::tide::{Tide, next_tide, parse_tide};
use data::{excerpt, post};

#[test]
fn four_litres_can_be_measured() {
    let (mut small, mut large) = (Bucket::new(3), Bucket::new(5));
    assert_eq!(large.add(7), 2);
    pour(&mut large, &mut small);
    assert_eq!(small.empty(), 3);
    pour(&mut large, &mut small);
    large.add(5);
    pour(&mut large, &mut small);
    assert_eq!((small.litres(), large.litres()), (3, 4));
}

#[test]
fn the_tide_turns() {
    assert_eq!(parse_tide("falling").map(next_tide), Some(Tide::Low));
    assert_eq!(parse_tide("sideways"), None);
}

#[test]
fn sightings_add_up_by_species() {
    let sightings = [("crab", 2), ("eel", 1), ("crab", 3)].map(|(species, count)| Sighting {
        species: species.to_string(),
        count,
    });
    let tally = tally(&sightings);
    assert_eq!((tally.total, tally.by_species["crab"]), (6, 5));
}

#[test]
fn a_post_has_data_content_and_a_first_paragraph() {
    let post = post::read("---\r\nat: 06:42\r\n---\r\nOne\r\n\r\nTwo");
    assert_eq!(post.data["at"], "06:42");
    assert_eq!(post.content, "One\r\n\r\nTwo");
    assert_eq!(excerpt::first_paragraph(&post.content), "One");
}

#[test]
fn an_unclosed_fence_is_content() {
    let post = post::read("---\nat: 06:42");
    assert!(post.data.is_empty());
    assert_eq!(post.content, "---\nat: 06:42");
}

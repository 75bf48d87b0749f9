use super::Position;

/// The transposition table: what is known of positions that the search has met before.
///
/// A position has one slot, and replaces what was there. Its whole key is kept, so the table
/// may forget, but is never wrong.
pub struct Table(Vec<u64>);

/// Late positions are many, and cheap to search again. They keep to the first few slots, which
/// stay in the processor's cache, and so do not push out the costly early ones.
const LATE: i32 = 24;
const LATE_SLOTS: usize = 65_521;

/// Added to a score, so that it fits seven bits without a sign.
const BIAS: i32 = 64;

impl Table {
    pub fn new(slots: usize) -> Table {
        Table(vec![0; slots.max(1)])
    }

    fn slot(&self, position: Position) -> usize {
        let slots = match position.played() {
            LATE.. => self.0.len().min(LATE_SLOTS),
            _ => self.0.len(),
        };
        (position.key() % slots as u64) as usize
    }

    /// The lowest and the highest score that the position may have.
    pub fn get(&self, position: Position) -> Option<(i32, i32)> {
        let entry = self.0[self.slot(position)];
        let unpack = |bits: u64| (bits & 127) as i32 - BIAS;
        (entry >> 14 == position.key()).then(|| (unpack(entry >> 7), unpack(entry)))
    }

    pub fn put(&mut self, position: Position, low: i32, high: i32) {
        let pack = |score: i32| (score + BIAS) as u64 & 127;
        let slot = self.slot(position);
        self.0[slot] = position.key() << 14 | pack(low) << 7 | pack(high);
    }

    /// The most that one of `moves` is already known to score, or `i32::MIN`.
    pub fn assured(&self, position: Position, mut moves: u64) -> i32 {
        let mut best = i32::MIN;
        while moves != 0 {
            let place = moves & moves.wrapping_neg();
            moves ^= place;
            if let Some((_, high)) = self.get(position.after(place)) {
                best = best.max(-high);
            }
        }
        best
    }
}

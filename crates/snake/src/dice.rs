/// Random numbers that are the same again for the same seed, so that a game can be replayed.
pub struct Dice {
    state: u32,
}

impl Dice {
    pub fn new(seed: u32) -> Dice {
        Dice { state: seed }
    }

    /// A number from 0 up to, but not including, `sides`. It is 0 when `sides` is 0.
    pub fn roll(&mut self, sides: usize) -> usize {
        self.state = self
            .state
            .wrapping_mul(1_664_525)
            .wrapping_add(1_013_904_223);
        // The high bits of such a generator are far more random than the low ones.
        ((u64::from(self.state) * sides as u64) >> 32) as usize
    }
}

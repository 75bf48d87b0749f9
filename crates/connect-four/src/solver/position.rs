use crate::bitboard::{BOARD, BOTTOM, column, completions};

pub const CELLS: i32 = 42;

/// Middle columns take part in more lines, so they are tried first.
const CENTRE_LAST: [usize; 7] = [6, 0, 5, 1, 4, 2, 3];

/// The standard board, as the player to move sees it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub mine: u64,
    pub theirs: u64,
}

impl Position {
    fn taken(self) -> u64 {
        self.mine | self.theirs
    }

    pub fn played(self) -> i32 {
        self.taken().count_ones() as i32
    }

    /// A number of 49 bits, never 0, that no other position has.
    pub fn key(self) -> u64 {
        self.taken() + BOTTOM + self.mine
    }

    /// Where discs would land. In each column the carry runs up to the first gap.
    pub fn moves(self) -> u64 {
        (self.taken() + BOTTOM) & BOARD
    }

    /// The position that the other player sees after a disc lands on `place`.
    pub fn after(self, place: u64) -> Position {
        Position {
            mine: self.theirs,
            theirs: self.mine | place,
        }
    }

    /// The free places that would win for the player to move, now or later.
    pub fn my_threats(self) -> u64 {
        completions(self.mine) & !self.taken()
    }

    pub fn their_threats(self) -> u64 {
        completions(self.theirs) & !self.taken()
    }

    pub fn can_win_now(self) -> bool {
        self.moves() & self.my_threats() != 0
    }

    /// The moves that do not let the other player win at once.
    pub fn safe_moves(self) -> u64 {
        let threats = self.their_threats();
        let blocks = self.moves() & threats;
        let moves = match blocks.count_ones() {
            0 => self.moves(),
            1 => blocks,
            _ => 0,
        };
        moves & !(threats >> 1)
    }

    /// The positions that `moves` lead to, those that make the most threats first.
    pub fn best_first(self, moves: u64) -> impl Iterator<Item = Position> {
        // A rank is the count of threats, and then three bits for the place in `CENTRE_LAST`.
        let mut ranks = [0; 7];
        let mut count = 0;
        for (centrality, &col) in CENTRE_LAST.iter().enumerate() {
            let place = moves & column(col);
            if place != 0 {
                let threats = self.after(place).their_threats().count_ones();
                ranks[count] = threats as usize * 8 + centrality;
                count += 1;
            }
        }
        ranks[..count].sort_unstable();
        (0..count)
            .rev()
            .map(move |at| self.after(moves & column(CENTRE_LAST[ranks[at] % 8])))
    }
}

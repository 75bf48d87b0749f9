//! A game written as the columns played, with 1 for the left one: `4453`.

use super::Position;
use crate::bitboard::{column, has_four};
use std::str::FromStr;

impl FromStr for Position {
    type Err = String;

    fn from_str(moves: &str) -> Result<Position, String> {
        let mut position = Position::default();
        for (number, symbol) in (1..).zip(moves.chars()) {
            let Some(col @ 1..=7) = symbol.to_digit(10) else {
                return Err(format!(
                    "Move {number} is {symbol:?}, not a column from 1 to 7."
                ));
            };
            let place = position.moves() & column(col as usize - 1);
            if place == 0 {
                return Err(format!("Move {number} is in column {col}, which is full."));
            }
            position = position.after(place);
            if has_four(position.theirs) {
                return Err(format!("Move {number} wins, so the game is over."));
            }
        }
        Ok(position)
    }
}

/// Writes columns, which count from 0, in this notation.
pub fn notation(moves: &[usize]) -> String {
    moves.iter().map(|col| (col + 1).to_string()).collect()
}

use crate::solver::{self, FULL_TABLE, Position};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local! {
    /// Made at first use, and kept: what it learns of one position helps with the next.
    pub static SHARED: RefCell<solver::Solver> = RefCell::new(solver::Solver::new(FULL_TABLE));
}

pub fn parse(moves: &str) -> Result<Position, JsError> {
    moves.parse().map_err(|why: String| JsError::new(&why))
}

/// The exact score after `moves`, such as `"4453"`. Throws unless they are a game in progress.
#[wasm_bindgen]
pub fn solve(moves: &str) -> Result<i32, JsError> {
    let position = parse(moves)?;
    Ok(SHARED.with_borrow_mut(|solver| solver.solve(position)))
}

/// A solver with an empty table of its own, so that a race starts fairly.
#[wasm_bindgen]
pub struct Solver(solver::Solver);

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(slots: usize) -> Solver {
        Solver(solver::Solver::new(slots.min(FULL_TABLE)))
    }

    /// `undefined` if it has searched `budget` positions and still does not know.
    pub fn solve(&mut self, moves: &str, budget: Option<u32>) -> Result<Option<i32>, JsError> {
        let budget = budget.map_or(u64::MAX, u64::from);
        Ok(self.0.solve_within(parse(moves)?, budget))
    }

    #[wasm_bindgen(getter)]
    pub fn visited(&self) -> f64 {
        self.0.visited() as f64
    }
}

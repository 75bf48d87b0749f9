//! Stands in for `tick.rs` while the tests run: a `tick` that can be broken on purpose.

use crate::{Cell, Universe};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local! {
    static FAULT: RefCell<String> = RefCell::default();
}

#[wasm_bindgen]
pub fn set_fault(name: String) {
    FAULT.set(name);
}

impl Universe {
    pub fn tick(&mut self) {
        FAULT.with_borrow(|fault| match fault.as_str() {
            "does nothing" => {}
            "skips a generation" => (0..2).for_each(|_| self.advance("")),
            fault => self.advance(fault),
        });
    }

    fn advance(&mut self, fault: &str) {
        let mut next = self.cells.clone();
        for row in 0..self.height {
            for column in 0..self.width {
                let index = self.index(row, column);
                next[index] = match (next[index], self.live_neighbours(row, column)) {
                    (Cell::Alive, 2 | 3) => Cell::Alive,
                    (Cell::Dead, 3) if fault != "has no births" => Cell::Alive,
                    _ => Cell::Dead,
                };
                if fault == "updates in place" {
                    self.cells[index] = next[index];
                }
            }
        }
        self.cells = next;
    }
}

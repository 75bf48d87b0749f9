//! The first `tick`, kept so that faster ones can be tested and raced against it.

use crate::{Cell, Universe};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct FirstUniverse {
    width: u32,
    height: u32,
    cells: Vec<Cell>,
}

#[wasm_bindgen]
impl FirstUniverse {
    #[wasm_bindgen(constructor)]
    pub fn copy_of(universe: &Universe) -> FirstUniverse {
        let Universe { width, height, .. } = *universe;
        let mut cells = vec![Cell::Dead; (width * height) as usize];
        for (index, cell) in (0..).zip(&mut cells) {
            *cell = universe.get(index / width, index % width);
        }
        FirstUniverse {
            width,
            height,
            cells,
        }
    }

    pub fn cells(&self) -> *const Cell {
        self.cells.as_ptr()
    }

    pub fn tick(&mut self) {
        let mut next = self.cells.clone();
        for row in 0..self.height {
            for column in 0..self.width {
                let around = (self.get(row, column), self.live_neighbours(row, column));
                next[(row * self.width + column) as usize] = match around {
                    (Cell::Alive, 2 | 3) | (Cell::Dead, 3) => Cell::Alive,
                    _ => Cell::Dead,
                };
            }
        }
        self.cells = next;
    }
}

impl FirstUniverse {
    pub fn get(&self, row: u32, column: u32) -> Cell {
        self.cells[(row * self.width + column) as usize]
    }

    fn live_neighbours(&self, row: u32, column: u32) -> u8 {
        let mut count = 0;
        for down in [-1, 0, 1] {
            for right in [-1, 0, 1] {
                if down == 0 && right == 0 {
                    continue;
                }
                let r = (row as i32 + down).rem_euclid(self.height as i32);
                let c = (column as i32 + right).rem_euclid(self.width as i32);
                count += self.get(r as u32, c as u32) as u8;
            }
        }
        count
    }
}

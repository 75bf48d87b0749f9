use crate::{Cell, Universe};
use std::fmt;
use wasm_bindgen::prelude::*;

impl fmt::Display for Universe {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for row in 0..self.height {
            for column in 0..self.width {
                match self.get(row, column) {
                    Cell::Alive => write!(f, "#")?,
                    Cell::Dead => write!(f, ".")?,
                }
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

#[wasm_bindgen]
impl Universe {
    pub fn render(&self) -> String {
        self.to_string()
    }
}

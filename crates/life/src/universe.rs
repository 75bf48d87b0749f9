use crate::Cell;
use wasm_bindgen::prelude::*;

/// The longest side. Beyond it, sizes could overflow 32 bits.
const LONGEST: u32 = 8192;

#[wasm_bindgen]
pub struct Universe {
    #[wasm_bindgen(readonly)]
    pub width: u32,
    #[wasm_bindgen(readonly)]
    pub height: u32,
    /// A bit for each cell, the leftmost in a word's lowest bit. Round the cells
    /// runs a border: a row above and below, and a word at each end of every row.
    pub(crate) words: Vec<u64>,
    /// Room for the next generation.
    pub(crate) spare: Vec<u64>,
    /// How many words a row takes. Always even, so that they can go in pairs.
    pub(crate) stride: usize,
    /// The cells as the page wants them, filled in by `cells`.
    pub(crate) bytes: Vec<u8>,
}

#[wasm_bindgen]
impl Universe {
    #[wasm_bindgen(constructor)]
    pub fn new(width: u32, height: u32) -> Universe {
        let fits = |side| (1..=LONGEST).contains(&side);
        assert!(fits(width) && fits(height), "a side must be 1 to {LONGEST}");
        let stride = width.div_ceil(128) as usize * 2 + 2;
        let length = stride * (height as usize + 2);
        Universe {
            width,
            height,
            words: vec![0; length],
            spare: vec![0; length],
            stride,
            bytes: vec![0; (width * height) as usize],
        }
    }

    pub fn get(&self, row: u32, column: u32) -> Cell {
        let (word, bit) = self.locate(row, column);
        match (self.words[word] >> bit) & 1 {
            0 => Cell::Dead,
            _ => Cell::Alive,
        }
    }

    pub fn set(&mut self, row: u32, column: u32, cell: Cell) {
        let (word, bit) = self.locate(row, column);
        self.words[word] = (self.words[word] & !(1 << bit)) | ((cell as u64) << bit);
    }
}

impl Universe {
    /// The word that holds a cell, and its bit in that word.
    fn locate(&self, row: u32, column: u32) -> (usize, u32) {
        assert!(row < self.height && column < self.width, "no such cell");
        let start = (row as usize + 1) * self.stride + 1;
        (start + column as usize / 64, column % 64)
    }

    /// Copies each edge into the border opposite, so that a tick need not wrap.
    pub(crate) fn fill_border(&mut self) {
        let (width, stride) = (self.width as usize, self.stride);
        for row in self.words.chunks_exact_mut(stride) {
            let first = row[1] & 1;
            let last = row[1 + (width - 1) / 64] >> ((width - 1) % 64);
            let (word, bit) = (1 + width / 64, width % 64);
            row[0] = last << 63;
            row[word] = (row[word] & !(1 << bit)) | (first << bit);
        }
        let bottom = self.height as usize * stride;
        self.words.copy_within(bottom..bottom + stride, 0);
        self.words.copy_within(stride..2 * stride, bottom + stride);
    }
}

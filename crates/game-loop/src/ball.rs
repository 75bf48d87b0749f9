use crate::{SIZE, wall};

pub const RADIUS: f64 = 0.5;

/// A place in units, and a velocity in units a second. `y` grows downwards.
#[derive(Clone, Copy, Default)]
pub struct Ball {
    pub x: f64,
    pub y: f64,
    pub dx: f64,
    pub dy: f64,
}

impl Ball {
    /// Moves along one axis at a time, so that it knows which way to bounce.
    /// Returns how many bricks it broke.
    pub fn fly(&mut self, seconds: f64, bricks: &mut [u8]) -> u32 {
        let x = self.x + self.dx * seconds;
        let broke_side = break_brick(x, self.y, bricks);
        if broke_side || !(RADIUS..SIZE - RADIUS).contains(&x) {
            self.dx = -self.dx;
        } else {
            self.x = x;
        }

        let y = self.y + self.dy * seconds;
        let broke_face = break_brick(self.x, y, bricks);
        if broke_face || y < RADIUS {
            self.dy = -self.dy;
        } else {
            self.y = y;
        }
        u32::from(broke_side) + u32::from(broke_face)
    }
}

/// Breaks a brick that a ball at `x`, `y` would touch, if there is one.
fn break_brick(x: f64, y: f64, bricks: &mut [u8]) -> bool {
    for (index, brick) in bricks.iter_mut().enumerate() {
        let (left, top) = wall::corner(index);
        let across = left - RADIUS..left + wall::WIDTH + RADIUS;
        let down = top - RADIUS..top + wall::HEIGHT + RADIUS;
        if *brick == 1 && across.contains(&x) && down.contains(&y) {
            *brick = 0;
            return true;
        }
    }
    false
}

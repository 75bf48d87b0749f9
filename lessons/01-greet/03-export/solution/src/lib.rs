pub mod hello;
pub mod shout;

pub mod hello;
pub mod reverse;
pub mod shout;

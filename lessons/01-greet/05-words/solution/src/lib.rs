pub mod hello;
pub mod reverse;
pub mod shout;
pub mod words;

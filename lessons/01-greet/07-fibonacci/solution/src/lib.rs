pub mod add;
pub mod fibonacci;
pub mod hello;
pub mod reverse;
pub mod shout;
pub mod words;

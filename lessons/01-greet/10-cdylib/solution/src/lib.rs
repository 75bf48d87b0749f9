pub mod add;
pub mod divide;
pub mod fibonacci;
pub mod hello;
pub mod reverse;
pub mod shout;
pub mod sum;
pub mod words;

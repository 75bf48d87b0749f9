pub mod ask;
pub mod bill;
pub mod console;
pub mod dialogs;
pub mod dice;
pub mod pick;
pub mod surface;

//! Empty: this crate exists for its manifest.

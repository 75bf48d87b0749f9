//! Runs the program as a native process. A wasm target cannot start one.
#![cfg(not(target_family = "wasm"))]

use std::io::Write;
use std::process::{Command, Output, Stdio};

fn pebble(args: &[&str], input: &[u8]) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_pebble"))
        .args(args)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

#[test]
fn a_game_survives_bad_input_and_ends_with_the_score() {
    let output = pebble(&[], b"1\n2\n0\n\xff\n\n1\r\n2\n1\n2\n1\n3\nRestart\n");
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success());
    assert_eq!(text.matches("Type 1 to 7").count(), 4);
    assert!(text.contains("The game is over."));
    assert!(text.ends_with("Red 1, Yellow 0, drawn 0. Goodbye!\n"));
}

#[test]
fn a_failed_copy_names_the_file() {
    let output = pebble(&["copy", "no-such-file", "anywhere"], b"");
    assert_eq!(output.status.code(), Some(1));
    assert!(
        output
            .stderr
            .starts_with(b"pebble: cannot read no-such-file")
    );
}

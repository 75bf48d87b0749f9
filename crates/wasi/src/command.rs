pub const HELP: &str = "Type 1 to 7, r to restart or q to quit.";

pub enum Command {
    /// The column counts from 0.
    Drop(usize),
    Restart,
    Quit,
}

/// `None` for a line that makes no sense.
pub fn parse(line: &str) -> Option<Command> {
    match line.trim().to_lowercase().as_str() {
        "r" | "restart" => Some(Command::Restart),
        "q" | "quit" => Some(Command::Quit),
        other => match other.parse::<usize>() {
            Ok(number @ 1..=7) => Some(Command::Drop(number - 1)),
            _ => None,
        },
    }
}

/// Somewhere that keeps one piece of text between visits.
pub trait Store {
    /// The text, or `None` if nothing has been saved yet.
    fn load(&self) -> Result<Option<String>, String>;

    fn save(&self, text: &str) -> Result<(), String>;
}

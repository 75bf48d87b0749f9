// TODO: export this function to JavaScript.
pub fn shout(text: &str) -> String {
    let loud = text.to_uppercase();
    format!("{loud}!")
}

pub fn greet(names: &[&str]) -> Result<(), String> {
    if names.is_empty() {
        return Err("there is nobody to greet".to_string());
    }
    for name in names {
        println!("Hello, {name}!");
    }
    Ok(())
}

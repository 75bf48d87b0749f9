use std::fs;

pub fn copy(from: &str, to: &str) -> Result<(), String> {
    let bytes = fs::read(from).map_err(|why| format!("cannot read {from}: {why}"))?;
    fs::write(to, &bytes).map_err(|why| format!("cannot write {to}: {why}"))?;
    println!("Copied {} bytes.", bytes.len());
    Ok(())
}

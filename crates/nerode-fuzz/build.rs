//! Generates the scanners that the target `scanners` compares.

fn main() -> Result<(), nerode::Error> {
    let (out, mut c) = (std::env::var("OUT_DIR").unwrap_or_default(), cc::Build::new());
    for name in ["json", "python", "rust"] {
        let spec = format!("../../fixtures/languages/{name}.toml");
        nerode::build(&spec)?;
        nerode::Builder::new(&spec).output(format!("{name}.c")).build()?;
        c.file(format!("{out}/{name}.c"));
    }
    if std::env::var("CARGO_CFG_SANITIZE").is_ok_and(|sanitisers| sanitisers.contains("address")) {
        // Only clang reports coverage in the form that libFuzzer reads.
        c.compiler("clang")
            .flag("-fsanitize=address")
            .flag("-fsanitize-coverage=inline-8bit-counters,pc-table");
    }
    c.opt_level(1).compile("scanners");
    Ok(())
}

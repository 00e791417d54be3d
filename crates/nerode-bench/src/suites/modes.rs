//! Bulk scanning against the iterator, under specs with Unicode, modes and context, which the peers cannot express.

use anyhow::Result;

use super::hostile::Pairs;
use crate::options::Options;
use crate::spec::Spec;
use crate::workload::Workload;
use crate::{files, packages, table};

pub fn run(options: &Options) -> Result<()> {
    type Load = fn() -> Result<Vec<Vec<u8>>>;
    let languages: [(&str, &str, Load); 3] = [
        ("Rust files", "rust", packages::rust_files),
        ("Python files", "python", packages::python_files),
        ("Python files in Cyrillic", "python", || {
            Ok(packages::python_files()?.iter().map(|it| cyrillic(it)).collect())
        }),
    ];
    let mut rows = Vec::new();
    for (name, language, load) in languages.iter().filter(|language| options.inputs.admits(language.0)) {
        let spec =
            Spec::for_nerode_alone(&files::in_repository(&format!("fixtures/languages/{language}.toml")));
        let (pairs, texts) = (Pairs::build(&spec, options)?, load()?);
        let workload =
            Workload::by_worker(name, &texts.iter().map(Vec::as_slice).collect::<Vec<_>>(), pairs.first())?;
        rows.push(pairs.row(&workload, options)?);
    }
    table::print("Bulk speed to the iterator's, each file by itself", &["Input", "Rust", "C"], &rows);
    Ok(())
}

/// Writes each word of more than eight small letters and underscores, which is no keyword, in Cyrillic.
fn cyrillic(text: &[u8]) -> Vec<u8> {
    let is_small = |byte: &u8| byte.is_ascii_lowercase() || *byte == b'_';
    let letter = |byte: u8| {
        byte.is_ascii_lowercase().then(|| char::from_u32(u32::from(byte - b'a') + 0x430)).flatten()
    };
    let word = |word: &[u8]| match word.len() > 8 && is_small(&word[0]) {
        true => word.iter().map(|&byte| letter(byte).unwrap_or('_')).collect::<String>().into_bytes(),
        false => word.to_vec(),
    };
    text.chunk_by(|a, b| is_small(a) == is_small(b)).flat_map(word).collect()
}

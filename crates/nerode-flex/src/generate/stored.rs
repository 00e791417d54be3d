//! The file of tables. It has the frame that flex's manual describes, so that files can be joined, and in it one table.

const MAGIC: u32 = 0xF13C_57B1;
/// No table of flex has this number.
const TABLE_ID: u16 = 0x4E01;
/// The flag for entries of 32 bits.
const WIDE_ENTRIES: u16 = 4;
/// The prime of the FNV hash.
const FACTOR: u32 = 16_777_619;

/// The macros by which the scanner knows its own tables.
pub(super) fn constants(entries: &[u32]) -> String {
    let sum = entries.iter().fold(0_u32, |sum, entry| (sum ^ entry).wrapping_mul(FACTOR).wrapping_add(1));
    let constants = [("MAGIC", MAGIC), ("FACTOR", FACTOR), ("LENGTH", entries.len() as u32), ("SUM", sum)];
    constants.map(|(name, value)| format!("#define yyn_STORED_{name} {value}u\n")).concat()
}

pub(super) fn file(prefix: &str, entries: &[u32]) -> Vec<u8> {
    let mut names = format!("\0\0Nerode {}\0{prefix}tables\0", env!("CARGO_PKG_VERSION")).into_bytes();
    let header_size = (12 + names.len()).next_multiple_of(8);
    names.resize(header_size - 12, 0);
    let size = (header_size + 12 + 4 * entries.len()).next_multiple_of(8);
    let mut bytes = [MAGIC, header_size as u32, size as u32].map(u32::to_be_bytes).concat();
    bytes.extend(names);
    bytes.extend([TABLE_ID, WIDE_ENTRIES].map(u16::to_be_bytes).concat());
    bytes.extend([0, entries.len() as u32].iter().chain(entries).flat_map(|entry| entry.to_be_bytes()));
    bytes.resize(size, 0);
    bytes
}

//! Where the vector paths of generated code can run: on this processor, under qemu-user, or not at all.
//!
//! Generated code falls back in silence, so a test that only compiled a path would pass without running it.

use std::io::Write;
use std::process::Command;
use std::sync::LazyLock;

use crate::support::Folder;

/// The values of `NERODE_WIDEST_VECTORS`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    Sse2,
    Avx2,
    Avx512,
}

const QEMU: &[&str] = &["qemu-x86_64", "-cpu", "max"];

#[cfg(target_arch = "x86_64")]
fn native() -> Option<Width> {
    let has_avx512 = is_x86_feature_detected!("avx512vbmi") && is_x86_feature_detected!("avx512vbmi2");
    Some(match (is_x86_feature_detected!("avx2"), has_avx512) {
        (false, _) => Width::Sse2,
        (true, false) => Width::Avx2,
        (true, true) => Width::Avx512,
    })
}

#[cfg(not(target_arch = "x86_64"))]
fn native() -> Option<Width> {
    None
}

/// What qemu offers differs between its versions, so a program asks it.
static EMULATED: LazyLock<Option<Width>> = LazyLock::new(|| {
    native()?;
    let folder = Folder::new();
    let probe = r#"#define HAS(name) !!__builtin_cpu_supports(name)
        int main(void) { return 10 + HAS("avx2") + (HAS("avx512vbmi") && HAS("avx512vbmi2")); }"#;
    folder.write("probe.c", probe);
    folder.run("cc", &["probe.c", "-o", "probe"]).expect(0);
    let status =
        Command::new(QEMU[0]).args(&QEMU[1..]).arg(folder.path("probe")).output().ok()?.status.code()?;
    Width::ALL.into_iter().find(|&width| status == 10 + width as i32)
});

/// Says what the running test leaves out. Cargo hides what `eprintln!` writes in a test that passes.
fn report(width: Width, why: &str) {
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    std::io::stderr()
        .write_all(format!("NOT RUN: the {width:?} path in {test}: {why}\n").as_bytes())
        .unwrap();
}

impl Width {
    pub const ALL: [Self; 3] = [Self::Sse2, Self::Avx2, Self::Avx512];

    pub fn value(self) -> String {
        (self as u8).to_string()
    }

    /// The words to put before a program so that it has these vectors. Without a way, it says so.
    pub fn runner(self) -> Option<&'static [&'static str]> {
        if native() >= Some(self) {
            return Some(&[]);
        }
        match (native(), *EMULATED) {
            (_, Some(widest)) if widest >= self => return Some(QEMU),
            (_, Some(_)) => report(self, "neither this processor nor qemu-user has it"),
            (Some(_), None) => report(self, "this processor lacks it, and qemu-user is not installed"),
            (None, None) => report(self, "the compilers here do not build for x86-64"),
        }
        None
    }
}

/// For a test that runs on this processor alone, and so takes the widest path that it has.
pub fn report_missing() {
    for width in Width::ALL.into_iter().filter(|&width| native() < Some(width)) {
        report(width, "this processor lacks it");
    }
}

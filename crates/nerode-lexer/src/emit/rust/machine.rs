//! The run time's traits, for the type `Spec`.

use nerode_runtime::sources::rust::LANES_CONDITION;

use super::super::code::Code;
use super::super::{Names, Plan};
use super::direct::{self, INLINE};
use crate::lower::{Direct, Lanes};

pub(super) fn add_machine(code: &mut Code, plan: &Plan<'_>, direct: Option<&(&Direct, Names)>) {
    code.verbatim(&format!("pub const SHAPE: Shape = {:#?};\n\n", plan.shape()));
    code.line("impl Machine for Spec {\n#[inline(always)]\nfn shape(&self) -> &Shape {\n&SHAPE\n}\n");
    code.line(format!("{INLINE}\nfn table(self, table: Table, at: usize) -> usize {{\nmatch table {{"));
    plan.tables()
        .iter()
        .for_each(|(table, array)| code.line(format!("Table::{table:?} => {}[at] as usize,", array.name)));
    code.line("_ => 0,\n}\n}");
    if plan.scanner.context_runs() > 0 {
        code.line("\nfn split(self, row: usize, input: &[u8], start: usize, end: usize) -> usize {");
        code.line(format!(
            "split(self, row, input, start..end, &mut [(0, 0); {}])\n}}",
            plan.scanner.context_runs()
        ));
    }
    if plan.keywords.is_some() {
        code.line(format!(
            "\n{INLINE}\nfn look_up(self, input: &[u8], start: usize, end: usize) -> usize {{"
        ));
        code.line("look_up(self, &KEYS, input, start, end)\n}");
    }
    if let Some((direct, names)) = direct {
        direct::add_entry(code, direct, names);
    }
    code.line("}");
}

/// The function `kind` must give a number's value of the type `kind`.
pub(super) fn add_lanes(code: &mut Code, lanes: &Lanes, plan: &Plan<'_>, kind: &str) {
    let kernel = if plan.is_portable { "lane_portable::Portable" } else { "lane_vectors::Vectors" };
    code.verbatim(LANES_CONDITION);
    code.line("impl super::lane_grid::HasGrid for Spec {");
    code.line("const GRID: super::lane_grid::Grid = ENTRIES.grid(&LANE_COLUMN, LANE_FACT, LANE_FIRSTS);");
    code.line(format!("const HAS_GAPS: bool = {};\n}}\n", lanes.has_gaps));
    code.verbatim(LANES_CONDITION);
    code.verbatim(&format!(
        "static ENTRIES: super::lane_grid::Entries<{}> =\n    super::lane_grid::Entries::new(&LANE_TABLE, &LANE_PIECE);\n\n",
        lanes.grid.numbers.len()
    ));
    code.verbatim(LANES_CONDITION);
    code.line(format!("impl super::lane_blocks::LaneTables for Spec {{\ntype Kind = {kind};"));
    code.line(format!("type Kernel = super::{kernel}<Self>;"));
    code.line("const STARTS: &'static [u16] = &LANE_START;\nconst QUOTES: &'static [(u8, usize, u16)] = &LANE_QUOTE;");
    code.line(format!("const BREAK_EVEN: [usize; 2] = {:?};", lanes.break_even(plan.scanner, true)));
    let skipped = plan.has_skips.then_some(plan.scanner.skip_action() - 1);
    code.line(format!("const SKIPPED: Option<usize> = {skipped:?};\n"));
    code.line("#[inline(always)]\nfn kind(number: usize) -> Option<Self::Kind> {\nkind(number)\n}\n}");
}

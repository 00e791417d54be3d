//! The suites. Each prints its tables, or fails if a result is wrong.

mod build;
mod code;
mod compile;
mod derive;
mod flex;
mod hostile;
mod large;
mod linear;
mod minimize;
mod modes;
mod scan;

use anyhow::Result;

use crate::options::Options;

pub struct Suite {
    pub name: &'static str,
    pub run: fn(&Options) -> Result<()>,
}

pub static SUITES: [Suite; 11] = [
    Suite { name: "scan", run: scan::run },
    Suite { name: "modes", run: modes::run },
    Suite { name: "code", run: code::run },
    Suite { name: "compile", run: compile::run },
    Suite { name: "large", run: large::run },
    Suite { name: "build", run: build::run },
    Suite { name: "derive", run: derive::run },
    Suite { name: "flex", run: flex::run },
    Suite { name: "hostile", run: hostile::run },
    Suite { name: "minimize", run: minimize::run },
    Suite { name: "linear", run: linear::run },
];

/// The best time of each entrant. They take turns, so that a slow spell of the machine hits them all.
fn best_times<T>(rounds: usize, entrants: &[T], mut time: impl FnMut(&T) -> Result<f64>) -> Result<Vec<f64>> {
    let mut best = vec![f64::INFINITY; entrants.len()];
    for _ in 0..rounds {
        for (best, entrant) in best.iter_mut().zip(entrants) {
            *best = best.min(time(entrant)?);
        }
    }
    Ok(best)
}

//! The regexes of published packages. `.ci/real-regexes` collects them, and runs these.

use std::time::Instant;

use fastrand::Rng;
use nerode::{Limits, Nfa, Regex, Syntax};

use super::engines::Job;
use super::reading::disagreements;
use super::writing::mistranslations;
use super::{DIALECTS, assert_no_faults, both_meanings};

/// Each package's name, syntax and regexes without back-references.
fn packages() -> Vec<(String, Syntax, Vec<String>)> {
    let folder = std::env::var_os("NERODE_REGEXES").expect("run .ci/real-regexes");
    let read = |entry: std::io::Result<std::fs::DirEntry>| {
        let path = entry.unwrap().path();
        let file: serde_json::Value = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        let syntax = if file["syntax"] == "python" { Syntax::Python } else { Syntax::JavaScript };
        let mut regexes: Vec<String> = serde_json::from_value(file["regexes"].clone()).unwrap();
        let refers_back = |error: nerode::Error| error.diagnostics()[0].message().contains("back-reference");
        regexes.retain(|regex| !Regex::try_from((syntax, &**regex)).is_err_and(refers_back));
        (path.file_stem().unwrap().display().to_string(), syntax, regexes)
    };
    std::fs::read_dir(folder).unwrap().map(read).collect()
}

/// Random walks through an NFA, and changes of them. They are short, because an engine may take exponential time.
fn strings(nfa: &Nfa, random: &mut Rng) -> Vec<String> {
    let mut texts = vec![String::new()];
    for _ in 0..24 {
        let (mut state, mut text) = (nfa.starts()[0], Vec::new());
        for _ in 0..200 {
            let (moves, empty) = (nfa.moves(state), nfa.empty_moves(state));
            if moves.len() + empty.len() == 0 || text.len() > 18 {
                break;
            }
            let choice = random.usize(..moves.len() + empty.len());
            text.extend(
                moves
                    .get(choice)
                    .map(|step| nfa.alphabet().example(*random.choice(nfa.classes(step.on)).unwrap())),
            );
            state = moves.get(choice).map_or_else(|| empty[choice - moves.len()], |step| step.to);
        }
        let mut changed: Vec<char> = text.iter().filter_map(|&symbol| char::from_u32(symbol)).collect();
        texts.push(changed.iter().collect());
        changed.insert(
            random.usize(..=changed.len()),
            random.choice("aK1 \n\r_é٣😀".chars().collect::<Vec<_>>()).unwrap(),
        );
        texts.push(changed.iter().collect());
    }
    texts
}

fn jobs(syntax: Syntax, regexes: &[String]) -> Vec<Job> {
    let job = |regex: &String| {
        let nfas = both_meanings(regex, syntax).and_then(|[whole, search]| Ok([whole.nfa()?, search.nfa()?]));
        let nfas = nfas
            .inspect_err(|error| println!("  not read: {regex:.100}: {}", error.diagnostics()[0].message()))
            .ok()?;
        Some((regex.clone(), strings(&nfas[0], &mut Rng::with_seed(1))))
    };
    regexes.iter().filter_map(job).collect()
}

/// Runs a task on each item, and prints how many it could do, and how soon.
fn timed<T>(name: &str, items: &[T], task: impl Fn(&T) -> bool) {
    let time = |item| Some(Instant::now()).filter(|_| task(item)).map(|start| start.elapsed().as_secs_f64());
    let mut times: Vec<f64> = items.iter().filter_map(time).collect();
    times.sort_by(f64::total_cmp);
    let ([median, slow], quick) =
        ([50, 95].map(|part| 1e3 * times[times.len() * part / 100]), times.partition_point(|&it| it < 1.0));
    println!(
        "  {name}: {} of {}, {quick} within a second; median {median:.1} ms, 95% within {slow:.1} ms",
        times.len(),
        items.len()
    );
}

#[test]
#[ignore = "needs published packages"]
fn real_regexes_are_read_as_by_their_engines() {
    for (name, syntax, regexes) in packages() {
        let jobs = jobs(syntax, &regexes);
        println!("{name}: {} of {} are read", jobs.len(), regexes.len());
        assert!(100 * jobs.len() >= 97 * regexes.len());
        assert_no_faults(disagreements(syntax, &jobs, true).0);
        timed("equal to itself as a search", &regexes, |regex| {
            let nfa = || both_meanings(regex, syntax).and_then(|[_, search]| search.nfa()).ok();
            nfa()
                .zip(nfa())
                .is_some_and(|(left, right)| left.distinguish(&right, &Limits::default()) == Ok(None))
        });
    }
}

#[test]
#[ignore = "needs published packages"]
fn real_regexes_are_translated() {
    for (name, syntax, regexes) in packages() {
        let sample: Vec<String> = regexes.iter().step_by(regexes.len().div_ceil(150)).cloned().collect();
        let jobs = jobs(syntax, &sample);
        for to in DIALECTS.into_iter().chain([Syntax::Regex]).filter(|&to| to != syntax) {
            let (start, (faults, too_large)) = (Instant::now(), mistranslations(syntax, to, &jobs));
            println!(
                "{name} to {to:?}: {too_large} of {} reach a limit, in {:.0?}",
                2 * jobs.len(),
                start.elapsed()
            );
            assert_no_faults(faults);
        }
    }
}

/// The regex with an alternative that never matches. Its tree differs, so nothing but the search can decide.
fn with_idle_alternative(regex: &str, syntax: Syntax) -> String {
    match regex.rsplit_once('/').filter(|_| syntax == Syntax::JavaScript) {
        Some((body, flags)) => format!(r"{body}|[^\s\S]/{flags}"),
        None if regex.starts_with("(?") && regex[2..].split(')').next().unwrap().contains('x') => {
            format!("{regex}\n|[^\\s\\S]")
        }
        None => format!(r"{regex}|[^\s\S]"),
    }
}

#[test]
#[ignore = "needs published packages"]
fn real_regexes_match_as_their_copies_do() {
    for (name, syntax, regexes) in packages() {
        println!("{name}:");
        for (meaning, compare) in
            [("matches", Regex::same_matches as fn(&_, &_) -> _), ("captures", Regex::same_captures)]
        {
            timed(meaning, &regexes, |regex| {
                let [left, right] = [regex, &with_idle_alternative(regex, syntax)]
                    .map(|text| Regex::try_from((syntax, &**text)));
                let answer = left.and_then(|left| compare(&left, &right?));
                answer
                    .inspect_err(|error| println!("  {regex:.100}: {}", error.diagnostics()[0].message()))
                    .inspect(|it| assert!(it.holds(), "{regex}: {it}"))
                    .is_ok()
            });
        }
    }
}

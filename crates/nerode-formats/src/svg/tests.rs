//! What every picture must satisfy, on seeded random automata.

use fastrand::Rng;
use nerode_automata::{Limit, Limits};
use nerode_regex::Regex;

use super::geometry::Rect;
use super::lay_out;
use crate::picture::{Link, Node};
use crate::{Automaton, Picture};

fn picture(count: usize, pairs: impl Iterator<Item = (usize, usize)>) -> Picture {
    Picture {
        nodes: (0..count).map(|at| Node { name: format!("q{at}"), is_accepting: at % 3 == 2 }).collect(),
        starts: vec![(0, String::new())],
        edges: pairs.map(|(from, to)| Link { from, to, label: "a".into() }).collect(),
        ..Picture::default()
    }
}

fn random_picture(rng: &mut Rng) -> Picture {
    const TEXTS: [&str; 6] = ["a", "b", "0", "[0-9]", "漢字", "a text that is much too long to show in full"];
    let count = rng.usize(1..12);
    let pairs = (0..count * count).filter(|_| rng.usize(..count) < 2).map(|at| (at / count, at % count));
    let mut picture = picture(count, pairs);
    let text = |rng: &mut Rng| TEXTS[rng.usize(..TEXTS.len())].to_owned();
    picture.edges.iter_mut().for_each(|link| link.label = text(rng).into());
    picture.nodes.iter_mut().step_by(3).for_each(|node| node.name = text(rng));
    picture.starts = (0..rng.usize(..3)).map(|_| (rng.usize(..count), text(rng))).collect();
    picture
}

#[test]
fn nothing_overlaps_or_is_cut_off() {
    for seed in 0..40 {
        let drawing = lay_out(&random_picture(&mut Rng::with_seed(seed)), &Limits::default()).unwrap();
        let page = drawing.bounds().grown(2.0);
        for (number, state) in drawing.states.iter().enumerate() {
            assert!(drawing.states[..number].iter().all(|other| other.shape.distance(state.shape) > 0.0));
        }
        for (number, arrow) in drawing.arrows.iter().enumerate() {
            let earlier = &drawing.arrows[..number];
            assert!(earlier.iter().all(|other| other.label.distance(arrow.label) > 0.0), "seed {seed}");
            let line = drawing.curve(arrow, &arrow.guide).samples(2.0);
            assert!(line.iter().all(|&at| page.distance(Rect::at(at)) == 0.0), "seed {seed}");
            for state in &drawing.states {
                assert!(state.shape.pill_distance(arrow.label) > 0.0, "seed {seed}");
                assert!(line.iter().all(|&at| state.shape.pill_distance(Rect::at(at)) > -1.0), "seed {seed}");
            }
        }
    }
}

#[test]
fn awkward_text_stays_text() {
    let awkward = "</text>&\"]]>\0\u{FFFF}";
    let mut picture = picture(2, [(0, 1)].into_iter());
    picture.nodes[0].name = awkward.to_owned();
    picture.edges[0].label = awkward.repeat(9).into();
    let limits = Limits::default();
    for svg in [picture.to_svg(&limits).unwrap(), picture.to_inline_svg(&limits).unwrap()] {
        let document = roxmltree::Document::parse(&svg).unwrap();
        let texts: Vec<_> = document.descendants().filter_map(|node| node.text()).collect();
        assert!(texts.concat().contains(&nerode_text::visible(awkward)));
        assert!(texts.contains(&nerode_text::visible(&picture.edges[0].label).as_str()));
        assert!(texts.iter().any(|text| text.ends_with('…')));
    }
}

#[test]
fn inline_pictures_leave_styles_to_the_page() {
    let picture = picture(3, [(0, 1), (1, 2), (2, 2)].into_iter());
    let svg = picture.to_inline_svg(&Limits::default()).unwrap();
    assert_eq!(svg, picture.to_inline_svg(&Limits::default()).unwrap());
    assert!([" id=", "xmlns", "#", "<style"].iter().all(|text| !svg.contains(text)));
    let count = |class: &str| svg.matches(&format!("class=\"{class}\"")).count();
    assert_eq!(["state", "badge", "ring", "edge", "start", "head"].map(count), [3, 3, 1, 3, 1, 4]);
    roxmltree::Document::parse(&Picture::default().to_svg(&Limits::default()).unwrap()).unwrap();
}

#[test]
fn a_thompson_nfa_has_a_straight_spine() {
    let nfa = Regex::new("(a|b)*abb").unwrap().nfa().unwrap();
    let drawing = lay_out(&Picture::new(&Automaton::from(nfa), false), &Limits::default()).unwrap();
    for pair in
        [0, 6, 7, 8, 9].map(|state| [state, state + 1].map(|state| drawing.states[state].shape.centre))
    {
        assert!(pair[0].x < pair[1].x && (pair[0].y - pair[1].y).abs() < 0.5, "{pair:?}");
    }
}

#[test]
fn large_and_dense_pictures_reach_a_limit() {
    let large = picture(301, [].into_iter());
    let dense = picture(300, (0..90_000).map(|at| (at / 300, at % 300)));
    for (picture, limit) in [(large, Limit::PictureStates), (dense, Limit::Steps)] {
        for write in [Picture::to_svg, Picture::to_inline_svg, Picture::to_mermaid] {
            let error = write(&picture, &Limits::default()).unwrap_err();
            assert_eq!(error.limit(), Some(limit));
            assert!(error.diagnostics()[0].render(false).contains("--emit dot"));
        }
    }
}

#[test]
fn ranking_a_long_cycle_needs_no_stack() {
    let count = 100_000;
    let ring = picture(count, (0..count).map(|at| (at, if at + 1 < count { at + 1 } else { 1 })));
    let rankings = super::ranks::candidates(&ring);
    assert!(rankings[0].iter().copied().eq(0..count));
    assert!(rankings.iter().all(|ranks| ranks[0] == 0));
}

//! Replacing the safe routes of a new drawing with simple curves.
//!
//! One arrow at a time is lifted out, and straight lines, arcs and smoothed forms of its route are priced
//! by length, bending and what they come near. The cheapest goes back, with the best place for its label.
//! Overlaps are priced out, so the drawing is sound whenever the fixed effort runs out.

use nerode_automata::{LimitError, Meter};
use rustc_hash::FxHashSet;

use super::caption::BADGE_HALF;
use super::curve::SPACING;
use super::drawing::{Arrow, Drawing, loop_guide};
use super::geometry::{Point, Rect, point};
use super::obstacles::{FORBIDDEN, Obstacles};
use super::polyline::{along, bending, length, simplified};
use crate::label::EMPTY_MOVE;

const EFFORT: usize = 60_000_000;
/// With more line than this, in pixels, even filing it would take too long.
const MOST_LENGTH: f64 = 2e6;
/// A sample of a line is filed in up to four cells, at 48 bytes each.
const BYTES_PER_SAMPLE: usize = 200;
const ROUNDS: usize = 4;

/// Directions from a state, best first: as a loop's side, and (reversed) as a badge's.
const DIRECTIONS: [(f64, f64); 8] =
    [(0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, 1.0), (1.0, -1.0)];

/// Returns how untidy the result is, to compare with other drawings of the same picture.
pub(super) fn polish(drawing: &mut Drawing, meter: &mut Meter) -> Result<f64, LimitError> {
    let total: f64 = drawing.arrows.iter().map(|arrow| length(&arrow.guide)).sum();
    // Even a drawing that stays as it is has its lines sampled, to find its bounds.
    meter.spend((total / SPACING) as usize);
    if total > MOST_LENGTH {
        return meter.check(0, 0).map(|()| FORBIDDEN);
    }
    meter.check(0, (total / SPACING) as usize * BYTES_PER_SAMPLE)?;
    let samples = |drawing: &Drawing, arrow: &Arrow| drawing.curve(arrow, &arrow.guide).samples(SPACING);
    let mut obstacles = Obstacles::new(&drawing.states);
    for (number, arrow) in drawing.arrows.iter().enumerate() {
        obstacles.add_arrow(number, &samples(drawing, arrow), arrow.label);
    }
    // The way back in a star arches over a straight edge. Other opposite edges both bend.
    let solid = drawing.arrows.iter().filter(|arrow| arrow.caption.shown != EMPTY_MOVE);
    let pairs: FxHashSet<_> = solid.map(|arrow| (arrow.from, Some(arrow.to))).collect();
    let mut order: Vec<_> =
        (0..drawing.arrows.len()).filter(|&at| drawing.arrows[at].from.is_some()).collect();
    order.sort_by_cached_key(|&at| length(&drawing.arrows[at].guide) as u64);
    let safe_guides: Vec<_> = drawing.arrows.iter().map(|arrow| arrow.guide.clone()).collect();
    let mut costs = vec![0.0; drawing.arrows.len()];
    for (round, &number) in (0..ROUNDS).flat_map(|round| order.iter().map(move |number| (round, number))) {
        if obstacles.effort > EFFORT {
            break;
        }
        let arrow = &drawing.arrows[number];
        obstacles.remove_arrow(number, &samples(drawing, arrow), arrow.label);
        let ends = (arrow.from, Some(arrow.to));
        let has_opposite = pairs.contains(&ends) && pairs.contains(&(ends.1, ends.0));
        let best = Route { guide: arrow.guide.clone(), label: arrow.label, cost: FORBIDDEN };
        let mut search = Search { drawing, obstacles: &mut obstacles, arrow, best };
        if ends.0 == ends.1 {
            search.try_loops();
        } else {
            search.try_arcs(has_opposite);
            search.try_smoothed(&safe_guides[number], round, has_opposite);
        }
        let Route { guide, label, cost } = search.best;
        (drawing.arrows[number].guide, drawing.arrows[number].label, costs[number]) = (guide, label, cost);
        obstacles.add_arrow(number, &samples(drawing, &drawing.arrows[number]), label);
    }
    place_badges(drawing, &mut obstacles);
    // On a slide, the picture shrinks until its longer side fits.
    let half = drawing.bounds().half;
    Ok(costs.iter().map(|cost| cost.min(2_000.0)).sum::<f64>()
        + 0.04 * costs.len() as f64 * half.x.max(1.8 * half.y))
}

fn place_badges(drawing: &mut Drawing, obstacles: &mut Obstacles) {
    for state in &mut drawing.states {
        let shape = state.shape;
        let spots = [2.0, 9.0].into_iter().flat_map(|gap| {
            DIRECTIONS.iter().rev().map(move |&(x, y)| {
                let (direction, end) = (point(x, y).unit(), point(x * (shape.half.x - shape.half.y), 0.0));
                beside(shape.centre + end + direction * shape.half.y, direction, BADGE_HALF, gap)
            })
        });
        let priced =
            spots.enumerate().map(|(rank, spot)| (obstacles.text_cost(spot) + 3.0 * rank as f64, spot));
        state.badge = priced.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(state.badge, |best| best.1);
        obstacles.add_text(usize::MAX, state.badge);
    }
}

/// A box that stands clear of the line through `at` whose normal is `direction`.
fn beside(at: Point, direction: Point, half: Point, gap: f64) -> Rect {
    // A wide text is held by its end, as holding it by its middle would push it far from a steep line.
    let core = half.x.min(half.y);
    let slide = point((half.x - core) * (8.0 * direction.x).clamp(-1.0, 1.0), 0.0);
    let reach = core * direction.x.abs() + half.y * direction.y.abs();
    Rect { centre: at + slide + direction * (reach + gap), half }
}

struct Route {
    guide: Vec<Point>,
    label: Rect,
    cost: f64,
}

/// The search for one arrow's route.
struct Search<'a> {
    drawing: &'a Drawing,
    obstacles: &'a mut Obstacles,
    arrow: &'a Arrow,
    best: Route,
}

impl Search<'_> {
    fn try_loops(&mut self) {
        let shape = self.drawing.states[self.arrow.to].shape;
        for (&(x, y), surcharge) in DIRECTIONS.iter().zip([0.0, 10.0, 50.0, 50.0, 40.0, 40.0, 40.0, 40.0]) {
            self.consider(loop_guide(shape, point(x, y).unit()), surcharge);
        }
    }

    fn try_arcs(&mut self, has_opposite: bool) {
        let (from, to) = (self.arrow.guide[0], self.arrow.guide[self.arrow.guide.len() - 1]);
        self.consider(vec![from, to], if has_opposite { 80.0 } else { -8.0 });
        let (side, span) = ((to - from).unit().turned_left(), (to - from).length());
        for bulge in [26.0, 40.0, 60.0, 90.0, 130.0].into_iter().filter(|&bulge| bulge < span) {
            for lift in [side * bulge, side * -bulge] {
                self.consider(vec![from, from.towards(to, 0.5) + lift, to], 0.0);
                for inset in [0.12, 0.25].into_iter().filter(|_| span > 150.0) {
                    let [first, second] = [inset, 1.0 - inset].map(|part| from.towards(to, part) + lift);
                    self.consider(vec![from, first, second, to], 0.0);
                }
            }
        }
    }

    /// Tries the safe route with fewer corners, then drops and nudges the corners of the best so far.
    fn try_smoothed(&mut self, safe: &[Point], round: usize, has_opposite: bool) {
        if self.arrow.guide.len() > 2 {
            self.consider(self.arrow.guide.clone(), 0.0);
        }
        for tolerance in [60.0, 30.0, 14.0, 6.0, 2.0, 0.1] {
            let guide = simplified(safe, tolerance);
            if guide.len() > 2 {
                self.consider(guide, 0.0);
            }
        }
        // An opposite pair looks best as it is, with matching arcs.
        if has_opposite && self.best.guide.len() == 3 && self.best.cost < 45.0 {
            return;
        }
        // The first round is quick, so that in a large picture every arrow gets its turn.
        for &step in if round == 0 { &[][..] } else { &[32.0, 16.0, 8.0] } {
            for corner in (1..self.best.guide.len() - 1).rev() {
                for (x, y) in [(0.0, -step), (0.0, step), (-step, 0.0), (step, 0.0)] {
                    let mut guide = self.best.guide.clone();
                    guide[corner] = guide[corner] + point(x, y);
                    self.consider(guide, 0.0);
                }
                if self.best.guide.len() > 3 {
                    let mut guide = self.best.guide.clone();
                    guide.remove(corner);
                    self.consider(guide, 0.0);
                }
            }
        }
    }

    fn consider(&mut self, guide: Vec<Point>, surcharge: f64) {
        if self.obstacles.effort > EFFORT {
            return;
        }
        let samples = self.drawing.curve(self.arrow, &guide).samples(SPACING);
        self.obstacles.effort += 4 * samples.len();
        let mut cost = surcharge + 0.12 * length(&samples) + 2.0 * guide.len() as f64;
        if self.arrow.from != Some(self.arrow.to) {
            cost += 500.0 * bending(&samples);
        }
        cost += self.obstacles.line_cost(self.arrow, &samples, self.best.cost - cost);
        if cost < self.best.cost
            && let Some((label, cost)) = self.place_label(&samples, cost)
        {
            self.best = Route { guide, label, cost };
        }
    }

    /// The best place for the label and the total cost, if that beats the best route.
    fn place_label(&mut self, samples: &[Point], line_cost: f64) -> Option<(Rect, f64)> {
        let (mut found, mut ceiling, total) = (None, self.best.cost, length(samples));
        let chord_middle = samples[0].towards(samples[samples.len() - 1], 0.5);
        for fraction in [0.5_f64, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.14] {
            let (at, heading) = along(samples, fraction * total);
            for normal in [heading.turned_left(), heading.turned_left() * -1.0] {
                // Labels read best outside a bend, and failing that above the line.
                let is_inside = (chord_middle - at).dot(normal) > 3.0;
                let taste = 30.0 * (fraction - 0.5).abs() + 6.0 * f64::from(is_inside) + normal.y + 1.0;
                if line_cost + taste >= ceiling {
                    continue;
                }
                let label = beside(at, normal, self.arrow.label.half, 3.0);
                self.obstacles.effort += samples.len();
                let is_struck = samples.iter().any(|&sample| label.distance(Rect::at(sample)) < 1.0);
                let cost = line_cost + taste + self.obstacles.text_cost(label) + 900.0 * f64::from(is_struck);
                if cost < ceiling {
                    (found, ceiling) = (Some((label, cost)), cost);
                }
            }
        }
        found
    }
}

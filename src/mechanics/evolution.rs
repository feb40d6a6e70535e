//! A seeded search for the best point of a grid too large to go through: differential evolution (Storn and Price, 1997)
//! under Deb's rules for constraints (2000), started afresh several times, and ended by steps to neighbouring points.

use std::cmp::Ordering;
use std::collections::BTreeMap;

/// A point, by its rank along each axis.
pub type Ranks = Vec<u32>;

/// The search ends once this many fresh starts in a row have found nothing better.
const FRUITLESS_STARTS: usize = 5;
/// A start ends after this many generations in which its best point has stayed the same.
const IDLE_GENERATIONS: usize = 60;
/// Costs this close, relatively, are taken as one.
const SAME_COST: f64 = 1e-7;
const CROSSOVER: f64 = 0.9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Score {
    /// By how much it breaks its constraints.
    pub excess: f64,
    /// Less is better.
    pub cost: f64,
}

impl Score {
    pub const IMPOSSIBLE: Self = Self { excess: f64::INFINITY, cost: 0.0 };

    pub fn is_feasible(&self) -> bool {
        self.excess == 0.0
    }

    /// The better is the less.
    pub fn order(&self, other: &Self) -> Ordering {
        self.excess.total_cmp(&other.excess).then(self.cost.total_cmp(&other.cost))
    }

    fn is_clearly_better(&self, other: &Self) -> bool {
        let is_less = |own: f64, other: f64| own < other && other - own > SAME_COST * own.abs();
        is_less(self.excess, other.excess) || self.excess <= other.excess && is_less(self.cost, other.cost)
    }
}

/// SplitMix64, which gives the same numbers on every machine.
struct Random(u64);

impl Random {
    /// In [0, 1).
    fn share(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) >> 11) as f64 / (1_u64 << 53) as f64
    }

    fn below(&mut self, count: usize) -> usize {
        (self.share() * count as f64) as usize
    }
}

/// A place in the unit cube, and the score of the grid's point there.
type Member = (Vec<f64>, Score);

struct Search<'a, F> {
    sizes: &'a [u32],
    judge: F,
    random: Random,
    tried: BTreeMap<Ranks, Score>,
    /// How many points may have been tried in all.
    allowed: usize,
}

/// Every point tried, the best first. `judge` scores a batch of points, and is given at most `budget` in all.
pub fn evolve<E>(
    sizes: &[u32],
    budget: usize,
    judge: impl FnMut(&[Ranks]) -> Result<Vec<Score>, E>,
) -> Result<Vec<(Ranks, Score)>, E> {
    let mut search = Search { sizes, judge, random: Random(1), tried: BTreeMap::new(), allowed: budget - budget / 10 };
    let population = (8 * sizes.len()).clamp(24, 64).min(budget / 40).max(8);
    let (mut best, mut fruitless) = (Score::IMPOSSIBLE, 0);
    while search.has_trials_left() && fruitless < FRUITLESS_STARTS {
        let found = search.start(population)?;
        fruitless = if found.is_clearly_better(&best) { 0 } else { fruitless + 1 };
        best = std::cmp::min_by(best, found, Score::order);
    }
    search.allowed = budget;
    search.polish()?;
    let mut tried = Vec::from_iter(search.tried);
    tried.sort_by(|a, b| a.1.order(&b.1));
    Ok(tried)
}

impl<E, F: FnMut(&[Ranks]) -> Result<Vec<Score>, E>> Search<'_, F> {
    fn has_trials_left(&self) -> bool {
        self.tried.len() < self.allowed
    }

    /// A point that the budget leaves untried counts as impossible.
    fn scores(&mut self, points: &[Ranks]) -> Result<Vec<Score>, E> {
        let mut new = Vec::from_iter(points.iter().filter(|point| !self.tried.contains_key(*point)).cloned());
        new.sort_unstable();
        new.dedup();
        new.truncate(self.allowed.saturating_sub(self.tried.len()));
        let scores = (self.judge)(&new)?;
        self.tried.extend(new.into_iter().zip(scores));
        Ok(points.iter().map(|point| self.tried.get(point).copied().unwrap_or(Score::IMPOSSIBLE)).collect())
    }

    fn members(&mut self, places: Vec<Vec<f64>>) -> Result<Vec<Member>, E> {
        let rank = |(share, size): (&f64, &u32)| ((share * f64::from(*size)) as u32).min(size - 1);
        let points = Vec::from_iter(places.iter().map(|place| place.iter().zip(self.sizes).map(rank).collect()));
        Ok(places.into_iter().zip(self.scores(&points)?).collect())
    }

    /// The best score that one population comes to.
    fn start(&mut self, population: usize) -> Result<Score, E> {
        let dimensions = self.sizes.len();
        let scattered = (0..4 * population).map(|_| (0..dimensions).map(|_| self.random.share()).collect()).collect();
        let mut members = self.members(scattered)?;
        members.sort_by(|a, b| a.1.order(&b.1));
        members.truncate(population);
        let mut idle = 0;
        while self.has_trials_left() && idle < IDLE_GENERATIONS {
            let (best, worst) = (members[0].1, members[population - 1].1);
            if best.is_feasible() && !best.is_clearly_better(&worst) {
                break;
            }
            let children = (0..population).map(|parent| self.child(&members, parent)).collect();
            for (member, child) in members.iter_mut().zip(self.members(children)?) {
                if child.1.order(&member.1).is_le() {
                    *member = child;
                }
            }
            members.sort_by(|a, b| a.1.order(&b.1));
            idle = if members[0].1.is_clearly_better(&best) { 0 } else { idle + 1 };
        }
        Ok(members[0].1)
    }

    /// `members` are sorted.
    fn child(&mut self, members: &[Member], parent: usize) -> Vec<f64> {
        let (random, count) = (&mut self.random, members.len());
        let first = random.below(count);
        let second = (first + 1 + random.below(count - 1)) % count;
        // One in two starts from the best quarter, which hastens the end without losing the others' spread.
        let among = if random.share() < 0.5 { count / 4 } else { count };
        let [base, first, second, parent] = [random.below(among), first, second, parent].map(|rank| &members[rank].0);
        let (weight, forced) = (0.4 + 0.5 * random.share(), random.below(parent.len()));
        let gene = |axis: usize| match base[axis] + weight * (first[axis] - second[axis]) {
            _ if axis != forced && random.share() > CROSSOVER => parent[axis],
            within if (0.0..=1.0).contains(&within) => within,
            beyond if random.share() < 0.3 => beyond.clamp(0.0, 1.0),
            beyond => beyond.clamp(0.0, 1.0).midpoint(parent[axis]),
        };
        (0..parent.len()).map(gene).collect()
    }

    /// Moves the best point along one axis or two, for as long as that betters it.
    fn polish(&mut self) -> Result<(), E> {
        let best = self.tried.iter().min_by(|a, b| a.1.order(b.1));
        let Some(mut best) = best.map(|(point, score)| (point.clone(), *score)) else { return Ok(()) };
        loop {
            let neighbours = self.neighbours(&best.0);
            let scores = self.scores(&neighbours)?;
            match neighbours.into_iter().zip(scores).min_by(|a, b| a.1.order(&b.1)) {
                Some(next) if next.1.order(&best.1).is_lt() => best = next,
                _ => return Ok(()),
            }
        }
    }

    fn neighbours(&self, point: &Ranks) -> Vec<Ranks> {
        let moved = |point: &Ranks, axis: usize, step: i32| {
            let mut moved = point.clone();
            moved[axis] = point[axis].saturating_add_signed(step).min(self.sizes[axis] - 1);
            moved
        };
        let mut neighbours = Vec::new();
        for axis in 0..point.len() {
            let steps = [1, 2, 8, 64, 512, i32::MAX].into_iter().flat_map(|step| [step, -step]);
            neighbours.extend(steps.map(|step| moved(point, axis, step)));
            for (other, steps) in (0..axis).flat_map(|it| [[1, 1], [1, -1], [-1, 1], [-1, -1]].map(|steps| (it, steps)))
            {
                neighbours.push(moved(&moved(point, axis, steps[0]), other, steps[1]));
            }
        }
        neighbours
    }
}

#[cfg(test)]
mod tests {
    use std::convert::Infallible;
    use std::f64::consts::TAU;

    use super::*;

    /// Rastrigin's function about a centre, less a ball around that centre: dozens of local optima, none at an obvious place.
    fn rugged(point: &[u32], centre: [f64; 3]) -> Score {
        let x = Vec::from_iter(point.iter().zip(centre).map(|(rank, centre)| f64::from(*rank) / 10.0 - centre));
        let cost = x.iter().map(|x| x * x + 3.0 - 3.0 * libm::cos(TAU * x)).sum();
        Score { excess: (1.5 - x.iter().map(|x| x * x).sum::<f64>()).max(0.0), cost }
    }

    #[test]
    fn it_finds_what_an_exhaustive_search_does_on_rugged_ground() {
        let mut random = Random(7);
        for _ in 0..8 {
            let centre = [(); 3].map(|()| 1.0 + 4.0 * random.share());
            let all = (0..60 * 60 * 60).map(|rank: u32| rugged(&[rank / 3600, rank / 60 % 60, rank % 60], centre));
            let best = all.min_by(Score::order).unwrap();
            let judge = |batch: &[Ranks]| Ok::<_, Infallible>(batch.iter().map(|it| rugged(it, centre)).collect());
            let Ok(tried) = evolve(&[60; 3], 20_000, judge);
            assert!(tried.len() <= 20_000);
            assert_eq!(tried[0].1, best, "about {centre:?}");
        }
    }
}

//! The free torsional vibration of inertias in a line, each tied to the next by a spring.

pub struct Line {
    pub inertias: Vec<f64>,
    /// One after each inertia. The last ties it to the frame, and is left out if that end is free.
    pub stiffnesses: Vec<f64>,
}

/// A row of Holzer's table.
pub struct Swing {
    pub amplitude: f64,
    /// In the spring that follows the inertia.
    pub torque: f64,
}

impl Line {
    /// In rad/s and in increasing order, without the rigid mode.
    ///
    /// Each is bisected on its own, so a soft coupling among stiff shafts keeps all its digits.
    pub fn natural_speeds(&self) -> Vec<f64> {
        let springs = 0..self.stiffnesses.len();
        let trace: f64 = springs.clone().map(|spring| self.alone(spring)).sum();
        let bisect = |rank: usize| {
            let (mut low, mut high) = (0.0, 2.0 * trace);
            loop {
                let middle = f64::midpoint(low, high);
                if !(low < middle && middle < high) {
                    return middle.sqrt();
                }
                if self.modes_below(middle) > rank { high = middle } else { low = middle }
            }
        };
        springs.map(bisect).collect()
    }

    /// The square of the speed at which a spring would swing its two inertias.
    fn alone(&self, spring: usize) -> f64 {
        self.stiffnesses[spring] * self.inertias[spring..].iter().take(2).map(|inertia| inertia.recip()).sum::<f64>()
    }

    /// Sturm's count on the tridiagonal equations of the springs' twists, which have no rigid mode.
    fn modes_below(&self, square: f64) -> usize {
        let pivots = (0..self.stiffnesses.len()).scan(1.0, |pivot: &mut f64, spring| {
            let coupling = spring.checked_sub(1).map_or(0.0, |before| {
                self.stiffnesses[before] / self.inertias[spring] * self.stiffnesses[spring] / self.inertias[spring]
            });
            *pivot = self.alone(spring) - square - coupling / *pivot;
            Some(*pivot)
        });
        pivots.filter(|pivot| *pivot < 0.0).count()
    }

    /// From a unit amplitude of the first inertia. At a natural speed a free end is left with no torque.
    pub fn holzer(&self, speed: f64) -> Vec<Swing> {
        let (mut amplitude, mut torque) = (1.0, 0.0);
        let swing = |(rank, inertia): (usize, &f64)| {
            torque += speed * speed * inertia * amplitude;
            let swing = Swing { amplitude, torque };
            amplitude -= self.stiffnesses.get(rank).map_or(0.0, |stiffness| torque / stiffness);
            swing
        };
        self.inertias.iter().enumerate().map(swing).collect()
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::Line;

    #[test]
    fn a_uniform_line_has_the_known_spectrum() {
        let line = |springs| Line { inertias: vec![2.0; 12], stiffnesses: vec![50.0; springs] }.natural_speeds();
        for (rank, speed) in (1..).zip(line(11)) {
            assert!((speed - 10.0 * libm::sin(f64::from(rank) * PI / 24.0)).abs() < 1e-12);
        }
        for (rank, speed) in (1..).zip(line(12)) {
            assert!((speed - 10.0 * libm::sin(f64::from(2 * rank - 1) * PI / 50.0)).abs() < 1e-12);
        }
    }

    #[test]
    fn a_soft_spring_beside_a_stiff_one_keeps_its_digits() {
        let speeds = Line { inertias: vec![1.0, 1.0, 2.0], stiffnesses: vec![1e14, 1.0] }.natural_speeds();
        assert!((speeds[0] - 1.0).abs() < 1e-9);
    }
}

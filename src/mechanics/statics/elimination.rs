//! Gaussian elimination that tells a true zero from a small number, by following the size of what cancelled in each entry.

/// Below this share of the terms that made it, an entry is round-off.
const NEGLIGIBLE: f64 = 1e-10;

#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    pub value: f64,
    size: f64,
}

impl Entry {
    /// Adds a term that is one component of a vector of this `size`.
    pub fn add(&mut self, term: f64, size: f64) {
        self.size = self.size.max(size);
        self.value += term;
        if self.value.abs() <= NEGLIGIBLE * self.size {
            *self = Self::default();
        }
    }
}

/// Rows in echelon form. Columns past the unknowns are only carried along.
pub(super) struct Echelon {
    pub rows: Vec<Vec<Entry>>,
    /// The column of each row's pivot. The remaining rows hold no unknown.
    pub pivots: Vec<usize>,
    unknowns: usize,
    /// Of the pivots, with the sign of the exchanges.
    pub product: f64,
}

impl Echelon {
    pub fn of(mut rows: Vec<Vec<Entry>>, unknowns: usize) -> Self {
        let (mut pivots, mut product) = (Vec::new(), 1.0);
        for column in 0..unknowns {
            let rank = pivots.len();
            let size = |row: &usize| rows[*row][column].value.abs();
            let best = (rank..rows.len()).rev().max_by(|a, b| size(a).total_cmp(&size(b)));
            let Some(best) = best.filter(|best| size(best) > 0.0) else { continue };
            rows.swap(rank, best);
            let (above, below) = rows.split_at_mut(rank + 1);
            let (pivot_row, pivot) = (&above[rank], above[rank][column].value);
            let used: Vec<usize> = (column + 1..pivot_row.len()).filter(|i| pivot_row[*i].value != 0.0).collect();
            for row in below.iter_mut().filter(|row| row[column].value != 0.0) {
                let cleared = std::mem::take(&mut row[column]);
                for &i in &used {
                    let Entry { value, size } = pivot_row[i];
                    let size = (cleared.value * size).abs().max((cleared.size * value).abs()) / pivot.abs();
                    row[i].add(-cleared.value / pivot * value, size);
                }
            }
            product *= if best == rank { pivot } else { -pivot };
            pivots.push(column);
        }
        Self { rows, pivots, unknowns, product }
    }

    /// The values that cancel this column. An unknown without a pivot is zero.
    pub fn cancelling(&self, column: usize) -> Vec<f64> {
        let mut values = vec![0.0; self.unknowns];
        for (row, &pivot) in self.rows.iter().zip(&self.pivots).rev() {
            let terms = || (pivot + 1..self.unknowns).map(|i| row[i].value * values[i]).chain([row[column].value]);
            let (sum, size) = terms().fold((0.0, 0.0), |(sum, size), term| (sum + term, size + term.abs()));
            values[pivot] = if f64::abs(sum) <= 0.01 * NEGLIGIBLE * size { 0.0 } else { -sum / row[pivot].value };
        }
        values
    }
}

//! Inputs that are correlated from the start, and the covariances of results.

use std::sync::Arc;

use crate::input::{self, Details, Group};
use crate::{Error, Uncertain, number};

/// What rounding may have done to a coefficient that a program worked out.
const SLACK: f64 = 1e-12;

impl Uncertain {
    /// New inputs, from each one's value and standard uncertainty, and their correlation matrix by rows.
    ///
    /// Fails as [`new`](Self::new) does, or unless the matrix is square, symmetric and positive
    /// semidefinite, with ones on its diagonal.
    ///
    /// ```
    /// use units_uncertain::Uncertain;
    ///
    /// let pair = Uncertain::correlated(&[(1.0, 0.1), (2.0, 0.2)], &[1.0, 0.5, 0.5, 1.0])?;
    /// assert_eq!(pair[0].correlation(&pair[1]), 0.5);
    /// assert_eq!((&pair[0] + &pair[1]).to_string(), "3.00 ± 0.26");
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn correlated(inputs: &[(f64, f64)], correlations: &[f64]) -> Result<Vec<Self>, Error> {
        inputs.iter().try_for_each(|&(value, std_dev)| number::check(value, std_dev))?;
        check_entries(inputs.len(), correlations)?;
        check_semidefinite(inputs.len(), correlations)?;
        let first = input::new_ids(inputs.len());
        let group = Group { ids: first..first + inputs.len() as u64, correlations: correlations.into() };
        let details = Arc::new(Details { name: None, group: Some(group.into()) });
        let input = |(&(value, std_dev), id)| Self::input(value, std_dev, id, Some(details.clone()));
        Ok(inputs.iter().zip(first..).map(input).collect())
    }

    /// The [`correlation`](Self::correlation) of each value with each, by rows. With the nominal values
    /// and the uncertainties, it is all that [`correlated`](Self::correlated) needs to make them again.
    ///
    /// ```
    /// # use units_uncertain::Uncertain;
    /// let x = Uncertain::new(2.0, 0.1)?;
    /// assert_eq!(Uncertain::correlation_matrix([&x, &-&x]), [1.0, -1.0, -1.0, 1.0]);
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn correlation_matrix<'a>(values: impl IntoIterator<Item = &'a Self>) -> Vec<f64> {
        matrix(values, |_| 1.0, Self::correlation)
    }

    /// The [`covariance`](Self::covariance) of each value with each, by rows.
    ///
    /// ```
    /// # use units_uncertain::Uncertain;
    /// let (x, y) = (Uncertain::new(2.0, 0.5)?, Uncertain::new(2.0, 2.0)?);
    /// assert_eq!(Uncertain::covariance_matrix([&x, &y]), [0.25, 0.0, 0.0, 4.0]);
    /// # Ok::<(), units_uncertain::Error>(())
    /// ```
    pub fn covariance_matrix<'a>(values: impl IntoIterator<Item = &'a Self>) -> Vec<f64> {
        matrix(values, |value| value.std_dev().powi(2), Self::covariance)
    }
}

fn matrix<'a>(
    values: impl IntoIterator<Item = &'a Uncertain>,
    diagonal: fn(&Uncertain) -> f64,
    entry: fn(&Uncertain, &Uncertain) -> f64,
) -> Vec<f64> {
    let values: Vec<_> = values.into_iter().collect();
    let size = values.len();
    let mut matrix = vec![0.0; size * size];
    for (row, value) in values.iter().enumerate() {
        matrix[row * size + row] = diagonal(value);
        for (column, other) in values[..row].iter().enumerate() {
            matrix[row * size + column] = entry(value, other);
            matrix[column * size + row] = matrix[row * size + column];
        }
    }
    matrix
}

fn check_entries(size: usize, matrix: &[f64]) -> Result<(), Error> {
    if size.checked_mul(size) != Some(matrix.len()) {
        return Err(Error::out_of_range(format_args!(
            "the correlation matrix has {} entries: give a square one of {size} by {size}",
            matrix.len()
        )));
    }
    for (index, &entry) in matrix.iter().enumerate() {
        let (row, column) = (index / size, index % size);
        let remedy = if row == column && (entry - 1.0).abs() > SLACK {
            "put 1 on the diagonal, and divide a covariance by both uncertainties"
        } else if !(-1.0 - SLACK..=1.0 + SLACK).contains(&entry) {
            "give a coefficient from -1 to 1"
        } else if (entry - matrix[column * size + row]).abs() > SLACK {
            "make the matrix symmetric"
        } else {
            continue;
        };
        let (row, column) = (row + 1, column + 1);
        let message = format!("the correlation in row {row}, column {column} is {entry}: {remedy}");
        return Err(Error::out_of_range(message));
    }
    Ok(())
}

/// Cholesky's factors exist once the diagonal is raised a little, just if no eigenvalue is negative.
fn check_semidefinite(size: usize, matrix: &[f64]) -> Result<(), Error> {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut rows: Vec<Vec<f64>> = Vec::with_capacity(size);
    for index in 0..size {
        let mut row = Vec::with_capacity(index + 1);
        for (column, earlier) in rows.iter().enumerate() {
            row.push((matrix[index * size + column] - dot(&row, earlier)) / earlier[column]);
        }
        let pivot = 1.0 + SLACK * size as f64 - dot(&row, &row);
        if pivot <= 0.0 {
            return Err(Error::out_of_range(format_args!(
                "the correlation matrix is not positive semidefinite: the coefficients of the first {} inputs \
                 contradict each other, so check them or give more digits",
                index + 1
            )));
        }
        row.push(pivot.sqrt());
        rows.push(row);
    }
    Ok(())
}

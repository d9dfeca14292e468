//! The staircase that the embedded test's table describes.

use super::{EliminatingTable, Exponents, Staircase};

impl EliminatingTable {
    /// The staircase of E^0 to E^k, where x is the variable at position `variable`.
    ///
    /// E^k settles every monomial of degree at most k in x, and no other. So `corners` holds the
    /// corners of in(I) up to that degree alone, and [`Staircase::is_ray`] does not apply.
    pub fn staircase(&self, variable: usize) -> Staircase {
        let basis: Vec<_> = self.rows.iter().map(|row| row.functional.clone()).collect();
        let mut support: Vec<&Exponents> = basis.iter().filter_map(|q| Some(&q.first()?.exponents)).collect();
        support.sort_by(Ord::cmp);
        let is_standard = |monomial: &Exponents| support.binary_search(&monomial).is_ok();
        let moved = |monomial: &Exponents, position: usize, step: i32| {
            let mut moved = monomial.clone();
            moved[position] = moved[position].checked_add_signed(step)?;
            Some(moved)
        };
        let is_corner = |monomial: &Exponents| {
            monomial.get(variable).is_some_and(|&degree| (degree as usize) < self.dimensions.len())
                && !is_standard(monomial)
                && (0..monomial.len()).filter_map(|i| moved(monomial, i, -1)).all(|below| is_standard(&below))
        };
        let border = support.iter().flat_map(|lead| (0..lead.len()).filter_map(move |i| moved(lead, i, 1)));
        let mut corners: Vec<_> = border.filter(is_corner).collect();
        corners.sort_by(Ord::cmp);
        corners.dedup();
        Staircase {
            grading: vec![variable],
            nested: true,
            dimensions: self.dimensions.clone(),
            corners: Some(corners),
            basis,
            ..Staircase::default()
        }
    }
}

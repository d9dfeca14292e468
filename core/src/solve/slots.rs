//! Every coefficient of an answer, wherever it stands.

use crate::report::{Answer, Terms};

pub type Slot<'a> = (&'a mut [f64; 2], &'a mut Option<String>);

fn slots_of<'a>(polynomials: impl Iterator<Item = &'a mut Terms>) -> Vec<Slot<'a>> {
    polynomials.flatten().map(|term| (&mut term.coefficient, &mut term.exact)).collect()
}

/// The coefficients that an answer must have, and the others.
pub fn slots(answer: &mut Answer) -> [Vec<Slot<'_>>; 2] {
    let coordinates = answer.parameter.iter_mut().flat_map(|parameter| &mut parameter.coordinates);
    let mut needed =
        slots_of(answer.basis.iter_mut().flatten().chain(&mut answer.functional).chain(coordinates));
    needed.extend(answer.value.iter_mut().map(|value| (&mut value.coefficient, &mut value.exact)));
    let table = answer.table.iter_mut().flat_map(|table| {
        table
            .rows
            .iter_mut()
            .flat_map(|row| [&mut row.functional, &mut row.derivative])
            .chain(&mut table.image)
    });
    let staircase = answer
        .staircase
        .iter_mut()
        .flat_map(|picture| picture.basis.iter_mut().chain(&mut picture.standard_basis));
    let naive = answer.naive.iter_mut().flat_map(|naive| &mut naive.basis);
    let elements = answer
        .standard_basis
        .iter_mut()
        .flatten()
        .chain(&mut answer.witness)
        .chain(answer.tangent_cone.iter_mut().flatten());
    [needed, slots_of(table.chain(staircase).chain(naive).chain(elements))]
}

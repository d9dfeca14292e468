//! Exact runs modulo random primes, for when fractions swell.
//!
//! The whole task runs modulo one prime after another. All must give the same answer but for its coefficients,
//! which are then lifted to fractions. The answer's own coefficients are usually far shorter than those on the way.

use super::slots::{Slot, slots};
use super::{Inquiry, Outcome};
use crate::algebraic::{Embedding, Tower};
use crate::number::{Lifting, Measured, Prime, Residue, RingElement};
use crate::report::{Answer, Certainty, Term, Terms};
use crate::run::{Meter, Stop};

/// A prime misleads if it divides a pivot, perhaps once in 10^4 runs. Two that agree make that negligible.
const LEAST_PRIMES: usize = 2;
/// For coefficients that the answer can do without, primes are added up to this many and up to this work.
const OPTIONAL_PRIMES: usize = 8;
const OPTIONAL_WORK: u64 = 300_000_000;

/// An answer with its coefficients taken out, and those coefficients.
struct Image {
    frame: Answer,
    residues: Vec<i64>,
}

fn is_lifted(terms: &[Term]) -> bool {
    terms.iter().all(|term| term.exact.is_some())
}

/// Drops each part that has a coefficient still unknown. Returns whether there was any.
fn drop_unlifted(answer: &mut Answer) -> bool {
    let all = |polynomials: &[Terms]| polynomials.iter().all(|terms| is_lifted(terms));
    let any = slots(answer).iter().flatten().any(|slot| slot.1.is_none());
    answer.standard_basis.take_if(|elements| !all(elements));
    answer.tangent_cone.take_if(|forms| !all(forms));
    answer.witness.take_if(|witness| !is_lifted(witness));
    answer.naive.take_if(|naive| !all(&naive.basis));
    answer
        .table
        .take_if(|table| !all(&table.image) || !table.rows.iter().all(|row| is_lifted(&row.functional)));
    if let Some(picture) = &mut answer.staircase {
        let lifted = picture.basis.iter().take_while(|q| is_lifted(q)).count();
        picture
            .dimensions
            .retain(|&dimension| dimension <= lifted && (picture.nested || lifted == picture.basis.len()));
        picture.basis.truncate(picture.dimensions.last().copied().unwrap_or(0));
        if !all(&picture.standard_basis) {
            picture.standard_basis.clear();
        }
    }
    answer.staircase.take_if(|picture| picture.dimensions.is_empty());
    any
}

impl Inquiry<'_> {
    /// With a `tower`, only rational coefficients can be lifted, so the answer must need no others.
    pub(super) fn modularly(
        &self,
        tower: Option<&Tower>,
        answer: &mut Answer,
        meter: &mut Meter,
    ) -> Result<Outcome, Stop> {
        let mut random = fastrand::Rng::with_seed(self.seed());
        let (start, is_real) =
            (meter.work(), tower.is_some() || self.numbers().all(|number| number.value.im.is_zero()));
        let (mut agreed, mut primes): (Option<(Answer, Lifting)>, Vec<u64>) = (None, Vec::new());
        let mut lifted = 0;
        loop {
            let prime = Prime::random(&mut random);
            meter.spend(100_000)?;
            let modulus = prime.modulus as u32;
            let embedding = tower.map(|tower| Embedding::modulo(modulus, tower, meter)).transpose()?;
            let reduce = |prime: Prime, number: &Measured| match &embedding {
                Some(embedding) => embedding.as_ref()?.residue(number.formula()?.as_ref()),
                None => prime.reduce(&number.value),
            };
            let fits = |prime: Prime| self.numbers().all(|number| reduce(prime, number).is_some());
            if primes.contains(&prime.modulus) || !fits(prime) || !fits(prime.conjugate()) {
                continue;
            }
            let mut image_at =
                |prime: Prime| self.image(modulus, |number| reduce(prime, number), answer, meter);
            let Some(image) = image_at(prime)? else { return Ok(Outcome::OffVariety) };
            let conjugate = if is_real { None } else { image_at(prime.conjugate())? };
            let conjugate = conjugate.as_ref().unwrap_or(&image);
            if conjugate.frame != image.frame {
                continue;
            }
            if agreed.take_if(|(frame, _)| *frame != image.frame).is_some() {
                (primes, lifted) = (Vec::new(), 0);
            }
            let (frame, lifting) =
                agreed.get_or_insert_with(|| (image.frame.clone(), Lifting::new(image.residues.len())));
            lifting.add(prime, &image.residues, &conjugate.residues);
            primes.push(prime.modulus);
            meter.hold(image.residues.len() * lifting.width())?;
            let [needed, optional] = slots(frame).map(|slots| slots.len());
            while lifted < needed + optional && lifting.number(lifted).is_some() {
                meter.spend(lifting_work(lifting))?;
                lifted += 1;
            }
            let is_enough = lifted == needed + optional
                || primes.len() >= OPTIONAL_PRIMES
                || meter.work() - start > OPTIONAL_WORK;
            if primes.len() >= LEAST_PRIMES && lifted >= needed && is_enough {
                *answer = filled(image.frame, lifting, meter)?;
                return Ok(Outcome::Answered);
            }
        }
    }

    /// The answer modulo one prime, or `None` if the point is off the variety.
    fn image(
        &self,
        modulus: u32,
        reduce: impl Fn(&Measured) -> Option<Residue>,
        blank: &Answer,
        meter: &mut Meter,
    ) -> Result<Option<Image>, Stop> {
        let reduce = |number: &Measured| reduce(number).unwrap_or(Residue::integer_in(&modulus, 0));
        let mut frame = blank.clone();
        let outcome = self.in_field(&modulus, reduce, &mut frame, meter);
        frame.completion.clear();
        let take = |(coefficient, exact): Slot| {
            *exact = None;
            std::mem::take(coefficient)[0] as i64
        };
        let residues = slots(&mut frame).into_iter().flatten().map(take).collect();
        Ok(matches!(outcome?, Outcome::Answered).then_some(Image { frame, residues }))
    }
}

/// Euclid's algorithm takes about 40 steps for each word.
fn lifting_work(lifting: &Lifting) -> usize {
    40 * lifting.width() * (50 + lifting.width())
}

fn filled(mut answer: Answer, lifting: &Lifting, meter: &mut Meter) -> Result<Answer, Stop> {
    for (index, (coefficient, exact)) in slots(&mut answer).into_iter().flatten().enumerate() {
        meter.spend(lifting_work(lifting))?;
        if let Some(scalar) = lifting.number(index).map(|number| number.to_scalar()) {
            (*coefficient, *exact) = (scalar.coefficient, scalar.exact);
        }
    }
    answer.certainty = Certainty::Probabilistic;
    answer
        .notes
        .push("The fractions swelled, so the run was made modulo random primes, which agreed.".to_owned());
    if drop_unlifted(&mut answer) {
        answer.notes.push("Some polynomials and functionals that only illustrate it are left out: their coefficients are too long.".to_owned());
    }
    Ok(answer)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::host::SystemHost;
    use crate::solve::{blank_answer, validate};
    use crate::{Request, Task};

    #[test]
    fn every_task_gives_what_it_gives_in_fractions() {
        for &task in Task::ALL.iter().filter(|&&task| task != Task::Action) {
            let mut request =
                Request::new(task, "(x - i - y^2/3)^2, (x - i - y^2/3)*(y^3 + 12345/678*(x - i))");
            (request.point, request.degree, request.explain) = (Some("i, 0".into()), Some(3), true);
            (request.with, request.functional) =
                (Some("x - i + 2/7*y^3".into()), Some("dx^3 - i/5*dx*dy".into()));
            request.eliminate =
                matches!(task, Task::Eliminating | Task::Projection | Task::Fiber).then(|| "y".into());
            let (problem, host) = (crate::parse::read(&request).unwrap(), SystemHost::new());
            let question = validate::question(&request, &problem).unwrap();
            let place = Inquiry::new(&question, &problem.entries[0]);
            let (mut exact, mut modular) = (blank_answer(&problem), blank_answer(&problem));
            place.exactly(&mut exact, &mut Meter::new(&host, 60.0)).unwrap();
            place.modularly(None, &mut modular, &mut Meter::new(&host, 60.0)).unwrap();
            assert_eq!((exact.certainty, modular.certainty), (Certainty::Proved, Certainty::Probabilistic));
            let comparable =
                |answer| Answer { certainty: Certainty::Proved, notes: vec![], completion: vec![], ..answer };
            assert_eq!(comparable(exact), comparable(modular), "{task:?}");
        }
    }
}

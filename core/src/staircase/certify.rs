//! Finding all of in(I), with a certificate that no corner is still to come.
//!
//! A plateau of the Hilbert function proves nothing, so two computations take turns, each with its own
//! certificate. Integration ends when no monomial next to the staircase is left, which happens exactly at an
//! isolated point. The standard basis ends by Buchberger's criterion, at every point. The corners that both
//! have reached must agree: that is the theorem on complementary staircases.

use super::HilbertSeries;
use crate::decision::Number;
use crate::dual::Integration;
use crate::ideal::LocalIdeal;
use crate::polynomial::{Monomial, Order};
use crate::primal::{Race, StandardBasis};
use crate::run::{Contestant, Run, Stop};

/// The work that the standard basis may do before integration starts. Most small inputs need no more.
const HEAD_START: u64 = 200_000;
/// The least work spent on checking an exact staircase from the dual side, where it guards against faults alone.
const EXACT_CHECK: u64 = 100_000;
/// The same in floating point, where the dual side's singular values are the evidence.
const NUMERIC_CHECK: u64 = 200_000_000;
/// How long integration goes on alone, in the hope of an isolated point, after the other side has failed.
const LAST_HOPE: u64 = 4_000_000_000;

#[derive(Clone)]
pub struct Certified<N> {
    pub basis: StandardBasis<N>,
    pub hilbert: HilbertSeries,
    /// Whether integration found the corners, or met at least one of them.
    pub is_confirmed: bool,
}

impl<N: Number> LocalIdeal<N> {
    /// The staircase under a graded order.
    pub fn certify(&self, order: &Order, name: &str, run: &mut Run<N::Ledger>) -> Result<Certified<N>, Stop> {
        self.certify_stepwise(order, name, &mut Vec::new(), run)
    }

    /// Like [`Self::certify`]. If the run stops first, `settled` has the dimensions of the D^k reached.
    pub fn certify_stepwise(
        &self,
        order: &Order,
        name: &str,
        settled: &mut Vec<usize>,
        run: &mut Run<N::Ledger>,
    ) -> Result<Certified<N>, Stop> {
        let mut primal = Contestant { state: Ok(Race::new(self, order)), work: 0 };
        let space = format!("D[{name}]");
        let mut dual = Contestant { state: Integration::new(self, order, &space, run), work: HEAD_START };
        let most = self.bezout_bound();
        loop {
            if let Some(basis) = primal.state.as_ref().ok().and_then(Race::basis) {
                // Integration may have failed only because the race drove it far past the last corner.
                let dual = dual.state.or_else(|_| Integration::new(self, order, &space, run));
                return Certified::checked(basis, self.variables, dual, primal.work, run);
            }
            let may_be_isolated = |integration: &Integration<N>| integration.initial_support().len() <= most;
            let dual_is_next = match (&primal.state, &dual.state) {
                (_, Ok(integration)) if integration.frontier().is_none() => {
                    return Ok(Certified::of_point(integration));
                }
                (Ok(_), Ok(integration)) => {
                    dual.work < dual_share(settled) * primal.work && may_be_isolated(integration)
                }
                (Ok(_), Err(_)) => false,
                (Err(_), Ok(integration)) if may_be_isolated(integration) && dual.work < LAST_HOPE => true,
                (Err(stop), _) => return Err(stop.clone()),
            };
            if dual_is_next {
                dual.step(|integration, run| advance(integration, settled, run), run)?;
            } else {
                primal.step(Race::step, run)?;
            }
        }
    }

    /// The staircase of a standard basis that is already known, once the dual side has confirmed it.
    pub fn confirm(
        &self,
        basis: StandardBasis<N>,
        order: &Order,
        name: &str,
        run: &mut Run<N::Ledger>,
    ) -> Result<Certified<N>, Stop> {
        let dual = Integration::new(self, order, &format!("D[{name}]"), run);
        Certified::checked(basis, self.variables, dual, 0, run)
    }

    /// No isolated point has a higher multiplicity than this.
    fn bezout_bound(&self) -> usize {
        let mut degrees: Vec<usize> = self.generators.iter().map(|f| f.degree() as usize).collect();
        degrees.sort_by(|a, b| b.cmp(a));
        degrees.resize(self.variables, 0);
        degrees.into_iter().fold(1, usize::saturating_mul)
    }

    /// The corners under any order, from the staircase under a graded one.
    pub fn corners_under(
        &self,
        order: &Order,
        graded: &Certified<N>,
        run: &mut Run<N::Ledger>,
    ) -> Result<StandardBasis<N>, Stop> {
        if graded.hilbert.dimension() > 0 {
            return self.standard_basis(order, run);
        }
        let mut integration = Integration::new(self, order, "D[I]", run)?;
        integration.advance(|_| true, run)?;
        let (found, expected) = (integration.initial_support().len() as u64, graded.hilbert.multiplicity()?);
        if found != expected {
            let readings = [expected, found].map(|count| format!("The multiplicity is {count}."));
            return Err(Stop::contradiction("the comparison of two orders", readings));
        }
        Ok(Certified::of_point(&integration).basis)
    }
}

impl<N: Number> Certified<N> {
    fn checked(
        basis: StandardBasis<N>,
        variables: usize,
        dual: Result<Integration<N>, Stop>,
        work: u64,
        run: &mut Run<N::Ledger>,
    ) -> Result<Self, Stop> {
        let is_confirmed = check(&basis.corners, dual, work, run)?;
        Ok(Self {
            is_confirmed,
            hilbert: HilbertSeries::of_corners(&basis.corners, variables, &mut run.meter)?,
            basis,
        })
    }

    fn of_point(integration: &Integration<N>) -> Self {
        let basis = StandardBasis {
            corners: integration.corners().cloned().collect(),
            elements: integration.standard_basis(),
        };
        Self { basis, is_confirmed: true, hilbert: HilbertSeries::of_support(integration.initial_support()) }
    }
}

/// How many times the work of the standard basis integration may do, given the dimensions of D^k so far.
fn dual_share(dimensions: &[usize]) -> u64 {
    // A falling Hilbert function is likely to reach zero, and cannot fall for long.
    match dimensions {
        [.., a, b, c] if c - b < b - a => 4,
        _ => 1,
    }
}

fn advance<N: Number>(
    integration: &mut Integration<N>,
    settled: &mut Vec<usize>,
    run: &mut Run<N::Ledger>,
) -> Result<(), Stop> {
    integration.step(run)?;
    settled.push(integration.initial_support().len());
    Ok(())
}

/// Integrates up to the last corner, or as far as is affordable, and compares the corners on the way.
///
/// Tells whether anything was compared.
fn check<N: Number>(
    corners: &[Monomial],
    dual: Result<Integration<N>, Stop>,
    work: u64,
    run: &mut Run<N::Ledger>,
) -> Result<bool, Stop> {
    let mut integration = match dual {
        Err(Stop::Memory) => return Ok(false),
        other => other?,
    };
    // A corner that floating point has missed would most likely be the next one.
    let last = corners.iter().map(Monomial::degree).max().unwrap_or(0) + u32::from(!N::is_exact());
    let allowance = if N::is_exact() { EXACT_CHECK } else { NUMERIC_CHECK }.max(work / 2);
    let complete =
        run.within(allowance, |run| integration.advance(|monomial| monomial.degree() <= last, run))?;
    let found: Vec<&Monomial> = integration.corners().collect();
    let agree = found.iter().copied().eq(corners.iter().take(found.len()));
    if agree && (complete.is_none() || found.len() == corners.len()) {
        return Ok(complete.is_some() || !found.is_empty());
    }
    let degrees =
        |corners: Vec<&Monomial>| format!("{:?}", corners.iter().map(|c| c.degree()).collect::<Vec<_>>());
    Err(Stop::contradiction(
        "the comparison of the two staircases",
        [
            format!("The standard basis has corners of degrees {}.", degrees(corners.iter().collect())),
            format!("The dual space leaves corners of degrees {}.", degrees(found)),
        ],
    ))
}

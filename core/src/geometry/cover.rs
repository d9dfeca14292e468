//! Small boxes that together hold every real zero in a large one.

use super::locus::{Cuboid, Locus};
use crate::run::{Meter, Stop};

/// Halving stops before there are more boxes than this.
const MOST_BOXES: usize = 12_000;

impl Cuboid {
    /// The coordinate in which it is widest, unless no half width is over `finest`.
    fn widest(&self, finest: f64) -> Option<usize> {
        let halves = self.halves.as_slice();
        let widest = (1..halves.len()).fold(0, |best, x| if halves[x] > halves[best] { x } else { best });
        (*halves.get(widest)? > finest).then_some(widest)
    }

    fn halved(mut self, x: usize) -> [Self; 2] {
        self.halves[x] /= 2.0;
        let mut upper = self.clone();
        self.centre[x] -= self.halves[x];
        upper.centre[x] += self.halves[x];
        [self, upper]
    }
}

impl Locus {
    /// Halves and narrows a box until no half width is over `finest`. Neighbours stay together in the list.
    pub fn cover(&self, whole: Cuboid, finest: f64, meter: &mut Meter) -> Result<Vec<Cuboid>, Stop> {
        let mut boxes = Vec::from_iter(self.narrowed(whole, meter)?);
        let mut is_coarse = true;
        while is_coarse && 2 * boxes.len() <= MOST_BOXES {
            is_coarse = false;
            for cuboid in std::mem::take(&mut boxes) {
                let Some(x) = cuboid.widest(finest) else {
                    boxes.push(cuboid);
                    continue;
                };
                is_coarse = true;
                for half in cuboid.halved(x) {
                    boxes.extend(self.narrowed(half, meter)?);
                }
            }
        }
        Ok(boxes)
    }
}

//! A stable sort that is compiled once.
//!
//! The standard one adds some kilobytes for each type and comparison. Sorting positions through a `dyn` comparison
//! keeps that out of the WebAssembly download.

use std::cmp::Ordering;

#[inline(never)]
fn sorted_positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..count).collect();
    positions.sort_by(|&a, &b| compare(a, b));
    positions
}

/// Moves to each place the item that `sources` names for it, one cycle at a time.
fn permute<T>(items: &mut [T], mut sources: Vec<usize>) {
    for start in 0..items.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start || source == place {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

pub fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    if !items.is_sorted_by(|a, b| compare(a, b).is_le()) {
        let sources = sorted_positions(items.len(), &|a, b| compare(&items[a], &items[b]));
        permute(items, sources);
    }
}

/// Computes each key once.
pub fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    if items.len() > 1 {
        let keys: Vec<K> = items.iter().map(key).collect();
        permute(items, sorted_positions(keys.len(), &|a, b| keys[a].cmp(&keys[b])));
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut random = fastrand::Rng::with_seed(1);
        for count in 0..60 {
            let mut expected: Vec<(u8, usize)> = (0..count).map(|tag| (random.u8(0..9), tag)).collect();
            let (mut compared, mut keyed) = (expected.clone(), expected.clone());
            expected.sort_by_key(|item| item.0);
            super::by(&mut compared, |a, b| a.0.cmp(&b.0));
            super::by_key(&mut keyed, |item| item.0);
            assert_eq!((&compared, &keyed), (&expected, &expected));
        }
    }
}

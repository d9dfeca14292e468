//! Sorting for the page's short lists. The standard sort would add some kilobytes to the download at each use.

use std::cmp::Ordering;

/// Equal items keep their order.
pub fn sorted<T>(items: impl IntoIterator<Item = T>, compare: impl Fn(&T, &T) -> Ordering) -> Vec<T> {
    let mut sorted = Vec::new();
    for item in items {
        sorted.insert(sorted.partition_point(|earlier| compare(earlier, &item).is_le()), item);
    }
    sorted
}

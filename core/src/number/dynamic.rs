//! One type that stands for any of the four numbers an answer is computed in.
//!
//! A download pays for each type that the algorithms are compiled for, so WebAssembly compiles them for this one.
//! It makes the same decisions and counts the same work as the number that it holds.

use std::cell::Cell;

use super::{
    Block, DoubleDouble, Field, Gap, Gaussian, Ledger, Number, Reportable, Residue, Ring, Tracked, Verdict,
};
use crate::report::Scalar;
use crate::run::Stop;

thread_local! {
    /// The kind of every `Dynamic` on this thread. A constant such as 1 has nothing else to take it from.
    static KIND: Cell<Kind> = const { Cell::new(Kind::Gaussian) };
}

const ONE_KIND: &str = "the numbers of a run are of one kind";

/// A number that a [`Dynamic`] can hold.
pub trait Held: Reportable + Into<Dynamic> {
    const KIND: Kind;
}

/// Defines the type, and forwards each operation to the number that it holds.
macro_rules! dynamic {
    ($($kind:ident($number:ty)),+) => {
        #[derive(Clone, Copy)]
        pub enum Kind {
            $($kind),+
        }

        #[derive(Clone, Debug)]
        pub enum Dynamic {
            $($kind($number)),+
        }

        $(
            impl From<$number> for Dynamic {
                fn from(number: $number) -> Self {
                    Self::$kind(number)
                }
            }

            impl Held for $number {
                const KIND: Kind = Kind::$kind;
            }
        )+

        impl Ring for Dynamic {
            fn from_integer(integer: i64) -> Self {
                match KIND.get() {
                    $(Kind::$kind => Self::$kind(Ring::from_integer(integer))),+
                }
            }

            fn is_zero(&self) -> bool {
                match self {
                    $(Self::$kind(number) => number.is_zero()),+
                }
            }

            fn add(&mut self, other: &Self) {
                match (self, other) {
                    $((Self::$kind(sum), Self::$kind(other)) => sum.add(other),)+
                    _ => unreachable!("{ONE_KIND}"),
                }
            }

            fn negated(&self) -> Self {
                match self {
                    $(Self::$kind(number) => Self::$kind(number.negated())),+
                }
            }

            fn times(&self, other: &Self) -> Self {
                match (self, other) {
                    $((Self::$kind(left), Self::$kind(right)) => Self::$kind(left.times(right)),)+
                    _ => unreachable!("{ONE_KIND}"),
                }
            }

            fn add_product(&mut self, left: &Self, right: &Self) {
                match (self, left, right) {
                    $((Self::$kind(sum), Self::$kind(left), Self::$kind(right)) => sum.add_product(left, right),)+
                    _ => unreachable!("{ONE_KIND}"),
                }
            }
        }

        impl Field for Dynamic {
            fn inverse(&self) -> Self {
                match self {
                    $(Self::$kind(number) => Self::$kind(number.inverse())),+
                }
            }

            /// Every kind takes the room of the widest, so a run meets the cap on memory sooner.
            fn words(&self) -> usize {
                let least = size_of::<Self>() / 8;
                if let Self::Gaussian(number) = self { number.words().max(least) } else { least }
            }

            #[inline]
            fn product_work(&self, other: &Self) -> usize {
                match (self, other) {
                    $((Self::$kind(left), Self::$kind(right)) => left.product_work(right),)+
                    _ => unreachable!("{ONE_KIND}"),
                }
            }
        }

        impl Number for Dynamic {
            type Ledger = Ledger;

            fn is_exact() -> bool {
                match KIND.get() {
                    $(Kind::$kind => <$number>::is_exact()),+
                }
            }

            fn verdict(&mut self, ledger: &mut Ledger) -> Verdict {
                match self {
                    $(Self::$kind(number) => number.verdict(ledger)),+
                }
            }

            fn quality(&self) -> f64 {
                match self {
                    $(Self::$kind(number) => number.quality()),+
                }
            }

            fn rank(block: &Block<'_, Self>, ledger: &mut Ledger) -> Result<Option<usize>, Stop> {
                crate::linalg::rank_by_gap(&block.dense(Self::in_doubles), block.space, block.order, ledger)
            }

            fn gap(ledger: &mut Ledger) -> Option<&mut Gap> {
                ledger.watched_gap()
            }

            fn doubt(&self, step: String) -> Stop {
                match self {
                    $(Self::$kind(number) => number.doubt(step)),+
                }
            }
        }

        impl Reportable for Dynamic {
            fn to_scalar(&self) -> Scalar {
                match self {
                    $(Self::$kind(number) => number.to_scalar()),+
                }
            }

            fn random(random: &mut fastrand::Rng, attempt: u32) -> Self {
                match KIND.get() {
                    $(Kind::$kind => Self::$kind(Reportable::random(random, attempt))),+
                }
            }
        }
    };
}

dynamic!(Gaussian(Gaussian), Residue(Residue), Double(Tracked<f64>), Wide(Tracked<DoubleDouble>));

impl Dynamic {
    fn in_doubles(&self) -> Tracked<f64> {
        match self {
            Self::Double(number) => *number,
            Self::Wide(number) => number.in_doubles(),
            Self::Gaussian(_) | Self::Residue(_) => unreachable!("exact runs weigh no ranks"),
        }
    }
}

impl Kind {
    /// Computes with numbers of this kind.
    pub fn enter<T>(self, compute: impl FnOnce() -> T) -> T {
        let outer = KIND.replace(self);
        let result = compute();
        KIND.set(outer);
        result
    }
}

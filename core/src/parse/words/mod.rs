//! The words of a text and their spelling, before any has a meaning.

pub mod spelling;

use rustc_hash::{FxHashMap, FxHashSet};

use super::fault::{Place, Read, quoted, too_large};
use super::limits::MAX_NAMES;

/// A position in `Words`.
pub type WordId = usize;

/// The distinct words of a text, in the order in which they first occur.
#[derive(Debug, Default)]
pub struct Words {
    spellings: Vec<String>,
    positions: FxHashMap<String, WordId>,
    /// The names whose indices stood in brackets, as the arguments of a function do.
    pub may_be_calls: FxHashSet<WordId>,
}

impl Words {
    pub fn intern(&mut self, word: &str, place: Place) -> Read<WordId> {
        let spelling = spelling::normalized(word, place)?;
        if let Some(&known) = self.positions.get(&*spelling) {
            return Ok(known);
        } else if self.count() == MAX_NAMES {
            return too_large(place, MAX_NAMES, "different names");
        }
        self.positions.insert(spelling.to_string(), self.count());
        self.spellings.push(spelling.into_owned());
        Ok(self.count() - 1)
    }

    pub fn contains(&self, spelling: &str) -> bool {
        self.positions.contains_key(spelling)
    }

    pub fn spelling(&self, word: WordId) -> &str {
        &self.spellings[word]
    }

    pub fn count(&self) -> usize {
        self.spellings.len()
    }

    pub fn all(&self) -> impl Iterator<Item = (WordId, &str)> + Clone {
        self.spellings.iter().map(String::as_str).enumerate()
    }
}

pub fn singular_power_note(power: &str) -> String {
    format!("As in Singular, the exponent of {} raises the whole monomial before it.", quoted(power))
}

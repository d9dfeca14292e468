//! What one run leaves for the next.

use std::any::Any;
use std::sync::{Arc, Mutex};

/// Holds one finding. Clones share it.
#[derive(Clone, Debug, Default)]
pub struct Memory(Arc<Mutex<Option<Arc<dyn Any + Send + Sync>>>>);

impl Memory {
    pub fn recall<T: Any + Send + Sync>(&self) -> Option<Arc<T>> {
        self.0.lock().ok()?.clone()?.downcast().ok()
    }

    pub fn keep(&self, finding: impl Any + Send + Sync) {
        if let Ok(mut kept) = self.0.lock() {
            *kept = Some(Arc::new(finding));
        }
    }
}

/// A memory only saves time, so it makes no two things differ.
impl PartialEq for Memory {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

//! Statements as the build wrote them. Each element has its own tree, so that a run decodes only those it uses.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use foldhash::HashMap;

use crate::syntax::Body;

pub struct Tree {
    pub number: usize,
    pub bytes: &'static [u8],
}

/// A tree that has just been decoded.
struct Unshared(Body);

// SAFETY: decoding makes every `Rc` of the tree anew, and none is cloned until the tree is taken out of this.
// It must never take a unit or a name from a thread's cache.
unsafe impl Send for Unshared {}

/// The trees that one thread has decoded for another; `None` once it is too late for that.
fn ahead() -> MutexGuard<'static, BTreeMap<usize, Option<Unshared>>> {
    static AHEAD: Mutex<BTreeMap<usize, Option<Unshared>>> = Mutex::new(BTreeMap::new());
    AHEAD.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Tree {
    pub fn load(&self) -> Body {
        thread_local! {
            /// Kept for the next spec, or the next keystroke.
            static LOADED: RefCell<HashMap<usize, Body>> = RefCell::default();
        }
        let take = || {
            let ready = ahead().insert(self.number, None).flatten();
            ready.unwrap_or_else(|| self.decode()).0
        };
        LOADED.with_borrow_mut(|loaded| loaded.entry(self.number).or_insert_with(take).clone())
    }

    pub fn load_ahead(&self) {
        if !ahead().contains_key(&self.number) {
            let decoded = self.decode();
            ahead().entry(self.number).or_insert(Some(decoded));
        }
    }

    fn decode(&self) -> Unshared {
        Unshared(postcard::from_bytes(self.bytes).expect("a tree that the build wrote with these same types"))
    }
}

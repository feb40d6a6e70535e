//! The program's allocator, made for a run of a few milliseconds. `docs/performance.md` says why it is not a crate.
//!
//! One thread, the first to allocate, cuts blocks of a few fixed sizes out of one region, and keeps those that are
//! freed for its next need. Everything else is left to the system: other threads, large blocks, and a full region.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{self, null_mut};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicPtr};

const HUGE_PAGE: usize = 2 << 20;
/// Only addresses, until they are used.
const REGION: Layout = match Layout::from_size_align(48 * HUGE_PAGE, HUGE_PAGE) {
    Ok(layout) => layout,
    Err(_) => panic!("a huge page is a power of two"),
};
/// Every block's size and address are multiples of this.
const GRAIN: usize = 16;
/// Sizes go up by a grain as far as this, then by a quarter of each power of two.
const SMALL: usize = 256;
const LARGEST: usize = HUGE_PAGE;
const CLASSES: usize = class(LARGEST).0 + 1;

/// The rank and the size of the smallest block that holds `bytes`, from 1 to [`LARGEST`].
const fn class(bytes: usize) -> (usize, usize) {
    let last = bytes - 1;
    if bytes <= SMALL {
        return (last / GRAIN, (last | (GRAIN - 1)) + 1);
    }
    let quarter = last.ilog2() - 2;
    let doublings = (last.ilog2() - SMALL.ilog2()) as usize;
    (SMALL / GRAIN + 4 * doublings + (last >> quarter & 3), ((last >> quarter) + 1) << quarter)
}

/// A block that is not in use. Its first bytes lead to the next one of its class.
struct Free(*mut Free);

/// What a thread can allocate from: nothing, unless it owns the region.
struct Stock {
    free: [Cell<*mut Free>; CLASSES],
    /// The start and the length of what is not yet cut into blocks. The start is null in the other threads.
    rest: Cell<(*mut u8, usize)>,
}

thread_local! {
    static STOCK: Stock =
        const { Stock { free: [const { Cell::new(null_mut()) }; CLASSES], rest: Cell::new((null_mut(), 0)) } };
}

static IS_CLAIMED: AtomicBool = AtomicBool::new(false);
static START: AtomicPtr<u8> = AtomicPtr::new(null_mut());
/// Blocks that other threads have freed. They push one at a time, and the owner takes a whole list.
static RETURNED: [AtomicPtr<Free>; CLASSES] = [const { AtomicPtr::new(null_mut()) }; CLASSES];

pub struct Heap;

// SAFETY: a block is cut once from the region, which is never given back, and is then either in use or on exactly one
// list. Its class follows from its layout's size, which `realloc` never takes out of that class.
unsafe impl GlobalAlloc for Heap {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() <= SMALL
            && layout.align() <= GRAIN
            && let Some(block) = STOCK.with(|stock| stock.reuse(class(layout.size()).0))
        {
            return block;
        }
        // SAFETY: the caller's promise, a size above zero, is passed on.
        unsafe { allocate(layout) }
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: a block that is not the region's is the system's, with this layout.
        unsafe {
            if is_in_region(block) {
                STOCK.with(|stock| stock.take_back(block.cast(), class(layout.size()).0));
            } else {
                System.dealloc(block, layout);
            }
        }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller promises that the block has this layout, and that the new size makes a valid one.
        unsafe {
            if !is_in_region(block) {
                return System.realloc(block, layout, size);
            }
            if size <= LARGEST && class(size).0 == class(layout.size()).0 {
                return block;
            }
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            if !moved.is_null() {
                ptr::copy_nonoverlapping(block, moved, size.min(layout.size()));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}

fn is_in_region(block: *mut u8) -> bool {
    let start = START.load(Relaxed);
    !start.is_null() && block.addr().wrapping_sub(start.addr()) < REGION.size()
}

/// # Safety
/// The layout's size is above zero.
#[inline(never)]
unsafe fn allocate(layout: Layout) -> *mut u8 {
    let fits = layout.size() <= LARGEST && layout.align() <= GRAIN;
    let block = fits.then(|| STOCK.with(|stock| stock.supply(class(layout.size())))).flatten();
    // SAFETY: as above.
    block.unwrap_or_else(|| unsafe { System.alloc(layout) })
}

impl Stock {
    fn owns_region(&self) -> bool {
        !self.rest.get().0.is_null()
    }

    fn reuse(&self, rank: usize) -> Option<*mut u8> {
        let block = self.free[rank].get();
        // SAFETY: a block on this thread's list is a `Free` that nothing else refers to.
        self.free[rank].set(unsafe { block.as_ref() }?.0);
        Some(block.cast())
    }

    fn supply(&self, (rank, size): (usize, usize)) -> Option<*mut u8> {
        if !self.owns_region() {
            self.rest.set((claim_region()?, REGION.size()));
        }
        if self.free[rank].get().is_null() && !RETURNED[rank].load(Relaxed).is_null() {
            self.free[rank].set(RETURNED[rank].swap(null_mut(), Acquire));
        }
        self.reuse(rank).or_else(|| {
            let (block, room) = self.rest.get();
            self.rest.set((block.wrapping_add(size), room.checked_sub(size)?));
            Some(block)
        })
    }

    /// # Safety
    /// The block is the region's, of this class, and no longer in use.
    unsafe fn take_back(&self, block: *mut Free, rank: usize) {
        // SAFETY: a block is large and aligned enough for a pointer, and is this thread's until it is on a list.
        let link = |next| unsafe { block.write(Free(next)) };
        if self.owns_region() {
            return link(self.free[rank].replace(block));
        }
        RETURNED[rank].update(Release, Relaxed, |first| {
            link(first);
            block
        });
    }
}

/// The region, for the first thread that asks.
#[cold]
fn claim_region() -> Option<*mut u8> {
    if IS_CLAIMED.load(Relaxed) || IS_CLAIMED.swap(true, Relaxed) {
        return None;
    }
    // SAFETY: the region's size is above zero.
    let start = ptr::NonNull::new(unsafe { System.alloc(REGION) })?.as_ptr();
    // One page fault then does the work of 512. A refusal only costs time.
    #[cfg(target_os = "linux")]
    // SAFETY: the advice is about memory that was just allocated, and changes none of its bytes.
    unsafe {
        libc::madvise(start.cast(), REGION.size(), libc::MADV_HUGEPAGE);
    }
    START.store(start, Relaxed);
    Some(start)
}

#[cfg(test)]
mod tests {
    use std::{slice, thread};

    use super::*;

    #[test]
    fn each_size_gets_the_smallest_class_that_holds_it() {
        let mut below = (0, GRAIN);
        for bytes in 1..=LARGEST {
            let (rank, size) = class(bytes);
            assert_eq!(rank, if bytes <= below.1 { below.0 } else { below.0 + 1 }, "{bytes}");
            assert!(rank > below.0 || size == below.1, "{bytes}");
            assert!(size >= bytes && size % GRAIN == 0 && size - bytes < GRAIN.max(bytes / 4 + 1), "{bytes}");
            below = (rank, size);
        }
        assert_eq!(below, (CLASSES - 1, LARGEST));
    }

    /// A block filled with one byte, which must still be there whenever it moves or goes.
    struct Filled(*mut u8, Layout, u8);

    // SAFETY: it owns its block.
    unsafe impl Send for Filled {}

    impl Filled {
        fn new(size: usize, align: usize, byte: u8) -> Self {
            let layout = Layout::from_size_align(size, align).unwrap();
            // SAFETY: no test asks for an empty block.
            Self(unsafe { Heap.alloc(layout) }, layout, byte).fill()
        }

        fn fill(self) -> Self {
            assert!(!self.0.is_null() && self.0.addr().is_multiple_of(self.1.align()));
            // SAFETY: the block has this size.
            unsafe { self.0.write_bytes(self.2, self.1.size()) };
            self
        }

        fn assert_kept(&self, size: usize) {
            // SAFETY: that much of the block was filled.
            assert!(unsafe { slice::from_raw_parts(self.0, size) } == vec![self.2; size]);
        }

        fn resize(mut self, size: usize) -> Self {
            // SAFETY: the block has this layout.
            self.0 = unsafe { Heap.realloc(self.0, self.1, size) };
            self.assert_kept(size.min(self.1.size()));
            self.1 = Layout::from_size_align(size, self.1.align()).unwrap();
            self.fill()
        }
    }

    impl Drop for Filled {
        fn drop(&mut self) {
            self.assert_kept(self.1.size());
            // SAFETY: the block has this layout.
            unsafe { Heap.dealloc(self.0, self.1) };
        }
    }

    /// Frees, resizes and replaces blocks of every kind in a fixed, scattered order.
    fn churn(blocks: &mut Vec<Filled>) {
        for step in 0..20_000_usize {
            let draw = step.wrapping_mul(0x9E37_79B9) >> 7;
            let size = 1 + draw % if step % 500 == 0 { 2 * LARGEST } else { 16 << (step % 8) };
            let taken = (blocks.len() > 300).then(|| blocks.swap_remove(draw % blocks.len()));
            blocks.push(match taken {
                Some(block) if step % 3 == 0 => block.resize(size),
                _ => Filled::new(size, 1 << (step % 7), step as u8),
            });
        }
    }

    /// One test, since only the first thread gets the region.
    #[test]
    fn blocks_never_overlap_and_come_back_from_any_thread() {
        let first = Filled::new(100, 8, 1);
        let address = first.0;
        assert!(is_in_region(address));
        thread::spawn(move || drop(first)).join().unwrap();
        assert_eq!(Filled::new(112, 16, 2).0, address, "freed by another thread");
        assert_eq!(Filled::new(97, 1, 3).0, address, "freed by this one");
        assert!(!is_in_region(Filled::new(LARGEST + 1, 1, 4).0));
        assert!(!is_in_region(thread::spawn(|| Filled::new(100, 8, 5)).join().unwrap().0));

        let (mut kept, mut lent) = (Vec::new(), Vec::new());
        for _ in 0..3 {
            churn(&mut lent);
            thread::scope(|scope| {
                scope.spawn(|| churn(&mut lent));
                churn(&mut kept);
            });
        }

        let too_many: Vec<_> = (0..=REGION.size() / LARGEST).map(|rank| Filled::new(LARGEST, 1, rank as u8)).collect();
        assert!(is_in_region(too_many[0].0) && !is_in_region(too_many[too_many.len() - 1].0));
    }
}

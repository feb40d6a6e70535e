//! The program's allocator, made for a run of a few milliseconds. `docs/performance.md` says why it is not a crate.
//!
//! Two threads at a time each hold a share of one region, which grows a page at a time. They cut it into blocks of a few
//! fixed sizes, and keep those that are freed for their next need. The rest is left to the system: other threads, large
//! blocks, and a full region.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{self, null_mut};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU8, AtomicUsize};

const PAGE: usize = 4 << 10;
const HUGE_PAGE: usize = 2 << 20;
/// Only addresses, until they are used.
const REGION_BYTES: usize = 256 * HUGE_PAGE;
const SHARE_COUNT: usize = 2;
/// All that is taken where addresses are counted.
const MODEST_BYTES: usize = 16 * HUGE_PAGE;
/// Every block's size and address are multiples of this.
const GRAIN: usize = 16;
/// Sizes go up by a grain as far as this, then by a quarter of each power of two.
const SMALL: usize = 256;
/// A free block of this size or more may be cut up into small ones.
const ROOMY: usize = 4 * SMALL;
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

const SIZES: [usize; CLASSES] = {
    let (mut sizes, mut rank) = ([GRAIN; CLASSES], 1);
    while rank < CLASSES {
        sizes[rank] = class(sizes[rank - 1] + 1).1;
        rank += 1;
    }
    sizes
};

/// A block that is not in use. Its first bytes lead to the next one of its class.
struct Free(*mut Free);

/// Aligned so that two holders write to no common cache line.
#[repr(align(128))]
struct Share {
    is_held: AtomicBool,
    /// The holder's alone, like `rest`.
    free: [Cell<*mut Free>; CLASSES],
    /// The start and the length of what is not yet cut into blocks.
    rest: Cell<(*mut u8, usize)>,
    /// Blocks that other threads have freed. They push one at a time, and the holder takes a whole list.
    returned: [AtomicPtr<Free>; CLASSES],
}

// SAFETY: only the thread that set `is_held` touches the cells, and that flag orders one holder after another.
unsafe impl Sync for Share {}

static START: AtomicPtr<u8> = AtomicPtr::new(null_mut());
/// Zero until `START` is set.
static LENGTH: AtomicUsize = AtomicUsize::new(0);
/// The shares take pages in turn from the same end, so that a short run has a single huge page to clear.
static TAKEN: AtomicUsize = AtomicUsize::new(0);
/// The rank of the share that took each page.
static OWNERS: [AtomicU8; REGION_BYTES / PAGE] = [const { AtomicU8::new(0) }; REGION_BYTES / PAGE];
static SHARES: [Share; SHARE_COUNT] = [const {
    Share {
        is_held: AtomicBool::new(false),
        free: [const { Cell::new(null_mut()) }; CLASSES],
        rest: Cell::new((null_mut(), 0)),
        returned: [const { AtomicPtr::new(null_mut()) }; CLASSES],
    }
}; SHARE_COUNT];

/// Hands a share on when its thread ends.
struct Lease;

thread_local! {
    static HELD: Cell<Option<&'static Share>> = const { Cell::new(None) };
    static LEASE: Lease = const { Lease };
}

impl Drop for Lease {
    fn drop(&mut self) {
        HELD.take().into_iter().for_each(|share| share.is_held.store(false, Release));
    }
}

pub struct Heap;

// SAFETY: a block is cut from its share's pages, which are never given back, and is then in use, on exactly one list, or cut up
// for good. Its class follows from its layout's size, which `realloc` never takes out of that class.
unsafe impl GlobalAlloc for Heap {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() <= SMALL
            && layout.align() <= GRAIN
            && let Some(block) = HELD.get().and_then(|share| share.supply(class(layout.size())))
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
            match share_of(block) {
                Some(share) => share.take_back(block.cast(), class(layout.size()).0),
                None => System.dealloc(block, layout),
            }
        }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller promises that the block has this layout, and that the new size makes a valid one.
        unsafe {
            if share_of(block).is_none() {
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

fn share_of(block: *mut u8) -> Option<&'static Share> {
    let length = LENGTH.load(Acquire);
    let offset = block.addr().wrapping_sub(START.load(Relaxed).addr());
    let owner = OWNERS.get(offset / PAGE).filter(|_| offset < length)?;
    SHARES.get(owner.load(Relaxed) as usize)
}

/// # Safety
/// The layout's size is above zero.
#[inline(never)]
unsafe fn allocate(layout: Layout) -> *mut u8 {
    let fits = layout.size() <= LARGEST && layout.align() <= GRAIN;
    let block = fits.then(|| HELD.get().or_else(lease)?.supply(class(layout.size()))).flatten();
    // SAFETY: as above.
    block.unwrap_or_else(|| unsafe { System.alloc(layout) })
}

/// Every method but `take_back` is for the holder.
impl Share {
    fn reuse(&self, rank: usize) -> Option<*mut u8> {
        let block = self.free[rank].get();
        // SAFETY: a block on the holder's list is a `Free` that nothing else refers to.
        self.free[rank].set(unsafe { block.as_ref() }?.0);
        Some(block.cast())
    }

    #[inline(always)]
    fn supply(&self, (rank, size): (usize, usize)) -> Option<*mut u8> {
        self.reuse(rank).or_else(|| {
            if !self.returned[rank].load(Relaxed).is_null() {
                self.free[rank].set(self.returned[rank].swap(null_mut(), Acquire));
                return self.reuse(rank);
            }
            let (block, room) = self.rest.get();
            let Some(room) = room.checked_sub(size) else { return self.cut_up(size).or_else(|| self.grow(size)) };
            self.rest.set((block.wrapping_add(size), room));
            Some(block)
        })
    }

    /// Cuts a small block from a roomy free one, such as a growing list leaves behind.
    #[cold]
    fn cut_up(&self, size: usize) -> Option<*mut u8> {
        let mut ranks = (size <= SMALL).then_some(const { class(ROOMY).0 }..CLASSES)?;
        let (block, room) = ranks.find_map(|rank| Some((self.reuse(rank)?, SIZES[rank])))?;
        self.rest.set((block.wrapping_add(size), room - size));
        Some(block)
    }

    /// Cuts a block from new pages. Of the two remainders, the old and the new, the larger is kept.
    #[cold]
    fn grow(&self, size: usize) -> Option<*mut u8> {
        let (rank, bytes) = (SHARES.element_offset(self)? as u8, size.next_multiple_of(PAGE));
        let further = |taken| Some(taken + bytes).filter(|end| *end <= LENGTH.load(Relaxed));
        let offset = TAKEN.try_update(Relaxed, Relaxed, further).ok()?;
        OWNERS[offset / PAGE..][..bytes / PAGE].iter().for_each(|owner| owner.store(rank, Relaxed));
        let (pages, (rest, room)) = (START.load(Relaxed).wrapping_add(offset), self.rest.get());
        let (block, length) = if rest.wrapping_add(room) == pages { (rest, room + bytes) } else { (pages, bytes) };
        if block == rest || length - size > room {
            self.rest.set((block.wrapping_add(size), length - size));
        }
        Some(block)
    }

    /// # Safety
    /// The block is this share's, of this class, and no longer in use.
    unsafe fn take_back(&self, block: *mut Free, rank: usize) {
        // SAFETY: a block is large and aligned enough for a pointer, and is this thread's until it is on a list.
        let link = |next| unsafe { block.write(Free(next)) };
        if HELD.get().is_some_and(|held| ptr::eq(held, self)) {
            return link(self.free[rank].replace(block));
        }
        self.returned[rank].update(Release, Relaxed, |first| {
            link(first);
            block
        });
    }
}

/// A share that no other thread holds, unless this one is already ending.
#[cold]
fn lease() -> Option<&'static Share> {
    reserve_region()?;
    LEASE.try_with(|_| ()).ok()?;
    let share = SHARES.iter().find(|share| !share.is_held.load(Relaxed) && !share.is_held.swap(true, Acquire))?;
    HELD.set(Some(share));
    Some(share)
}

/// Its length. The first call asks the system for it: `None` until it is there, and ever after a refusal.
fn reserve_region() -> Option<usize> {
    static IS_ASKED: AtomicBool = AtomicBool::new(false);
    if IS_ASKED.load(Relaxed) || IS_ASKED.swap(true, Relaxed) {
        return Some(LENGTH.load(Acquire)).filter(|length| *length > 0);
    }
    let length = if are_addresses_free() { REGION_BYTES } else { MODEST_BYTES };
    // SAFETY: the length is above zero.
    let start = ptr::NonNull::new(unsafe { System.alloc(Layout::from_size_align(length, HUGE_PAGE).ok()?) })?.as_ptr();
    // One page fault then does the work of 512. A refusal only costs time.
    #[cfg(target_os = "linux")]
    // SAFETY: the advice is about memory that was just allocated, and changes none of its bytes.
    unsafe {
        libc::madvise(start.cast(), length, libc::MADV_HUGEPAGE);
    }
    START.store(start, Relaxed);
    LENGTH.store(length, Release);
    Some(length)
}

/// Under `ulimit -v` or `-d`, those that the region leaves unused would be lacking elsewhere.
#[cfg(target_os = "linux")]
fn are_addresses_free() -> bool {
    [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().all(|resource| {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: `limit` is what the call fills.
        unsafe { libc::getrlimit(resource, &mut limit) == 0 && limit.rlim_cur == libc::RLIM_INFINITY }
    })
}

#[cfg(not(target_os = "linux"))]
fn are_addresses_free() -> bool {
    false
}

#[cfg(all(test, target_os = "linux"))]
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
        assert!(SIZES.iter().enumerate().all(|(rank, size)| class(*size) == (rank, *size)));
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

    /// One test, since the shares are the process's.
    #[test]
    fn blocks_never_overlap_and_come_back_from_any_thread() {
        assert!(are_addresses_free(), "this test cannot run under `ulimit -v`");
        let rank_of = |block: &Filled| SHARES.element_offset(share_of(block.0)?);
        let first = Filled::new(100, 8, 1);
        let address = first.0;
        assert_eq!(rank_of(&first), Some(0));
        thread::spawn(move || drop(first)).join().unwrap();
        assert_eq!(Filled::new(112, 16, 2).0, address, "freed by another thread");
        assert_eq!(Filled::new(97, 1, 3).0, address, "freed by this one");
        assert_eq!(rank_of(&Filled::new(LARGEST + 1, 1, 4)), None);

        let roomy = Filled::new(ROOMY, 1, 7).0;
        let small: Vec<_> = (0..PAGE / SMALL).map(|_| Filled::new(SMALL, 1, 8)).collect();
        assert!(small.iter().any(|block| block.0 == roomy), "a roomy block is cut up before a page is taken");

        let in_thread = || thread::spawn(|| Filled::new(100, 8, 5)).join().unwrap();
        let second = in_thread();
        let address = second.0;
        assert_eq!(rank_of(&second), Some(1));
        drop(second);
        assert_eq!(in_thread().0, address, "a thread that ends hands its share on");
        let (_, third) = thread::spawn(move || (Filled::new(100, 8, 6), in_thread())).join().unwrap();
        assert_eq!(rank_of(&third), None);

        let mut lots = [const { Vec::new() }; 3];
        for _ in 0..6 {
            lots.rotate_left(1);
            let [kept, lent @ ..] = &mut lots;
            thread::scope(|scope| {
                lent.iter_mut().for_each(|lot| _ = scope.spawn(|| churn(lot)));
                churn(kept);
            });
        }
        drop(lots);

        let too_many: Vec<_> = (0..=REGION_BYTES / LARGEST).map(|rank| Filled::new(LARGEST, 1, rank as u8)).collect();
        assert_eq!([rank_of(&too_many[0]), rank_of(&too_many[too_many.len() - 1])], [Some(0), None]);
    }
}

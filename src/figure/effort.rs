//! How much work may go into reading and judging a construction. docs/limits.md gives these figures.

/// In products of two 64-bit words. This takes about 10 ms in the program.
pub const BRIEF_BUDGET: u64 = 4_000_000;
/// And this about 5 s.
pub const FULL_BUDGET: u64 = 2_000_000_000;

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "web"), allow(dead_code, reason = "only the page is ever in a hurry"))]
pub enum Effort<'a> {
    /// For the page's own thread: as `Brief`, but what is long or needs many digits is refused as over a limit.
    Glance,
    /// A proof that takes more than a moment is left pending.
    Brief,
    /// It hears what fraction of the proof is done.
    Full(&'a dyn Fn(f64)),
}

impl Effort<'_> {
    pub const UNWATCHED: Effort<'static> = Effort::Full(&|_| ());
}

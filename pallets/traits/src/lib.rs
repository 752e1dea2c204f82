//! The traits through which Moot's pallets meet, and the small types that they share.
//!
//! | Trait | Implemented by | Used by |
//! |---|---|---|
//! | [`Members`], [`Pots`] | the member registry | the forum; groups; fees |
//! | [`Bans`] | the member registry | slashing |
//! | [`FreeCalls`] | the member registry | fees |
//! | [`Electorate`], [`Executive`] | the member registry | governance |
//! | [`Leads`] | the forum | the member registry |
//! | [`Stakes`], [`Slashable`] | stake | validators; slashing |
//! | [`Offences`] | slashing | validators |

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

mod ballots;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
pub mod holds;
mod hosts;
mod members;
pub mod names;
mod page;
mod stakes;
mod storage;
pub mod text;
pub mod weights;

pub use ballots::{
	Class, Electorate, Executive, Office, Removal, Snapshot, SnapshotId, Threshold, Work,
};
pub use hosts::{Bans, Content, host_key};
pub use members::{FreeCall, FreeCalls, Leads, Members, Pots, Standing};
pub use page::{MAX_PAGE_ITEMS, Page};
pub use stakes::{Gravity, Kind, Offence, Offences, Slash, Slashable, Staked, Stakes, SubjectId};
pub use storage::{Capped, KeyCursor, Ordered, SWEEP_STEPS, backfill, dry_run, sweep};

/// Identifies a community.
pub type CommunityId = u32;

/// One member's voting power.
pub type Power = u32;

/// The voting power of many members. It is wide enough for 2^32 of them.
pub type TotalPower = u64;

/// A share in whole percent. Unlike the SDK's `Percent` it decodes at any value, so that one out of
/// range can be refused by name.
pub type Percentage = u8;

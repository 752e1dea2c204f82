//! Ballots' rules, one test each, over the real communities pallet.

mod ballots;
mod ending_early;
mod hostile;
mod mock;
mod motions;
mod oracle;
mod shorthand;
mod tally;

mod prelude {
	pub use super::{mock::*, shorthand::*};
	pub use crate::{Vote::*, *};
	pub use frame_support::{assert_noop, assert_ok};
	pub use moot_traits::Office::{self, *};
	pub use pallet_community::Decision;

	pub type E = Error<Test>;
	pub type CommunityError = pallet_community::Error<Test>;
}

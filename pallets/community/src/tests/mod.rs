//! The pallet's rules, one test each. Ballots are played through the traits that they use.

mod admissions;
mod allowances;
mod approvals;
mod bans;
mod founding;
mod mandates;
mod members;
mod mock;
mod names;
mod offices;
mod pot;
mod queue;
mod recalls;
mod restarts;
mod shorthand;
mod snapshots;

mod prelude {
	pub use super::{mock::*, shorthand::*};
	pub use crate::{ChangeStatus::*, *};
	pub use frame_support::{assert_noop, assert_ok};
	pub use moot_traits::{Electorate, Executive, Office::*, Standing};

	pub type E = Error<Test>;
}

//! The stake's rules, one test each. The property test is slashing's, which has both pallets.

mod freezing;
mod mock;
mod positions;
mod rewards;
mod subjects;

mod prelude {
	pub use super::mock::*;
	pub use crate::*;
	pub use frame_support::{assert_noop, assert_ok};
	pub use moot_traits::Kind::*;

	pub type E = Error<Test>;
}

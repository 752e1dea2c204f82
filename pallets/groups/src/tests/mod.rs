//! The rules of groups, one test each, and then under random calls.

mod mock;
mod nicknames;
mod random;
mod rules;

mod prelude {
	pub use super::mock::*;
	pub use crate::{Call::*, *};
	pub use frame_support::{assert_noop, assert_ok};

	pub type E = Error<Test>;
}

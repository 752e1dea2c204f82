//! Slashing's rules, one test each, over the real stake.

mod mock;
mod offences;
mod penalties;
mod random;
mod settings;
mod shorthand;
mod steps;

mod prelude {
	pub use super::{mock::*, shorthand::*};
	pub use crate::{Penalty::*, *};
	pub use frame_support::{assert_noop, assert_ok};

	pub type E = Error<Test>;
}

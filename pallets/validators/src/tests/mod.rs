//! The validators' rules, one test each, over the real session, stake and slashing.

mod approvals;
mod mock;
mod offences;
mod sessions;

mod prelude {
	pub use super::mock::*;
	pub use crate::*;
	pub use frame_support::{assert_noop, assert_ok};

	pub type E = Error<Test>;
}

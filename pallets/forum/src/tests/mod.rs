//! The forum's rules, one test each, in a runtime whose registry is a plain map.

mod api;
mod assignments;
mod categories;
mod cleanup;
mod cost;
mod deposits;
mod gone;
mod mock;
mod model;
mod moderation;
mod polls;
mod posts;
mod random;
mod roles;
mod shorthand;
mod text;
mod threads;

mod prelude {
	pub use super::{mock::*, shorthand::*};
	pub use crate::{Custody::*, *};
	pub use moot_traits::Standing;

	pub type E = Error<Test>;
}

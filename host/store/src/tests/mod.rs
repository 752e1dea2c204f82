//! The database against naive models, under seeded random histories.

mod ballots;
mod bans;
mod erasure;
mod gone_threads;
mod messages;
mod migration;
mod scores;
mod wiki;
mod world;

mod prelude {
	pub use super::world::*;
	pub use crate::{
		Arrival, Durability, NoteFilter, Paging, Patience, Refusal, Result, Snapshot, Store, Stored,
	};
	pub use moot_protocol::{
		Activity::*,
		events::{Community::*, Content, Forum::*, GroupKind},
		*,
	};
	pub use rand::{Rng, SeedableRng, rngs::StdRng, seq::SliceRandom};
	pub use serde_json::{Value, json};
}

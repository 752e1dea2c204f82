//! The weights of the pallet's calls and hooks.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each call and step with the most validators, and with what the stake and the
/// session do for it.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn approve() -> Weight;
	fn remove() -> Weight;
	fn leave() -> Weight;
	fn purge_keys() -> Weight;
	fn replace(subjects: u32) -> Weight;
	fn set_session_length() -> Weight;
	/// Looking for a border, and finding and scoring a block's author.
	fn block() -> Weight;
	/// Beginning a session, for Aura and GRANDPA too.
	fn border() -> Weight;
	/// Finding who owned a key, and slashing their offence. The pallet that takes the report must
	/// count this.
	fn offence() -> Weight;
}

//! What hosts, their clients and the chain say to each other. This crate does no input or output.
//!
//! ```
//! use moot_protocol::{Account, Activity, Hash, Message, SigningKey, Statement};
//!
//! let statement = Statement {
//!     chain: Hash([1; 32]),
//!     community: 0,
//!     author: Account([2; 32]),
//!     sequence: 1,
//!     previous: None,
//!     published: 1_800_000_000_000,
//!     audience: None,
//!     context: None,
//!     activity: Activity::Create { content: "Hello".into(), in_reply_to: None },
//! };
//! let sent = statement.sign(&SigningKey::from_bytes(&[3; 32])).unwrap();
//! assert_eq!(Message::verify(sent.canonical.as_bytes()).unwrap(), sent);
//! ```

pub mod events;
mod ids;
pub mod json;
mod message;
pub mod proof;
pub mod receipt;
pub mod sync;
mod target;
pub mod views;
pub mod wiki;

pub use ed25519_dalek::SigningKey;
pub use ids::{Account, BlockNumber, CommunityId, Hash, Key, MessageId, Time, Unreadable};
pub use message::{ACTIVITY_STREAMS, Activity, Invalid, Message, Statement};
pub use target::Target;

/// The limits that every host and client keeps.
pub mod limits {
	/// Bytes of a message, as sent and in canonical form.
	pub const MESSAGE_BYTES: usize = 128 * 1_024;
	/// Arrays and objects within each other in a message, the outermost included.
	pub const NESTING: usize = 32;
	/// How far ahead of a host's clock a message may be dated, in milliseconds.
	pub const TIME_AHEAD: i64 = 15 * 60 * 1_000;
	/// Items on a page.
	pub const PAGE_ITEMS: u32 = 500;
	/// The greatest whole number that JavaScript reads exactly.
	pub const SAFE_INTEGER: u64 = (1 << 53) - 1;
}

/// The time by this machine's clock.
pub fn now() -> Time {
	chrono::Utc::now().timestamp_millis()
}

/// A time as RFC 3339 writes it, in UTC and with milliseconds.
pub fn date(time: Time) -> String {
	let date = chrono::DateTime::from_timestamp_millis(time).unwrap_or_default();
	date.to_rfc3339_opts(chrono::SecondsFormat::Millis, true)
}

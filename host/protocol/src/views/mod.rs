//! The answers of a host's API. A time is in milliseconds since the Unix epoch.

/// Declares types that go into JSON with their fields in camel case, and into the OpenAPI document.
macro_rules! views {
	($($item:item)*) => {$(
		#[derive(Clone, Debug, PartialEq, serde::Deserialize, serde::Serialize, utoipa::ToSchema)]
		#[serde(rename_all = "camelCase")]
		$item
	)*};
}

mod community;
mod forum;
mod groups;
mod host;
mod messages;
mod network;

pub use {community::*, forum::*, groups::*, host::*, messages::*, network::*};

use crate::Account;

/// A part of a list.
#[derive(Clone, Debug, PartialEq, serde::Deserialize, serde::Serialize, utoipa::ToSchema)]
pub struct Page<Item> {
	/// The items. There may be fewer than were asked for, or none, also before the list's end.
	pub items: Vec<Item>,
	/// The `cursor` of the next page, or null at the list's end.
	pub next: Option<String>,
}

views! {
	/// A member, by name.
	pub struct Author {
		/// Their account.
		pub account: Account,
		/// Their handle in the community.
		pub handle: String,
	}
}

//! The parts of a request. A part that does not read gives a problem document.

use crate::problem::Refusal;
use axum::{
	extract::{self, FromRequestParts},
	http::request::Parts,
};
use moot_protocol::{Hash, limits::PAGE_ITEMS};
use moot_store::Paging;
use serde::{Deserialize, de::DeserializeOwned};
use utoipa::IntoParams;

pub(crate) struct Path<T>(pub T);
pub(crate) struct Query<T>(pub T);
/// The query's `cursor` and `limit`.
pub(crate) struct Paged(pub Paging);

impl<T: DeserializeOwned + Send, S: Send + Sync> FromRequestParts<S> for Path<T> {
	type Rejection = Refusal;

	async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Refusal> {
		let path = extract::Path::from_request_parts(parts, state).await;
		path.map(|path| Self(path.0)).map_err(|error| Refusal::bad_request(error.body_text()))
	}
}

impl<T: DeserializeOwned, S: Send + Sync> FromRequestParts<S> for Query<T> {
	type Rejection = Refusal;

	async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Refusal> {
		let query = extract::Query::try_from_uri(&parts.uri);
		query.map(|query| Self(query.0)).map_err(|error| Refusal::bad_request(error.body_text()))
	}
}

impl<S: Send + Sync> FromRequestParts<S> for Paged {
	type Rejection = Refusal;

	async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Refusal> {
		let Query(Pages { cursor, limit }) = Query::from_request_parts(parts, state).await?;
		match limit.unwrap_or(50) {
			limit @ 1..=PAGE_ITEMS => Ok(Self(Paging { cursor, limit })),
			_ => Err(Refusal::bad_request(format!("`limit` must be from 1 to {PAGE_ITEMS}"))),
		}
	}
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub(crate) struct Pages {
	/// The `next` of the page before.
	cursor: Option<String>,
	/// The most items.
	#[param(minimum = 1, maximum = 500, default = 50)]
	limit: Option<u32>,
}

/// Declares the parameters of paths within a community.
macro_rules! paths {
	($($name:ident { $($(#[$doc:meta])* $field:ident: $type:ty),* })*) => {$(
		#[derive(Deserialize, IntoParams)]
		#[into_params(parameter_in = Path)]
		pub(crate) struct $name {
			/// The community.
			pub id: u32,
			$($(#[$doc])* pub $field: $type),*
		}
	)*};
}

paths! {
	InCommunity {}
	AtBallot {
		/// The ballot.
		ballot: u64
	}
	AtGroup {
		/// A group's id. For a personal group, its member's address, or `@` and their handle.
		group: String
	}
	AtMember {
		/// A handle or an address.
		member: String
	}
	AtMessage {
		/// A message's id.
		message: Hash
	}
	AtThread {
		/// The thread.
		thread: u64
	}
	AtPost {
		/// The thread.
		thread: u64,
		/// The post's place in it, from 0.
		position: u32
	}
}

//! Answers from the database. The content, its block and its receipt all come from one snapshot.

use crate::{Host, problem::Refusal};
use axum::{
	http::header::{CACHE_CONTROL, CONTENT_TYPE},
	response::{IntoResponse, Response},
};
use moot_protocol::{
	CommunityId,
	receipt::{self, Receipt, Tree},
};
use moot_store::{Result, Snapshot};
use serde::Serialize;
use std::sync::Arc;

/// The header that names the finalized block which an answer reflects.
pub(crate) const BLOCK: &str = "moot-block";

pub(crate) type Answer = Result<Response, Refusal>;

/// A body, and its media type.
pub(crate) struct Body(pub &'static str, pub String);

impl Body {
	pub fn json(value: &impl Serialize) -> Self {
		Self("application/json", json(value))
	}
}

fn json(value: &impl Serialize) -> String {
	serde_json::to_string(value).expect("views have string keys")
}

fn respond(snapshot: &Snapshot, Body(media_type, body): Body, receipt: Option<String>) -> Response {
	// A cache would go on serving what has since been banned.
	let fixed = [(CONTENT_TYPE, media_type), (CACHE_CONTROL, "no-store")];
	(fixed, [(BLOCK, snapshot.block())], receipt.map(|it| [(receipt::HEADER, it)]), body)
		.into_response()
}

impl Host {
	/// Answers with something that belongs to no community.
	pub async fn global<T: Serialize>(
		&self,
		what: &'static str,
		load: impl FnOnce(&Snapshot) -> Result<Option<T>> + Send + 'static,
	) -> Answer {
		let job = move |snapshot: &Snapshot| {
			Ok(load(snapshot)?.map(|found| respond(snapshot, Body::json(&found), None)))
		};
		self.config.store.read(job).await?.ok_or_else(|| Refusal::not_found(what))
	}

	/// Answers with a list that every community has.
	pub async fn list<T: Serialize>(
		self: Arc<Self>,
		community: CommunityId,
		load: impl FnOnce(&Snapshot) -> Result<T> + Send + 'static,
	) -> Answer {
		self.find(community, "list", |snapshot: &Snapshot| load(snapshot).map(Some)).await
	}

	/// Answers with the `what` that `load` finds.
	pub async fn find<T: Serialize>(
		self: Arc<Self>,
		community: CommunityId,
		what: &'static str,
		load: impl FnOnce(&Snapshot) -> Result<Option<T>> + Send + 'static,
	) -> Answer {
		self.render(community, what, load, |found, _| Body::json(&found)).await
	}

	/// The same in another format. `write` is also given the host's URL.
	pub async fn render<T: Serialize>(
		self: Arc<Self>,
		community: CommunityId,
		what: &'static str,
		load: impl FnOnce(&Snapshot) -> Result<Option<T>> + Send + 'static,
		write: impl FnOnce(T, &str) -> Body + Send + 'static,
	) -> Answer {
		self.answer(
			community,
			move |at| Ok(load(at)?.ok_or_else(|| Refusal::not_found(what))),
			write,
		)
		.await
	}

	pub async fn answer<T: Serialize>(
		self: Arc<Self>,
		community: CommunityId,
		load: impl FnOnce(&Snapshot) -> Result<Result<T, Refusal>> + Send + 'static,
		write: impl FnOnce(T, &str) -> Body + Send + 'static,
	) -> Answer {
		let store = self.config.store.clone();
		let job = move |snapshot: &Snapshot| {
			if !snapshot.has_community(community)? {
				return Ok(Err(Refusal::unknown_community()));
			}
			let found = match load(snapshot)? {
				Ok(found) => found,
				Err(refusal) => return Ok(Err(refusal)),
			};
			let receipt = self.config.subject.and_then(|subject| {
				let root = Tree::of(&serde_json::to_value(&found).ok()?)?.root();
				let receipt = Receipt { subject, community, block: snapshot.block(), root };
				Some(json(&receipt.sign(&self.config.chain, &self.config.key)))
			});
			Ok(Ok(respond(snapshot, write(found, &self.config.url), receipt)))
		};
		store.read(job).await?
	}
}

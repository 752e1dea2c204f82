//! Reading through a group.

use crate::{Host, answer::Answer, problem::Refusal};
use moot_protocol::{CommunityId, views::*};
use moot_store::{Result, Snapshot};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use utoipa::IntoParams;

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub(crate) struct Through {
	/// Read through this group: its id, or for a personal one its member's address or `@handle`. Each item
	/// then has a `verdict`, and a list has only those that show.
	pub group: Option<String>,
	/// Keep the items that do not show.
	#[serde(default)]
	#[param(required = false)]
	pub all: bool,
}

impl Through {
	pub fn group(group: String) -> Self {
		Self { group: Some(group), all: false }
	}
}

/// An answer from which what a group does not show can be taken out.
pub(crate) trait Sieve: Serialize {
	fn sieve(&mut self) {}
}

macro_rules! sieves {
	(by verdict: $($judged:ty),*; whole: $($whole:ty),*) => {
		$(impl Sieve for Page<$judged> {
			fn sieve(&mut self) {
				self.items.retain(|item| item.verdict.is_none_or(|verdict| verdict.shows));
			}
		})*
		$(impl Sieve for $whole {})*
	};
}

sieves!(by verdict: Thread, Post, Note; whole: Thread, Note, Article, Score, Page<Article>, Page<Paragraph>, Page<Seat>);

impl Sieve for Page<Hit> {
	fn sieve(&mut self) {
		self.items.retain(Hit::shows);
	}
}

impl Host {
	/// The same as `find`, through the group that the reader has named, if any.
	pub async fn through<T: Sieve>(
		self: Arc<Self>,
		community: CommunityId,
		Through { group, all }: Through,
		what: &'static str,
		load: impl FnOnce(&Snapshot) -> Result<Option<T>> + Send + 'static,
	) -> Answer {
		let load = move |at: &Snapshot| {
			if !group.map_or(Ok(true), |group| at.read_through(community, &group))? {
				return Ok(Err(Refusal::new(
					404,
					"unknown-group",
					"this host serves no such group",
				)));
			}
			let mut found = load(at)?;
			found.iter_mut().filter(|_| !all).for_each(Sieve::sieve);
			Ok(found.ok_or_else(|| Refusal::not_found(what)))
		};
		self.answer(community, load, |found, _| crate::answer::Body::json(&found)).await
	}
}

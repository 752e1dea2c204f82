//! Signed messages, notes and reports.

use crate::{App, Host, answer::Answer, problem::Refusal, request::*, through::Through};
use axum::{
	Json,
	body::{Body, HttpBody, to_bytes},
	extract::State,
	http::{StatusCode, header::LOCATION},
	response::IntoResponse,
};
use moot_intake::{Rejection, Source};
use moot_protocol::{Account, CommunityId, Invalid, Target, limits::MESSAGE_BYTES, views::*};
use moot_store::{NoteFilter, Stored};
use serde::Deserialize;
use std::{error::Error, time::Duration};
use utoipa::IntoParams;

/// How long a message waits for the block with its author's admission or key. The sender has seen that
/// block finalized, so this host is about to have it.
const PATIENCE: Duration = Duration::from_secs(2);

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(rename_all = "camelCase")]
struct Notes {
	/// Only the answers to this message or post.
	in_reply_to: Option<Target>,
	/// Only those by the member with this handle or address.
	author: Option<String>,
	/// Only those that answer or mention that member.
	to: Option<String>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Messages {
	/// Their type, or `Article`, `Paragraph` or `Modification`. By default `Create`, which gives notes.
	r#type: Option<String>,
	/// Only those that act on this or answer it.
	target: Option<Target>,
}

pub(super) fn all() -> super::Routes {
	super::routes!(notes, note, messages, message, messages_by, reports, send)
}

/// The notes, newest first
///
/// It takes at most one filter.
#[utoipa::path(get, path = "/api/v1/communities/{id}/notes",
	params(InCommunity, Notes, Pages, Through), responses((status = OK, body = Page<Note>)))]
async fn notes(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Query(Notes { in_reply_to, author, to }): Query<Notes>,
	Paged(paging): Paged,
	Query(through): Query<Through>,
) -> Answer {
	let filter = match (in_reply_to, author, to) {
		(None, None, None) => NoteFilter::All,
		(Some(target), None, None) => NoteFilter::Answering(target),
		(None, Some(member), None) => NoteFilter::By(member),
		(None, None, Some(member)) => NoteFilter::For(member),
		_ => {
			return Err(Refusal::bad_request("give at most one of `inReplyTo`, `author` and `to`"));
		}
	};
	host.through(id, through, "member", move |at| at.notes(id, &filter, &paging)).await
}

/// A note
#[utoipa::path(get, path = "/api/v1/communities/{id}/notes/{message}",
	params(AtMessage, Through), responses((status = OK, body = Note)))]
async fn note(
	State(host): App,
	Path(AtMessage { id, message }): Path<AtMessage>,
	Query(through): Query<Through>,
) -> Answer {
	host.through(id, through, "note", move |at| at.note(id, message)).await
}

/// The messages of one type that their authors have not undone, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/messages",
	params(InCommunity, Messages, Pages), responses((status = OK, body = Page<Signed>)))]
async fn messages(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Query(Messages { r#type, target }): Query<Messages>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.messages(id, r#type.as_deref().unwrap_or("Create"), target, &paging))
		.await
}

/// A message, as it was signed
#[utoipa::path(get, path = "/api/v1/communities/{id}/messages/{message}",
	params(AtMessage), responses((status = OK, body = Signed)))]
async fn message(State(host): App, Path(AtMessage { id, message }): Path<AtMessage>) -> Answer {
	host.find(id, "message", move |at| at.message(id, message)).await
}

/// A member's messages, with the highest sequence number first
#[utoipa::path(get, path = "/api/v1/communities/{id}/members/{member}/messages",
	params(AtMember, Pages), responses((status = OK, body = Page<Signed>)))]
async fn messages_by(
	State(host): App,
	Path(AtMember { id, member }): Path<AtMember>,
	Paged(paging): Paged,
) -> Answer {
	host.find(id, "member", move |at| at.outbox(id, &member, &paging)).await
}

/// The reports to the enforcers, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/reports",
	params(InCommunity, Pages), responses((status = OK, body = Page<Report>)))]
async fn reports(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.reports(id, &paging)).await
}

/// Send a signed message
///
/// The answer comes once the message is committed. Sending one again is harmless.
#[utoipa::path(post, path = "/api/v1/communities/{id}/messages", params(InCommunity),
	request_body(content = Object, description = "A signed activity, of up to 128 KiB"),
	responses((status = CREATED, body = Acknowledgement), (status = OK, body = Acknowledgement)))]
async fn send(State(host): App, Path(InCommunity { id }): Path<InCommunity>, body: Body) -> Answer {
	host.submit(id, None, body).await
}

async fn read(body: Body) -> Result<Vec<u8>, Refusal> {
	let too_large = || Rejection::Invalid(Invalid::TooLarge).into();
	if body.size_hint().lower() > MESSAGE_BYTES as u64 {
		return Err(too_large());
	}
	let bytes = to_bytes(body, MESSAGE_BYTES).await.map_err(|error| match error.source() {
		Some(cause) if cause.is::<http_body_util::LengthLimitError>() => too_large(),
		_ => Refusal::bad_request("the request's body was cut short"),
	})?;
	// A message may come from a file, as an editor saved it.
	Ok(match bytes[..] {
		[b'{', 1..=0xff, ..] => bytes.into(),
		_ => moot_files::decode(&bytes).map_or_else(|_| bytes.into(), String::into_bytes),
	})
}

impl Host {
	/// Takes a message for `community`, which must be by `author` if that is given.
	pub(super) async fn submit(
		&self,
		community: CommunityId,
		author: Option<Account>,
		body: Body,
	) -> Answer {
		let result = self.take(community, author, body).await;
		self.metrics.count_message(match &result {
			Ok((_, Stored::New { .. })) => "stored",
			Ok((_, Stored::Known)) => "known",
			Err(refusal) => refusal.cause,
		});
		let (id, stored) = result?;
		let status = if stored == Stored::Known { StatusCode::OK } else { StatusCode::CREATED };
		let location = format!("{}/api/v1/communities/{community}/messages/{id}", self.config.url);
		Ok((status, [(LOCATION, location)], Json(Acknowledgement { id, urn: Target::Message(id) }))
			.into_response())
	}

	async fn take(
		&self,
		community: CommunityId,
		author: Option<Account>,
		body: Body,
	) -> Result<(moot_protocol::MessageId, Stored), Refusal> {
		use moot_store::Refusal::{NotInGroup, UnknownAuthor, UnknownGroup, WrongKey};
		let intake = &self.config.intake;
		let message = intake.check(&read(body).await?)?;
		let (id, statement) = (message.id, &message.statement);
		if statement.community != community {
			let detail =
				format!("the message is for community {}, not {community}", statement.community);
			return Err(Refusal::new(400, "other-community", detail));
		}
		if author.is_some_and(|author| author != statement.author) {
			return Err(Refusal::new(
				403,
				"other-author",
				"this outbox is not that of the message's author",
			));
		}
		let is_early = |refusal| {
			matches!(refusal, UnknownAuthor | WrongKey { .. } | UnknownGroup | NotInGroup)
		};
		Ok((id, intake.store_patiently(message, Source::Client, PATIENCE, is_early).await?))
	}
}

//! Members as ActivityPub actors, and WebFinger to find them. Hosts do not deliver to other servers.

use crate::{
	App,
	answer::{Answer, Body},
	problem::Refusal,
	request::*,
};
use axum::extract::State;
use moot_protocol::{
	ACTIVITY_STREAMS, CommunityId, Target, proof,
	views::{Member, Page},
};
use moot_store::{NoteFilter, Paging, Snapshot};
use serde::Deserialize;
use serde_json::{Value, json};
use utoipa::IntoParams;

const MEDIA_TYPE: &str = "application/activity+json";

pub(super) fn all() -> super::Routes {
	super::routes!(webfinger, actor, inbox, outbox, post_to_outbox)
}

fn actor_url(url: &str, community: CommunityId, member: &Member) -> String {
	format!("{url}/activitypub/{community}/{}", member.handle)
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Resource {
	/// `acct:<handle>.<community>@<this host>`. In community 0, `acct:<handle>@<this host>` does too.
	resource: String,
}

/// Find a member's actor
#[utoipa::path(get, path = "/.well-known/webfinger", params(Resource),
	responses((status = OK, body = Object, content_type = "application/jrd+json")))]
async fn webfinger(State(host): App, Query(Resource { resource }): Query<Resource>) -> Answer {
	let unreadable = || Refusal::bad_request("`resource` must be acct:<handle>.<community>@<host>");
	let (user, domain) =
		resource.strip_prefix("acct:").and_then(|it| it.split_once('@')).ok_or_else(unreadable)?;
	let (handle, id) = user.split_once('.').unwrap_or((user, "0"));
	let (handle, id) = (handle.to_owned(), id.parse().map_err(|_| unreadable())?);
	if !host.config.url.split('/').nth(2).is_some_and(|own| own.eq_ignore_ascii_case(domain)) {
		return Err(Refusal::not_found("domain"));
	}
	let write = move |member: Member, url: &str| {
		let link = json!({"rel": "self", "type": MEDIA_TYPE, "href": actor_url(url, id, &member)});
		let found = json!({"subject": resource, "aliases": [Target::Member(member.account)], "links": [link]});
		Body("application/jrd+json", found.to_string())
	};
	host.render(id, "member", move |at| at.member(id, &handle), write).await
}

/// A member's actor
#[utoipa::path(get, path = "/activitypub/{id}/{member}", params(AtMember),
	responses((status = OK, body = Object, content_type = "application/activity+json")))]
async fn actor(State(host): App, Path(AtMember { id, member }): Path<AtMember>) -> Answer {
	let write = move |member: Member, url: &str| {
		let own = actor_url(url, id, &member);
		let keys = member.keys.last().map(|current| {
			let (name, key) =
				(proof::verification_method(&current.key), proof::multikey(&current.key));
			json!({"id": name, "type": "Multikey", "controller": own, "publicKeyMultibase": key})
		});
		let actor = json!({
			"@context": [ACTIVITY_STREAMS, "https://www.w3.org/ns/cid/v1"],
			"id": own,
			"type": "Person",
			"preferredUsername": format!("{}.{id}", member.handle),
			"name": member.handle,
			"alsoKnownAs": [Target::Member(member.account)],
			"inbox": format!("{own}/inbox"),
			"outbox": format!("{own}/outbox"),
			"assertionMethod": keys.as_slice(),
		});
		Body(MEDIA_TYPE, actor.to_string())
	};
	host.render(id, "member", move |at| at.member(id, &member), write).await
}

/// A collection with its first page inside, or a later page.
fn collection<Item>(
	own: String,
	paging: &Paging,
	page: Page<Item>,
	activity: fn(Item) -> Value,
) -> Body {
	// A cursor that has been read back, or made here, has only digits, hex and a dash.
	let page_url = |cursor: &str| format!("{own}?limit={}&cursor={cursor}", paging.limit);
	let items = Vec::from_iter(page.items.into_iter().map(activity));
	let mut body = json!({"type": "OrderedCollectionPage", "partOf": own, "orderedItems": items});
	if let Some(next) = &page.next {
		body["next"] = page_url(next).into();
	}
	match &paging.cursor {
		Some(cursor) => body["id"] = page_url(cursor).into(),
		None => body = json!({"id": own, "type": "OrderedCollection", "first": body}),
	}
	body["@context"] = ACTIVITY_STREAMS.into();
	Body(MEDIA_TYPE, body.to_string())
}

/// The notes that answer or mention a member, as they were first signed
#[utoipa::path(get, path = "/activitypub/{id}/{member}/inbox", params(AtMember, Pages),
	responses((status = OK, body = Object, content_type = "application/activity+json")))]
async fn inbox(
	State(host): App,
	Path(AtMember { id, member }): Path<AtMember>,
	Paged(paging): Paged,
) -> Answer {
	let asked = paging.clone();
	let load = move |at: &Snapshot| {
		Ok(at.member(id, &member)?.zip(at.notes(id, &NoteFilter::For(member), &asked)?))
	};
	host.render(id, "member", load, move |(member, page), url| {
		collection(actor_url(url, id, &member) + "/inbox", &paging, page, |note| {
			note.create.message
		})
	})
	.await
}

/// A member's signed messages, newest first
#[utoipa::path(get, path = "/activitypub/{id}/{member}/outbox", params(AtMember, Pages),
	responses((status = OK, body = Object, content_type = "application/activity+json")))]
async fn outbox(
	State(host): App,
	Path(AtMember { id, member }): Path<AtMember>,
	Paged(paging): Paged,
) -> Answer {
	let asked = paging.clone();
	let load =
		move |at: &Snapshot| Ok(at.member(id, &member)?.zip(at.outbox(id, &member, &asked)?));
	host.render(id, "member", load, move |(member, page), url| {
		collection(actor_url(url, id, &member) + "/outbox", &paging, page, |signed| signed.message)
	})
	.await
}

/// Send a message that this member has signed
#[utoipa::path(post, path = "/activitypub/{id}/{member}/outbox", params(AtMember),
	request_body(content = Object, content_type = "application/activity+json"),
	responses((status = CREATED, body = moot_protocol::views::Acknowledgement)))]
async fn post_to_outbox(
	State(host): App,
	Path(AtMember { id, member }): Path<AtMember>,
	body: axum::body::Body,
) -> Answer {
	let member = host.config.store.read(move |at| at.member(id, &member)).await?;
	host.submit(id, Some(member.ok_or_else(|| Refusal::not_found("member"))?.account), body).await
}

//! Moderation groups.

use crate::{App, answer::Answer, request::*, through::Through};
use axum::extract::State;
use moot_protocol::{Target, views::*};
use serde::Deserialize;
use utoipa::IntoParams;

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Groups {
	/// Only those under this subject.
	subject: Option<String>,
	/// Only those of the member with this handle or address.
	member: Option<String>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Scored {
	/// A thread, a post or a message.
	target: Target,
}

pub(super) fn all() -> super::Routes {
	super::routes!(groups, group, seats, items, score)
}

/// The listed groups, oldest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/groups",
	params(InCommunity, Groups, Pages), responses((status = OK, body = Page<Group>)))]
async fn groups(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Query(Groups { subject, member }): Query<Groups>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.groups(id, subject.as_deref(), member.as_deref(), &paging)).await
}

/// A group, listed or not
#[utoipa::path(get, path = "/api/v1/communities/{id}/groups/{group}",
	params(AtGroup), responses((status = OK, body = Group)))]
async fn group(State(host): App, Path(AtGroup { id, group }): Path<AtGroup>) -> Answer {
	host.find(id, "group", move |at| at.group(id, &group)).await
}

/// A group's seats, by handle
#[utoipa::path(get, path = "/api/v1/communities/{id}/groups/{group}/members",
	params(AtGroup, Pages), responses((status = OK, body = Page<Seat>)))]
async fn seats(
	State(host): App,
	Path(AtGroup { id, group }): Path<AtGroup>,
	Paged(paging): Paged,
) -> Answer {
	host.through(id, Through::group(group), "group", move |at| at.seats(&paging)).await
}

/// What was posted or reposted to a group and shows there, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/groups/{group}/items",
	params(AtGroup, Pages), responses((status = OK, body = Page<Hit>)))]
async fn items(
	State(host): App,
	Path(AtGroup { id, group }): Path<AtGroup>,
	Paged(paging): Paged,
) -> Answer {
	host.through(id, Through::group(group), "group", move |at| at.group_items(&paging)).await
}

/// Why an item has its score in a group
#[utoipa::path(get, path = "/api/v1/communities/{id}/groups/{group}/score",
	params(AtGroup, Scored), responses((status = OK, body = Score)))]
async fn score(
	State(host): App,
	Path(AtGroup { id, group }): Path<AtGroup>,
	Query(Scored { target }): Query<Scored>,
) -> Answer {
	host.through(id, Through::group(group), "item", move |at| at.score(target)).await
}

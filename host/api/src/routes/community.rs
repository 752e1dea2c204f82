//! Communities, their members and their government.

use crate::{App, answer::Answer, request::*};
use axum::extract::State;
use moot_protocol::views::*;

pub(super) fn all() -> super::Routes {
	super::routes!(
		communities,
		community,
		members,
		member,
		offices,
		changes,
		decisions,
		approvals,
		ballots,
		ballot,
		votes
	)
}

/// The communities that this host serves, oldest first
#[utoipa::path(get, path = "/api/v1/communities",
	params(Pages), responses((status = OK, body = Page<Community>)))]
async fn communities(State(host): App, Paged(paging): Paged) -> Answer {
	host.global("list", move |at| at.communities(&paging).map(Some)).await
}

/// A community
#[utoipa::path(get, path = "/api/v1/communities/{id}",
	params(InCommunity), responses((status = OK, body = Community)))]
async fn community(State(host): App, Path(InCommunity { id }): Path<InCommunity>) -> Answer {
	host.find(id, "community", move |at| at.community(id)).await
}

/// Everyone who is or was a member, by handle
///
/// The cursor is a handle, or the start of one.
#[utoipa::path(get, path = "/api/v1/communities/{id}/members",
	params(InCommunity, Pages), responses((status = OK, body = Page<Member>)))]
async fn members(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.members(id, &paging)).await
}

/// A member
#[utoipa::path(get, path = "/api/v1/communities/{id}/members/{member}",
	params(AtMember), responses((status = OK, body = Member)))]
async fn member(State(host): App, Path(AtMember { id, member }): Path<AtMember>) -> Answer {
	host.find(id, "member", move |at| at.member(id, &member)).await
}

/// The running terms of all offices
#[utoipa::path(get, path = "/api/v1/communities/{id}/offices",
	params(InCommunity), responses((status = OK, body = Page<Term>)))]
async fn offices(State(host): App, Path(InCommunity { id }): Path<InCommunity>) -> Answer {
	host.list(id, move |at| at.terms(id)).await
}

/// The pending changes of power, in the order in which they were decided
#[utoipa::path(get, path = "/api/v1/communities/{id}/changes",
	params(InCommunity, Pages), responses((status = OK, body = Page<Change>)))]
async fn changes(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.changes(id, &paging)).await
}

/// The decisions that were taken, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/decisions",
	params(InCommunity, Pages), responses((status = OK, body = Page<Decision>)))]
async fn decisions(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.decisions(id, &paging)).await
}

/// The decisions that wait for more approvals, oldest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/approvals",
	params(InCommunity, Pages), responses((status = OK, body = Page<Decision>)))]
async fn approvals(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.approvals(id, &paging)).await
}

/// The ballots, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/ballots",
	params(InCommunity, Pages), responses((status = OK, body = Page<Ballot>)))]
async fn ballots(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.ballots(id, &paging)).await
}

/// A ballot
#[utoipa::path(get, path = "/api/v1/communities/{id}/ballots/{ballot}",
	params(AtBallot), responses((status = OK, body = Ballot)))]
async fn ballot(State(host): App, Path(AtBallot { id, ballot }): Path<AtBallot>) -> Answer {
	host.find(id, "ballot", move |at| at.ballot(id, ballot)).await
}

/// The votes in a ballot
#[utoipa::path(get, path = "/api/v1/communities/{id}/ballots/{ballot}/votes",
	params(AtBallot, Pages), responses((status = OK, body = Page<Vote>)))]
async fn votes(
	State(host): App,
	Path(AtBallot { id, ballot }): Path<AtBallot>,
	Paged(paging): Paged,
) -> Answer {
	host.find(id, "ballot", move |at| at.votes(id, ballot, &paging)).await
}

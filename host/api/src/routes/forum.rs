//! Categories, threads, posts and search.

use crate::{App, answer::Answer, problem::Refusal, request::*, through::Through};
use axum::extract::State;
use moot_protocol::views::*;
use moot_store::MAX_QUERY;
use serde::Deserialize;
use utoipa::IntoParams;

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub(super) struct InCategory {
	/// Only the threads directly in this category.
	pub category: Option<u64>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Words {
	/// Any text, of up to 1,000 bytes. What stands in double quotes is a phrase. There are no operators.
	q: String,
}

pub(super) fn all() -> super::Routes {
	super::routes!(
		categories, threads, thread, poll_votes, posts, post, revisions, reactions, posts_by,
		notices, moderation, search
	)
}

/// The categories, each after its parent
#[utoipa::path(get, path = "/api/v1/communities/{id}/categories",
	params(InCommunity, Pages), responses((status = OK, body = Page<Category>)))]
async fn categories(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.categories(id, &paging)).await
}

/// The threads, with the last active first
#[utoipa::path(get, path = "/api/v1/communities/{id}/threads",
	params(InCommunity, InCategory, Pages, Through), responses((status = OK, body = Page<Thread>)))]
async fn threads(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Query(InCategory { category }): Query<InCategory>,
	Paged(paging): Paged,
	Query(through): Query<Through>,
) -> Answer {
	host.through(id, through, "list", move |at| at.threads(id, category, &paging).map(Some)).await
}

/// A thread with its poll, or its placeholder
#[utoipa::path(get, path = "/api/v1/communities/{id}/threads/{thread}",
	params(AtThread, Through), responses((status = OK, body = Thread)))]
async fn thread(
	State(host): App,
	Path(AtThread { id, thread }): Path<AtThread>,
	Query(through): Query<Through>,
) -> Answer {
	host.through(id, through, "thread", move |at| at.thread(id, thread)).await
}

/// The votes in a thread's poll
#[utoipa::path(get, path = "/api/v1/communities/{id}/threads/{thread}/votes",
	params(AtThread, Pages), responses((status = OK, body = Page<PollVote>)))]
async fn poll_votes(
	State(host): App,
	Path(AtThread { id, thread }): Path<AtThread>,
	Paged(paging): Paged,
) -> Answer {
	host.find(id, "thread", move |at| at.poll_votes(id, thread, &paging)).await
}

/// A thread's posts, in order
///
/// The cursor is a position. A banned post is left out, and a moderated or hidden one leaves a placeholder.
#[utoipa::path(get, path = "/api/v1/communities/{id}/threads/{thread}/posts",
	params(AtThread, Pages, Through), responses((status = OK, body = Page<Post>)))]
async fn posts(
	State(host): App,
	Path(AtThread { id, thread }): Path<AtThread>,
	Paged(paging): Paged,
	Query(through): Query<Through>,
) -> Answer {
	host.through(id, through, "thread", move |at| at.posts(id, thread, &paging)).await
}

/// A post, or its placeholder
#[utoipa::path(get, path = "/api/v1/communities/{id}/threads/{thread}/posts/{position}",
	params(AtPost), responses((status = OK, body = Post)))]
async fn post(State(host): App, Path(AtPost { id, thread, position }): Path<AtPost>) -> Answer {
	host.find(id, "post", move |at| at.post(id, thread, position)).await
}

/// The texts of a post, oldest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/threads/{thread}/posts/{position}/revisions",
	params(AtPost, Pages), responses((status = OK, body = Page<Revision>)))]
async fn revisions(
	State(host): App,
	Path(AtPost { id, thread, position }): Path<AtPost>,
	Paged(paging): Paged,
) -> Answer {
	host.find(id, "post", move |at| at.revisions(id, (thread, position), &paging)).await
}

/// Who reacted to a post
#[utoipa::path(get, path = "/api/v1/communities/{id}/threads/{thread}/posts/{position}/reactions",
	params(AtPost, Pages), responses((status = OK, body = Page<Reaction>)))]
async fn reactions(
	State(host): App,
	Path(AtPost { id, thread, position }): Path<AtPost>,
	Paged(paging): Paged,
) -> Answer {
	host.find(id, "post", move |at| at.reactions(id, (thread, position), &paging)).await
}

/// A member's posts, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/members/{member}/posts",
	params(AtMember, Pages), responses((status = OK, body = Page<Hit>)))]
async fn posts_by(
	State(host): App,
	Path(AtMember { id, member }): Path<AtMember>,
	Paged(paging): Paged,
) -> Answer {
	host.find(id, "member", move |at| at.posts_by(id, &member, &paging)).await
}

/// The posts that answer or mention a member, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/members/{member}/notices",
	params(AtMember, Pages), responses((status = OK, body = Page<Hit>)))]
async fn notices(
	State(host): App,
	Path(AtMember { id, member }): Path<AtMember>,
	Paged(paging): Paged,
) -> Answer {
	host.find(id, "member", move |at| at.posts_for(id, &member, &paging)).await
}

/// What moderators have done, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/moderation",
	params(InCommunity, Pages), responses((status = OK, body = Page<Action>)))]
async fn moderation(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Paged(paging): Paged,
) -> Answer {
	host.list(id, move |at| at.actions(id, &paging)).await
}

/// The posts, titles, notes and articles that have every word of a query, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/search",
	params(InCommunity, Words, Pages, Through), responses((status = OK, body = Page<Hit>)))]
async fn search(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Query(Words { q }): Query<Words>,
	Paged(paging): Paged,
	Query(through): Query<Through>,
) -> Answer {
	if q.len() > MAX_QUERY {
		return Err(Refusal::bad_request(format!("`q` must have at most {MAX_QUERY} bytes")));
	}
	host.config.store.index().await?;
	host.through(id, through, "list", move |at| at.search(id, &q, &paging).map(Some)).await
}

//! Articles.

use crate::{App, answer::Answer, problem::Refusal, request::*, through::Through};
use axum::extract::State;
use moot_protocol::{Target, views::*};
use moot_store::ArticleFilter;
use serde::Deserialize;
use utoipa::IntoParams;

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(rename_all = "camelCase")]
struct Articles {
	/// Only those on this subject, whatever its case. The first of them is what the subject resolves to.
	subject: Option<String>,
	/// The answers to this article or paragraph, in place of the articles on subjects.
	in_reply_to: Option<Target>,
	/// Only those by the member with this handle or address.
	author: Option<String>,
	/// Only those that this group shows.
	group: Option<String>,
}

pub(super) fn all() -> super::Routes {
	super::routes!(articles, article, paragraphs, history)
}

/// The articles, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/articles",
	params(InCommunity, Articles, Pages), responses((status = OK, body = Page<Article>)))]
async fn articles(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Query(Articles { subject, in_reply_to, author, group }): Query<Articles>,
	Paged(paging): Paged,
) -> Answer {
	if subject.is_some() && in_reply_to.is_some() {
		return Err(Refusal::bad_request("give at most one of `subject` and `inReplyTo`"));
	}
	let filter = ArticleFilter { subject, answering: in_reply_to, author };
	host.through(id, Through { group, all: false }, "member", move |at| {
		at.articles(id, &filter, &paging)
	})
	.await
}

/// An article, without its paragraphs
#[utoipa::path(get, path = "/api/v1/communities/{id}/articles/{message}",
	params(AtMessage, Through), responses((status = OK, body = Article)))]
async fn article(
	State(host): App,
	Path(AtMessage { id, message }): Path<AtMessage>,
	Query(through): Query<Through>,
) -> Answer {
	host.through(id, through, "article", move |at| at.article(id, message)).await
}

/// An article's paragraphs, in order
///
/// Without a group, those of its author's own modifications. With one, the wiki view: those that the
/// group's votes show, each with its score. With `all`, every paragraph that it has ever had.
#[utoipa::path(get, path = "/api/v1/communities/{id}/articles/{message}/paragraphs",
	params(AtMessage, Through, Pages), responses((status = OK, body = Page<Paragraph>)))]
async fn paragraphs(
	State(host): App,
	Path(AtMessage { id, message }): Path<AtMessage>,
	Query(through): Query<Through>,
	Paged(paging): Paged,
) -> Answer {
	let all = through.all;
	host.through(id, through, "article", move |at| at.paragraphs(id, message, all, &paging)).await
}

/// An article's modifications in all groups, newest first
#[utoipa::path(get, path = "/api/v1/communities/{id}/articles/{message}/history",
	params(AtMessage, Pages), responses((status = OK, body = Page<Signed>)))]
async fn history(
	State(host): App,
	Path(AtMessage { id, message }): Path<AtMessage>,
	Paged(paging): Paged,
) -> Answer {
	host.find(id, "article", move |at| at.history(id, message, &paging)).await
}

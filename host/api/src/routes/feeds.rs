//! Atom feeds.

use super::forum::InCategory;
use crate::{
	App,
	answer::{Answer, Body},
	request::*,
};
use atom_syndication::{Content, Entry, Feed, FixedDateTime, Link, Person};
use axum::extract::State;
use moot_protocol::{CommunityId, Time, date, views::Post};
use moot_store::{Paging, Snapshot};

const ENTRIES: u32 = 20;

pub(super) fn all() -> super::Routes {
	super::routes!(threads_feed, posts_feed)
}

/// XML has no way to write most control characters, not even an escape.
fn writable(text: &str) -> String {
	let is_allowed = |it| matches!(it, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..);
	text.replace(|character| !is_allowed(character), "\u{fffd}")
}

fn atom_date(time: Time) -> FixedDateTime {
	FixedDateTime::parse_from_rfc3339(&date(time)).unwrap_or_default()
}

fn link(href: String) -> Vec<Link> {
	vec![Link { href, ..Default::default() }]
}

/// `posts` are under their titles, and `page` is the feed's own in the web app.
fn feed(
	url: &str,
	community: CommunityId,
	(page, title): (String, &str),
	posts: Vec<(String, Post)>,
) -> Body {
	let updated = atom_date(posts.iter().map(|(_, post)| post.edited).max().unwrap_or(0));
	let entries = posts.into_iter().filter_map(|(title, post)| {
		let id = format!("{url}/c/{community}/t/{}/{}", post.thread, post.position);
		let (value, content_type) = (Some(writable(&post.text?)), Some("text".into()));
		Some(Entry {
			links: link(id.clone()),
			id,
			title: writable(&title).into(),
			authors: vec![Person { name: post.author.handle, ..Default::default() }],
			published: Some(atom_date(post.created)),
			updated: atom_date(post.edited),
			content: Some(Content { value, content_type, ..Default::default() }),
			..Default::default()
		})
	});
	let id = format!("{url}/c/{community}{page}");
	let (links, title, entries) = (link(id.clone()), writable(title).into(), entries.collect());
	let feed = Feed { id, links, title, updated, entries, ..Default::default() };
	Body("application/atom+xml; charset=utf-8", feed.to_string())
}

/// The opening posts of the last active threads, as an Atom feed
#[utoipa::path(get, path = "/api/v1/communities/{id}/feed.atom", params(InCommunity, InCategory),
	responses((status = OK, body = String, content_type = "application/atom+xml")))]
async fn threads_feed(
	State(host): App,
	Path(InCommunity { id }): Path<InCommunity>,
	Query(InCategory { category }): Query<InCategory>,
) -> Answer {
	let load = move |at: &Snapshot| {
		let mut posts = Vec::new();
		for thread in at.threads(id, category, &Paging { cursor: None, limit: ENTRIES })?.items {
			posts.extend(thread.title.zip(at.post(id, thread.id, 0)?));
		}
		Ok(at.community(id)?.map(|community| (community.name, posts)))
	};
	let page = category.map(|category| format!("/category/{category}")).unwrap_or_default();
	host.render(id, "community", load, move |(name, posts), url| {
		feed(url, id, (page, &name), posts)
	})
	.await
}

/// A thread's last posts, as an Atom feed
#[utoipa::path(get, path = "/api/v1/communities/{id}/threads/{thread}/feed.atom", params(AtThread),
	responses((status = OK, body = String, content_type = "application/atom+xml")))]
async fn posts_feed(State(host): App, Path(AtThread { id, thread }): Path<AtThread>) -> Answer {
	let load = move |at: &Snapshot| {
		let Some(found) = at.thread(id, thread)? else { return Ok(None) };
		let cursor = Some(found.last_position.saturating_sub(ENTRIES - 1).to_string());
		Ok(at
			.posts(id, thread, &Paging { cursor, limit: ENTRIES })?
			.map(|page| (found, page.items)))
	};
	host.render(id, "thread", load, move |(found, posts), url| {
		let title = found.title.unwrap_or_else(|| format!("Thread {thread}"));
		let posts = posts.into_iter().rev().map(|post| (title.clone(), post)).collect();
		feed(url, id, (format!("/t/{thread}"), &title), posts)
	})
	.await
}

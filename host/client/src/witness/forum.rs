//! Threads and posts against what the chain's state has of them.

use super::{Witness, forged};
use crate::{Failure, Fault};
use moot_protocol::{
	Target,
	receipt::{Item, blake2},
	views::{Cause, Page, Post},
};
use serde::Deserialize;
use serde_json::{Value, json};

impl Witness {
	pub(super) async fn check_thread(&self, id: u64, object: &Value) -> Result<(), Failure> {
		let view = self.state.ask("ForumApi", "thread", &[json!(id)]).await?;
		let (stored, author) = (&view["thread"], &object["author"]["account"]);
		let is_true = view.is_null()
			|| (&view["title"], &stored["author"], &stored["community"])
				== (&object["title"], author, &json!(self.community));
		if is_true && object["id"] == id {
			Ok(())
		} else {
			Err(forged(format!("the title or the author of thread {id}")))
		}
	}

	/// What state has of at most `count` posts from `start` on.
	async fn posts(&self, thread: u64, start: u32, count: u32) -> Result<Vec<Value>, Failure> {
		let mut page = self
			.state
			.ask("ForumApi", "posts", &[json!(thread), json!(start), json!(count)])
			.await?;
		Ok(serde_json::from_value(page["items"].take())?)
	}

	/// `object` is a post, or one of its revisions.
	pub(super) async fn check_post(
		&self,
		thread: u64,
		position: u32,
		object: &Value,
	) -> Result<(), Failure> {
		let wrong = |part| Err(forged(format!("the {part} of post {thread}/{position}")));
		let is_revision = object["position"].is_null();
		if !is_revision
			&& (&object["thread"], &object["position"]) != (&json!(thread), &json!(position))
		{
			return wrong("place");
		}
		let Some(view) = self.posts(thread, position, 1).await?.pop() else {
			let is_gone = self.state.ask("ForumApi", "thread", &[json!(thread)]).await?.is_null();
			return if is_gone { Ok(()) } else { wrong("very existence") };
		};
		let (stored, text) = (&view["post"], object["text"].as_str().unwrap_or_default());
		if view["moderated"] == true {
			return wrong("removed text");
		}
		if stored.is_null() {
			return Ok(());
		}
		if stored["author"] != object["author"]["account"] {
			return wrong("author");
		}
		let is_current = view["text"] == text
			|| stored["content"]["Light"]["hash"] == json!(blake2(text.as_bytes()));
		let is_earlier = is_revision && object["revision"].as_u64() < stored["revision"].as_u64();
		if is_current || is_earlier { Ok(()) } else { wrong("text") }
	}

	/// On a page of a thread's posts, each that state has must show, unless it is moderated or banned.
	pub async fn check_page(
		&self,
		route: &str,
		query: &[(&str, String)],
		body: &Value,
	) -> Result<(), Failure> {
		let thread = route
			.strip_suffix("/posts")
			.and_then(|route| route.rsplit_once("/threads/")?.1.parse().ok());
		let Some(thread) = thread.filter(|_| query.iter().all(|(name, _)| *name != "group")) else {
			return Ok(());
		};
		let Page { items, next } = Page::<Post>::deserialize(body)?;
		let start = query
			.iter()
			.find(|(name, _)| *name == "cursor")
			.and_then(|(_, at)| at.parse().ok())
			.unwrap_or(0);
		let end = next.map_or(Ok(u32::MAX), |next| next.parse()).ok().filter(|end| *end > start);
		let end = end.ok_or_else(|| forged("a page that leads nowhere"))?;
		if items.iter().any(|post| post.thread != thread) {
			return Err(forged("another thread's post"));
		}
		let is_shown = |position| {
			let is_due =
				|post: &Post| post.withheld.as_ref().is_none_or(|it| it.cause == Cause::Restoring);
			items.iter().any(|post| post.position == position && is_due(post))
		};
		let views = self.posts(thread, start, end - start).await?;
		let lacking = Vec::from_iter(views.iter().filter_map(|view| {
			let position = u32::deserialize(&view["position"]).ok().filter(|at| !is_shown(*at))?;
			let author = view["post"]["author"]
				.as_str()
				.filter(|_| view["moderated"] == false)?
				.parse()
				.ok()?;
			Some(Item { content: Target::Post(thread, position), author })
		}));
		let banned = self.banned(&lacking).await?;
		let Some(item) = lacking.iter().find(|item| !banned.contains(item)) else { return Ok(()) };
		// Posts stay in state after their thread is moderated or deleted.
		let view = self.state.ask("ForumApi", "thread", &[json!(thread)]).await?;
		if view["thread"]["moderated"] == false {
			Err(Fault::Withholds(item.content.to_string()).into())
		} else {
			Ok(())
		}
	}
}

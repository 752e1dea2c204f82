//! Moderating a thread or a post, whether or not the thread is still in the chain's state.

use super::*;
use anyhow::ensure;

#[derive(Args)]
pub struct Moderation {
	/// Why, for everyone to read.
	rationale: String,
	/// The last category of a thread that its author has deleted. By default a host is asked.
	#[arg(long, value_name = "ID")]
	category: Option<u64>,
}

fn is_moderated(withheld: Option<&Withheld>) -> bool {
	withheld.is_some_and(|it| it.cause == Cause::Moderated)
}

/// Asks a host for a gone thread's category. Refuses what the chain would take and hosts would ignore.
async fn last_category(session: &Session, thread: u64, position: Option<u32>) -> Result<u64> {
	let mut client = session.client().await?;
	let found: Thread = client.get(&format!("/threads/{thread}"), &[]).await.with_context(|| {
		format!(
			"the chain's state has no thread {thread}, and no host names its category (check --community, or give --category)"
		)
	})?;
	// Until the host has the deletion, it may also lack a move that came just before.
	ensure!(found.closed, "The host has not seen this thread's deletion yet. Try again shortly.");
	ensure!(!is_moderated(found.withheld.as_ref()), "The thread is moderated already.");
	if let Some(position) = position {
		let post: Post = client.get(&format!("/threads/{thread}/posts/{position}"), &[]).await?;
		ensure!(!is_moderated(post.withheld.as_ref()), "The post is moderated already.");
	}
	Ok(found.category)
}

impl Moderation {
	/// Moderates the post at `position`, or else the whole thread.
	pub async fn send(
		self,
		session: &Session,
		thread: u64,
		position: Option<u32>,
	) -> Result<Report> {
		let mut arguments = json!({"thread": thread, "rationale": self.rationale});
		if let Some(position) = position {
			arguments["position"] = position.into();
		}
		let item = if position.is_some() { "post" } else { "thread" };
		let state = session.best_state().await?;
		let is_gone = state.ask("ForumApi", "thread", &[json!(thread)]).await?.is_null();
		let call =
			if is_gone { format!("moderate_gone_{item}") } else { format!("moderate_{item}") };
		if is_gone {
			ensure!(
				state.has_call("Forum", &call),
				"There is no such thread. To moderate one that its author has deleted, the chain needs version 2 of the runtime."
			);
			let category = match self.category {
				Some(category) => category,
				None => last_category(session, thread, position).await?,
			};
			arguments["category"] = category.into();
		}
		Ok(session.send(&format!("Forum.{call}"), arguments).await?.said("Moderated"))
	}
}

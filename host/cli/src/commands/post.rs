//! `moot post`

use super::{moderation::Moderation, *};

/// What the values of reactions mean, here and in the web app.
const REACTIONS: [&str; 6] = ["like", "love", "laugh", "celebrate", "confused", "disagree"];

#[derive(Subcommand)]
pub enum Command {
	/// Add a post to a thread.
	Add {
		/// The thread.
		thread: u64,
		#[command(flatten)]
		text: Text,
		/// The position of the post that it answers.
		#[arg(long, value_name = "POSITION")]
		reply_to: Option<u32>,
		/// Give up editing it. Outside a Record category it then needs no deposit.
		#[arg(long = "final")]
		is_final: bool,
	},
	/// Replace the text of your post.
	Edit {
		/// THREAD/POSITION
		post: Place,
		#[command(flatten)]
		text: Text,
	},
	/// React to a post. There is no taking it back.
	React {
		/// THREAD/POSITION
		post: Place,
		/// like, love, laugh, celebrate, confused, disagree, or a number.
		#[arg(default_value = "like", value_parser = reaction)]
		reaction: u32,
	},
	/// Show every text that a post has had.
	History {
		/// THREAD/POSITION
		post: Place,
		#[command(flatten)]
		pages: Pages,
	},
	/// Delete your post, and get its deposit back.
	Delete {
		/// THREAD/POSITION
		post: Place,
		/// Ask hosts to stop showing it too.
		#[arg(long)]
		hide: bool,
	},
	/// Remove a post, as a moderator, also in a thread that its author has deleted.
	Moderate {
		/// THREAD/POSITION
		post: Place,
		#[command(flatten)]
		moderation: Moderation,
	},
}

fn reaction(text: &str) -> Result<u32, String> {
	let named = REACTIONS.iter().zip(0..).find(|(name, _)| **name == text).map(|(_, value)| value);
	named
		.or(text.parse().ok())
		.ok_or_else(|| format!("expected {} or a number", REACTIONS.join(", ")))
}

pub fn placeholder(withheld: Option<&Withheld>) -> String {
	match withheld {
		Some(Withheld { moderator: Some(moderator), rationale: Some(rationale), .. }) => {
			format!("[Removed by {}: {}]", moderator.handle, line(rationale))
		}
		Some(Withheld { cause: Cause::Hidden, .. }) => "[Hidden by its author]".into(),
		Some(Withheld { cause: Cause::Restoring, .. }) => "[Being restored from the chain]".into(),
		_ => "[Banned]".into(),
	}
}

pub fn show(it: &Post) -> String {
	let mut notes =
		vec![format!("{}/{}", it.thread, it.position), it.author.handle.clone(), date(it.created)];
	notes.extend(it.reply_to.map(|position| format!("in reply to {position}")));
	notes.extend((it.revision > 0).then(|| "edited".into()));
	notes.extend(it.reactions.iter().map(|ReactionCount { value, count }| {
		match REACTIONS.get(*value as usize) {
			Some(name) => format!("{name} ×{count}"),
			None => format!("reaction {value} ×{count}"),
		}
	}));
	let text = it.text.as_deref().map_or_else(|| placeholder(it.withheld.as_ref()), block);
	format!("{}{}\n{}\n", notes.join("  "), score(it.verdict), text.trim_end())
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		let at = async |name: &str, Place { thread, position }, field: &str, value: Value| {
			session.send(name, json!({"thread": thread, "position": position, field: value})).await
		};
		Ok(match self {
			Self::Add { thread, text, reply_to, is_final } => {
				let post = json!({"thread": thread, "text": text.read()?, "editable": !is_final, "replyTo": reply_to});
				let sent = session.send("Forum.add_post", post).await?;
				let position = &sent.event("PostAdded")["position"];
				sent.said(format!("Added post {thread}/{position}"))
					.with("thread", thread)
					.with("position", position)
			}
			Self::Edit { post, text } => {
				at("Forum.edit_post_text", post, "text", text.read()?.into())
					.await?
					.said(format!("Edited post {post}"))
			}
			Self::React { post, reaction } => {
				at("Forum.react", post, "value", reaction.into()).await?.said("Reacted")
			}
			Self::History { post: Place { thread, position }, pages } => {
				let page = session
					.get(&format!("/threads/{thread}/posts/{position}/revisions"), &pages.query())
					.await?;
				Report::page(&page, |it: &Revision| {
					format!("Revision {}  {}\n{}", it.revision, date(it.time), block(&it.text))
				})
			}
			Self::Delete { post, hide } => session
				.send(
					"Forum.delete_posts",
					json!({"posts": [[post.thread, post.position]], "hidden": hide}),
				)
				.await?
				.said("Deleted"),
			Self::Moderate { post, moderation } => {
				moderation.send(session, post.thread, Some(post.position)).await?
			}
		})
	}
}

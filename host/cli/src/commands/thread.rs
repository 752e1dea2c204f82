//! `moot thread`

use super::{moderation::Moderation, *};
use crate::names;

#[derive(Subcommand)]
pub enum Command {
	/// List the threads, with the last active first.
	List {
		/// Only those in this category.
		#[arg(long, value_name = "ID")]
		category: Option<u64>,
		#[command(flatten)]
		pages: Scored,
	},
	/// Read a thread. The cursor is a post's position.
	Show {
		/// The thread.
		thread: u64,
		#[command(flatten)]
		pages: Scored,
	},
	/// Open a thread.
	Create {
		/// Its category.
		category: u64,
		/// Its title.
		title: String,
		#[command(flatten)]
		text: Text,
		#[command(flatten)]
		poll: NewPoll,
	},
	/// Give your thread another title.
	Retitle {
		/// The thread.
		thread: u64,
		/// The new title.
		title: String,
	},
	/// Vote in a thread's poll.
	Vote {
		/// The thread.
		thread: u64,
		/// The answer's number, from 0.
		alternative: u32,
	},
	/// Delete your thread, and get its deposit back.
	Delete {
		/// The thread.
		thread: u64,
		/// Ask hosts to stop showing its title, opening post and poll too. The replies stay.
		#[arg(long)]
		hide: bool,
	},
	/// Remove a thread with all its posts, as a moderator, also one that its author has deleted.
	Moderate {
		/// The thread.
		thread: u64,
		#[command(flatten)]
		moderation: Moderation,
	},
}

#[derive(Args)]
pub struct NewPoll {
	/// Add a poll with this question.
	#[arg(long, value_name = "QUESTION", requires = "answers")]
	poll: Option<String>,
	/// One of the poll's answers. Give two or more, all different.
	#[arg(long = "answer", value_name = "TEXT", requires = "poll")]
	answers: Vec<String>,
	/// For how many blocks the poll is open. A day has 14,400.
	#[arg(long, value_name = "COUNT", default_value_t = 100_800)]
	poll_blocks: u32,
}

pub fn title(thread: &Thread) -> String {
	thread.title.as_deref().map_or_else(|| post::placeholder(thread.withheld.as_ref()), line)
}

fn summary(it: &Thread) -> String {
	let author =
		it.author.as_ref().map(|author| format!("by {}; ", author.handle)).unwrap_or_default();
	format!(
		"{:>4}  {} ({author}posts: {}; active {}){}",
		it.id,
		title(it),
		it.posts,
		date(it.active),
		score(it.verdict)
	)
}

fn poll(it: &Poll) -> String {
	let answers = it.alternatives.iter().zip(&it.votes).enumerate();
	let answers: String = answers
		.map(|(number, (text, votes))| format!("  {number}. {} (votes: {votes})\n", line(text)))
		.collect();
	format!("Poll, until block {}: {}\n{answers}", it.deadline, line(&it.description))
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		Ok(match self {
			Self::List { category, pages } => Report::page(
				&session.get("/threads", &pages.and("category", category)).await?,
				summary,
			),
			Self::Show { thread, pages } => {
				let mut client = session.client().await?;
				let posts = client
					.get(&format!("/threads/{thread}/posts"), &pages.and("", None::<u8>))
					.await?;
				let it: Thread = client.get(&format!("/threads/{thread}"), &[]).await?;
				let heading = format!(
					"{}\n{}",
					summary(&it).trim(),
					it.poll.as_ref().map(poll).unwrap_or_default()
				);
				Report::page(&posts, post::show).under(&heading).with("thread", it)
			}
			Self::Create {
				category,
				title,
				text,
				poll: NewPoll { poll, answers, poll_blocks },
			} => {
				if let Some((first, second)) = names::twins(&answers) {
					bail!(
						"answers {first} and {second} of the poll read the same: {}",
						answers[first]
					);
				}
				let text = text.read()?;
				let deadline =
					session.node().await?.finalized().await?.0.saturating_add(poll_blocks);
				let poll = poll.map(
					|question| json!({"description": question, "alternatives": answers, "deadline": deadline}),
				);
				let thread =
					json!({"category": category, "title": title, "text": text, "poll": poll});
				session.send("Forum.create_thread", thread).await?.made(
					"ThreadCreated",
					"thread",
					"Opened",
				)
			}
			Self::Retitle { thread, title } => session
				.send("Forum.edit_thread_title", json!({"thread": thread, "title": title}))
				.await?
				.said("Retitled"),
			Self::Vote { thread, alternative } => session
				.send("Forum.vote_on_poll", json!({"thread": thread, "alternative": alternative}))
				.await?
				.said("Voted"),
			Self::Delete { thread, hide } => session
				.send("Forum.delete_thread", json!({"thread": thread, "hidden": hide}))
				.await?
				.said("Deleted"),
			Self::Moderate { thread, moderation } => moderation.send(session, thread, None).await?,
		})
	}
}

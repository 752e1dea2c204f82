//! `moot message`

mod speaker;

pub use speaker::{Speaker, Unsettled};

use super::*;
use moot_protocol::{Activity, MessageId};

#[derive(Subcommand)]
pub enum Command {
	/// Send a note.
	Send {
		#[command(flatten)]
		text: Text,
		/// The message, or the post as THREAD/POSITION, that it answers.
		#[arg(long, value_name = "TARGET", value_parser = input::target)]
		reply_to: Option<Target>,
		/// Post it to this group too: its id, or @HANDLE for your personal one.
		#[arg(long, short)]
		group: Option<String>,
	},
	/// List notes, newest first.
	List {
		/// Only those by this member.
		#[arg(long, value_name = "MEMBER", value_parser = input::member, conflicts_with_all = ["reply_to", "to"])]
		author: Option<String>,
		/// Only those that answer or mention this member.
		#[arg(long, value_name = "MEMBER", value_parser = input::member, conflicts_with = "reply_to")]
		to: Option<String>,
		/// Only the answers to this message or post.
		#[arg(long, value_name = "TARGET", value_parser = input::target)]
		reply_to: Option<Target>,
		#[command(flatten)]
		pages: Scored,
	},
	/// Replace the text of your note.
	Edit {
		/// The note's id.
		note: MessageId,
		#[command(flatten)]
		text: Text,
	},
	/// Withdraw your note, article or paragraph.
	Delete {
		/// Its id.
		note: MessageId,
	},
	/// Like a message or a post.
	Like(On),
	/// Pass a message or a post on to readers.
	Announce(On),
	/// Report something to the enforcers.
	Report {
		#[command(flatten)]
		on: On,
		/// Why.
		reason: String,
	},
	/// Take back your like, announcement or report.
	Undo {
		/// Its id.
		message: MessageId,
	},
	/// List the reports, newest first.
	Reports(Pages),
	/// Send all your messages again, as after an unban.
	Resend,
	/// Replace your message key with the next one of your recovery phrase.
	RotateKey {
		/// Disown what the old key signed after this sequence number. By default nothing is disowned.
		#[arg(long, value_name = "NUMBER")]
		last_sequence: Option<u64>,
	},
}

#[derive(Args)]
pub struct On {
	/// A message's id, a thread's id, THREAD/POSITION, or a URN.
	#[arg(value_parser = input::target)]
	pub target: Target,
}

pub fn show(it: &Note) -> String {
	let mut notes =
		vec![it.create.id.to_string(), it.create.author.handle.clone(), date(it.published)];
	notes.extend(it.in_reply_to.map(|target| format!("in reply to {target}")));
	notes.extend(
		[(it.update.is_some(), "edited"), (it.create.forked, "forked")]
			.iter()
			.filter(|it| it.0)
			.map(|it| it.1.into()),
	);
	let counts = [("likes", it.likes), ("announces", it.announces), ("replies", it.replies)];
	notes.extend(
		counts
			.iter()
			.filter(|(_, count)| *count > 0)
			.map(|(name, count)| format!("{name}: {count}")),
	);
	format!("{}{}\n{}", notes.join("  "), score(it.verdict), block(&it.content))
}

fn report(it: &moot_protocol::views::Report) -> String {
	let state = if it.settled { "settled" } else { "open" };
	format!(
		"{}  {state}  by {}  {}\n{}",
		it.target,
		it.flag.author.handle,
		date(it.published),
		block(&it.reason)
	)
}

/// Hosts would store an edit of another's message, and give it no effect.
async fn ensure_own(session: &Session, id: MessageId, kinds: &[&str]) -> Result<()> {
	let signed: Signed = session.get(&format!("/messages/{id}"), &[]).await?;
	let kind = signed.message["type"].as_str().unwrap_or_default();
	anyhow::ensure!(
		signed.author.account == session.identity()?.account(),
		"that message is not yours"
	);
	anyhow::ensure!(
		kinds.contains(&kind),
		"that message is of the type {kind}, and not {}",
		kinds.join(" or ")
	);
	Ok(())
}

/// Hosts would keep a message about what they lack, so a slip of the hand would go unseen.
async fn ensure_known(session: &Session, target: Target) -> Result<()> {
	let path = match target {
		Target::Message(id) => format!("/messages/{id}"),
		Target::Thread(thread) => format!("/threads/{thread}"),
		Target::Post(thread, position) => format!("/threads/{thread}/posts/{position}"),
		Target::Member(account) => format!("/members/{account}"),
		Target::Group(group) => format!("/groups/{group}"),
	};
	session.get::<Value>(&path, &[]).await.map(drop)
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		let mut audience = None;
		let activity = match self {
			Self::List { author, to, reply_to, pages } => {
				let filters = [
					("author", author),
					("to", to),
					("inReplyTo", reply_to.map(|it| it.to_string())),
				];
				let (name, value) =
					filters.into_iter().find(|(_, value)| value.is_some()).unwrap_or_default();
				return Ok(Report::page(
					&session.get("/notes", &pages.and(name, value)).await?,
					show,
				));
			}
			Self::Reports(pages) => {
				return Ok(Report::page(&session.get("/reports", &pages.query()).await?, report));
			}
			Self::Resend => return Speaker::new(session).await?.resend().await,
			Self::RotateKey { last_sequence } => {
				return Speaker::new(session).await?.rotate(last_sequence).await;
			}
			Self::Send { text, reply_to, group } => {
				if let Some(group) = group {
					audience = Some(session.group(&group).await?.0);
				}
				Activity::Create { content: text.read()?, in_reply_to: reply_to }
			}
			Self::Edit { note, text } => {
				ensure_own(session, note, &["Create"]).await?;
				Activity::Update { note, content: text.read()? }
			}
			Self::Delete { note } => {
				ensure_own(session, note, &["Create"]).await.map(|()| Activity::Delete(note))?
			}
			Self::Undo { message } => {
				ensure_own(session, message, &["Like", "Announce", "Flag"]).await?;
				Activity::Undo(message)
			}
			Self::Like(On { target }) => Activity::Like(target),
			Self::Announce(On { target }) => Activity::Announce(target),
			Self::Report { on: On { target }, reason } => Activity::Flag { target, reason },
		};
		if let Some(target) = activity.target() {
			ensure_known(session, target).await?;
		}
		Speaker::new(session).await?.to(audience, None).say(activity).await
	}
}

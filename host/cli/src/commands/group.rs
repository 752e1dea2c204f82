//! `moot group`

use super::{message::Speaker, *};
use moot_protocol::{
	Activity, MessageId,
	events::{GroupKind, Settings},
};

#[derive(Subcommand)]
pub enum Command {
	/// List the listed groups.
	List {
		/// Only those under this subject.
		#[arg(long)]
		subject: Option<String>,
		#[command(flatten)]
		pages: Pages,
	},
	/// Show a group, with its members.
	Show(Reading),
	/// Read what was posted or reposted to a group and shows there.
	Items(Reading),
	/// Show why an item has its score in a group.
	Score {
		/// The group's id, or @HANDLE for a personal one.
		group: String,
		#[command(flatten)]
		on: message::On,
	},
	/// Vote on a thread, a post, a note, an article or a paragraph.
	Vote {
		/// The group's id, or @HANDLE for your personal one.
		group: String,
		#[command(flatten)]
		on: message::On,
		/// Your vote. The other one takes it back.
		direction: Direction,
		/// For a paragraph, the article that has it.
		#[arg(long, value_name = "ID")]
		article: Option<MessageId>,
	},
	/// Repost something to a group, which is a vote for it there.
	Repost {
		/// The group's id, or @HANDLE for your personal one.
		group: String,
		#[command(flatten)]
		on: message::On,
	},
	/// Create a group.
	Create {
		#[command(flatten)]
		settings: Choices,
		/// Your name in it.
		#[arg(long)]
		nickname: String,
		/// Your weight in it. Nobody can ever have more.
		#[arg(long, default_value_t = 10)]
		weight: i32,
	},
	/// Join a public or moderated group.
	Join(Naming),
	/// Change your nickname.
	Rename(Naming),
	/// Leave a group. A weight of 0 or below stays.
	Leave {
		/// The group.
		group: u64,
	},
	/// Add a member, with no more weight than you have.
	Add {
		#[command(flatten)]
		seat: Weighing,
		/// Their name in the group.
		nickname: String,
	},
	/// Give a lighter member another weight.
	Weigh(Weighing),
	/// Remove a lighter member.
	Remove {
		/// The group.
		group: u64,
		/// A handle or an address.
		member: String,
	},
	/// Consent to an unlisted group's being listed.
	Consent {
		/// The group.
		group: u64,
		/// Withdraw your consent instead.
		#[arg(long)]
		withdraw: bool,
	},
	/// Replace all of a group's settings, as one of its heaviest members.
	Configure {
		/// The group.
		group: u64,
		#[command(flatten)]
		settings: Choices,
	},
	/// Close a group for good, as one of its heaviest members.
	Close {
		/// The group.
		group: u64,
		/// The group that its readers should follow instead.
		#[arg(long, value_name = "GROUP")]
		successor: Option<u64>,
	},
}

#[derive(Args)]
pub struct Reading {
	/// The group's id, or @HANDLE for a personal one.
	group: String,
	#[command(flatten)]
	pages: Pages,
}

#[derive(Args)]
pub struct Naming {
	/// The group.
	group: u64,
	/// Your name in it.
	nickname: String,
}

#[derive(Args)]
pub struct Weighing {
	/// The group.
	group: u64,
	/// A handle or an address.
	member: String,
	/// At 0 they may post and have no say. Below 0 their items do not show.
	#[arg(allow_negative_numbers = true)]
	weight: i32,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Direction {
	Up,
	Down,
}

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
	/// Anyone may join, and has a say.
	Public,
	/// Anyone may join and post. Those who are given weight decide what stops showing.
	Moderated,
	/// Only those who are added take part, and only what they vote for shows.
	ReadOnly,
}

#[derive(Args)]
pub struct Choices {
	/// The group's name.
	name: String,
	/// Who may join.
	#[arg(long, default_value = "public")]
	kind: Kind,
	/// The score of an item on which nobody has voted. By default 1, and always 0 in a read-only group.
	#[arg(long, value_name = "SCORE", allow_negative_numbers = true)]
	default_score: Option<i32>,
	/// The weight of those who join a public group. By default 1.
	#[arg(long, value_name = "WEIGHT")]
	joining_weight: Option<i32>,
	/// Keep it out of lists, so that it is found only by its id.
	#[arg(long)]
	unlisted: bool,
	/// The subject under which it is found.
	#[arg(long, conflicts_with = "unlisted")]
	subject: Option<String>,
}

impl Choices {
	fn settings(self) -> Result<Settings> {
		let default_score = self.default_score.unwrap_or(1);
		let kind = match (self.kind, self.joining_weight, self.default_score) {
			(Kind::Public, weight, _) => {
				GroupKind::Public { weight: weight.unwrap_or(1), default_score }
			}
			(Kind::Moderated, None | Some(0), _) => GroupKind::Moderated { default_score },
			(Kind::ReadOnly, None, None | Some(0)) => GroupKind::ReadOnly,
			_ => bail!(
				"only a public group has a joining weight, and a read-only one has no default score"
			),
		};
		Ok(Settings { name: self.name, kind, listed: !self.unlisted, subject: self.subject })
	}
}

fn summary(it: &Group) -> String {
	let mut notes = vec![
		it.kind.clone(),
		format!("default score {}", it.default_score),
		format!("members: {}", it.members),
	];
	notes.extend(it.subject.as_deref().map(|subject| format!("under {}", line(subject))));
	notes.extend(it.closed.then(|| "closed".into()));
	notes.extend(it.successor.map(|group| format!("followed by {group}")));
	format!(
		"{:>4}  {} ({})",
		it.id.map(|id| id.to_string()).unwrap_or_default(),
		line(&it.name),
		notes.join("; ")
	)
}

pub fn explanation(it: &Score) -> String {
	let votes = it.votes.iter().map(|vote| {
		format!(
			"\n    {}, of weight {}, votes {:+}",
			vote.member.handle,
			vote.weight,
			vote.sum.signum()
		)
	});
	let fate = match it {
		Score { blacklisted: true, .. } => "does not show, because its author's weight is negative",
		_ if it.verdict.shows => "shows",
		_ => "does not show",
	};
	format!(
		"Score {}: it {fate}\n    it starts from {}{}",
		it.verdict.score,
		it.base,
		votes.collect::<String>()
	)
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		let done = async |name: &str, arguments: Value| {
			Ok::<_, anyhow::Error>(session.send(name, arguments).await?.said("Done"))
		};
		let route = async |group: &str, rest: &str| {
			Ok::<_, anyhow::Error>(format!("/groups/{}{rest}", session.group(group).await?.1))
		};
		let say = async |group: &str, context, activity| {
			Speaker::new(session)
				.await?
				.to(Some(session.group(group).await?.0), context)
				.say(activity)
				.await
		};
		match self {
			Self::List { subject, pages } => Ok(Report::page(
				&session.get("/groups", &pages.and("subject", subject)).await?,
				summary,
			)),
			Self::Show(Reading { group, pages }) => {
				let it: Group = session.get(&route(&group, "").await?, &[]).await?;
				let seat = |it: &Seat| {
					format!(
						"{:>6}  {} ({})",
						it.weight,
						it.nickname.as_deref().map_or("has left".into(), line),
						it.member.handle
					)
				};
				let seats = session.get(&route(&group, "/members").await?, &pages.query()).await?;
				Ok(Report::page(&seats, seat).under(summary(&it).trim()).with("group", it))
			}
			Self::Items(Reading { group, pages }) => Ok(Report::page(
				&session.get(&route(&group, "/items").await?, &pages.query()).await?,
				search::show,
			)),
			Self::Score { group, on } => {
				let it: Score = session
					.get(&route(&group, "/score").await?, &[("target", on.target.to_string())])
					.await?;
				Ok(Report::new(&it, explanation(&it)))
			}
			Self::Vote { group, on, direction, article } => {
				if let (Target::Message(id), None) = (on.target, article) {
					let signed: Signed = session.get(&format!("/messages/{id}"), &[]).await?;
					anyhow::ensure!(
						signed.message["object"]["type"] != "Paragraph",
						"a vote on a paragraph needs --article"
					);
				}
				let vote =
					if let Direction::Up = direction { Activity::Like } else { Activity::Dislike };
				say(&group, article, vote(on.target)).await
			}
			Self::Repost { group, on } => say(&group, None, Activity::Announce(on.target)).await,
			Self::Create { settings, nickname, weight } => {
				let group = json!({"settings": settings.settings()?, "nickname": nickname, "weight": weight});
				Ok(session
					.send_here("Groups.create", group)
					.await?
					.made("Created", "group", "Created"))
			}
			Self::Join(Naming { group, nickname }) => {
				done("Groups.join", json!({"group": group, "nickname": nickname})).await
			}
			Self::Rename(Naming { group, nickname }) => {
				done("Groups.rename", json!({"group": group, "nickname": nickname})).await
			}
			Self::Leave { group } => done("Groups.leave", json!({"group": group})).await,
			Self::Add { seat: Weighing { group, member, weight }, nickname } => {
				let account = session.account(&member).await?;
				done(
					"Groups.add_member",
					json!({"group": group, "account": account, "nickname": nickname, "weight": weight}),
				)
				.await
			}
			Self::Weigh(Weighing { group, member, weight }) => {
				done(
					"Groups.set_weight",
					json!({"group": group, "account": session.account(&member).await?, "weight": weight}),
				)
				.await
			}
			Self::Remove { group, member } => {
				done(
					"Groups.remove_member",
					json!({"group": group, "account": session.account(&member).await?}),
				)
				.await
			}
			Self::Consent { group, withdraw } => {
				done("Groups.consent", json!({"group": group, "consents": !withdraw})).await
			}
			Self::Configure { group, settings } => {
				done(
					"Groups.set_settings",
					json!({"group": group, "settings": settings.settings()?}),
				)
				.await
			}
			Self::Close { group, successor } => {
				done("Groups.close", json!({"group": group, "successor": successor})).await
			}
		}
	}
}

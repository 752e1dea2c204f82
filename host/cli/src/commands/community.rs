//! `moot community`

use super::*;
use crate::allowances::Allowances;

#[derive(Subcommand)]
pub enum Command {
	/// List the communities.
	List(Pages),
	/// Show the community, with its parameters and rules.
	Show,
	/// Print the community's parameters, in the form that --params and set-params read.
	Params,
	/// Found a community. You are its first member, and hold its three offices.
	Found(Founding),
	/// Join a community whose enrolment is open.
	Join {
		/// Your name there: 3 to 32 of a-z, 0-9, _ and -.
		handle: String,
	},
	/// Give up your membership, power and offices.
	Leave,
	/// Give tokens to the pot that pays members' fees.
	Fund {
		/// In MOOT.
		amount: Tokens,
	},
	/// List the members.
	Members(Pages),
	/// List the officers.
	Officers,
	/// List the pending changes of power.
	Changes(Pages),
	/// List the decisions that wait for more approvals.
	Approvals(Pages),
	/// Show what is left of your free calls, and of what the pot spends on you.
	Allowances {
		/// Another member's, by handle or address.
		member: Option<String>,
	},
}

#[derive(Args)]
pub struct Founding {
	/// The community's name.
	name: String,
	/// Your name there: 3 to 32 of a-z, 0-9, _ and -.
	#[arg(long)]
	handle: String,
	/// Another first member, with a power of 1. Repeat it for more.
	#[arg(long = "member", value_name = "HANDLE=ADDRESS")]
	members: Vec<String>,
	/// Let anyone join, with speech and no vote.
	#[arg(long, conflicts_with = "params")]
	open: bool,
	/// Take the parameters from this JSON file. By default those for a club: 3 days to vote, a delay of 7.
	#[arg(long, value_name = "FILE")]
	params: Option<PathBuf>,
}

impl Founding {
	fn params(&self) -> Result<Value> {
		const DAY: u32 = 14_400;
		let office = |seats| json!({"seats": seats, "rule": "One", "term": null});
		let needs = |quorum, approval| json!({"quorum": quorum, "approval": approval});
		let (one, ten) = ("1".parse::<Tokens>().ok(), "10".parse::<Tokens>().ok());
		let club = json!({
			"votingPeriod": 3 * DAY,
			"delayPeriod": 7 * DAY,
			"enrolment": if self.open { "Open" } else { "Gated" },
			"newMemberPower": {"Fixed": 1},
			"admittors": office(2),
			"enforcers": office(1),
			"thresholds": {"offices": needs(40, 50), "rules": needs(40, 50), "parameters": needs(60, 66)},
			"sponsorship": {"perAccount": one, "dailyTotal": ten, "powerlessShare": 20},
		});
		self.params.as_deref().map_or(Ok(club), input::read_json)
	}

	async fn run(self, session: &Session) -> Result<Report> {
		let (params, own) = (self.params()?, session.identity()?.account());
		let mut members = vec![json!({"account": own, "handle": self.handle, "power": 1})];
		for member in &self.members {
			let (handle, address) =
				member.split_once('=').context("--member takes HANDLE=ADDRESS")?;
			members.push(
				json!({"account": session.account(address).await?, "handle": handle, "power": 1}),
			);
		}
		let seated =
			[("Lead", "lead"), ("Admittor", "admittors"), ("Enforcer", "enforcers")].into_iter();
		let officers: Value = seated
			.filter(|(_, field)| params[field]["seats"] != 0)
			.map(|(office, _)| json!([office, own]))
			.collect();
		let founding =
			json!({"name": self.name, "params": params, "members": members, "officers": officers});
		Ok(session.send("Community.found", founding).await?.made("Founded", "community", "Founded"))
	}
}

fn summary(it: &Community) -> String {
	format!("{:>4}  {} (members: {})", it.id, line(&it.name), it.members)
}

fn member(it: &Member) -> String {
	let marks = [it.departed.then_some("departed"), it.ban.as_ref().map(|_| "banned")];
	let notes =
		Vec::from_iter(it.offices.iter().map(String::as_str).chain(marks.into_iter().flatten()));
	format!("{}  power {}  {}  {}", it.account, it.power, it.handle, notes.join(", "))
		.trim_end()
		.into()
}

fn change(it: &Change) -> String {
	let due = it.deadline.map(|block| format!(" in block {block}")).unwrap_or_default();
	format!(
		"{}: {} from power {} to {}{due} ({})",
		it.member.handle, it.kind, it.present_power, it.power, it.status
	)
}

fn approval(it: &Decision) -> String {
	let approvers = Vec::from_iter(it.approvers.iter().map(|officer| officer.handle.as_str()));
	format!(
		"{}\n    approved by {}, until block {}",
		sentences::decision(&it.decision, it.member.as_slice()),
		approvers.join(", "),
		it.block
	)
}

fn allowances(it: &Allowances) -> String {
	let lines = [
		Some(format!("Free calls left today: {}", it.calls)),
		it.decisions.map(|count| format!("Free decisions left today, as an officer: {count}")),
		it.bytes.map(|count| format!("Bytes left this week for long free calls: {count}")),
		Some(format!("Left today from the pot: {}", tokens(&it.sponsorship))),
	];
	Vec::from_iter(lines.into_iter().flatten()).join("\n")
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		Ok(match self {
			Self::List(pages) => Report::page(
				&session.client().await?.get_global("/api/v1/communities", &pages.query()).await?,
				summary,
			),
			Self::Show => {
				let it: Community = session.get("", &[]).await?;
				let rules = it.rules.as_ref().map(|rules| {
					format!("Rules, version {}:\n{}", rules.version, block(&rules.text))
				});
				let text = format!(
					"{}\nParameters:\n{}{}",
					summary(&it).trim(),
					block(&format!("{:#}", it.params)),
					rules.unwrap_or_default()
				);
				Report::new(it, text)
			}
			Self::Params => {
				let view = session
					.state()
					.await?
					.ask("CommunityApi", "community", &[json!(session.community().await?)])
					.await?;
				Report::plain(format!(
					"{:#}",
					view.get("params").context("There is no such community.")?
				))
			}
			Self::Found(founding) => founding.run(session).await?,
			Self::Join { handle } => {
				// A returning member keeps the key that they had.
				let identity = session.identity()?;
				let asked = [json!(session.community().await?), json!(identity.account())];
				let is_new =
					session.state().await?.ask("CommunityApi", "member", &asked).await?.is_null();
				let key = identity.first_message_key().filter(|_| is_new);
				session
					.send_here("Community.join", json!({"handle": handle, "key": key}))
					.await?
					.said(format!("Joined as {handle}"))
			}
			Self::Leave => session.send_here("Community.leave", json!({})).await?.said("Left"),
			Self::Fund { amount } => session
				.send_here("Community.fund", json!({"amount": amount}))
				.await?
				.said("Funded the pot"),
			Self::Members(pages) => {
				Report::page(&session.get("/members", &pages.query()).await?, member)
			}
			Self::Officers => Report::page(&session.get("/offices", &[]).await?, |it: &Term| {
				let ends =
					it.ends.map(|block| format!(", until block {block}")).unwrap_or_default();
				format!("{:<9} {}{ends}", it.office, it.member.handle)
			}),
			Self::Changes(pages) => {
				Report::page(&session.get("/changes", &pages.query()).await?, change)
			}
			Self::Approvals(pages) => {
				Report::page(&session.get("/approvals", &pages.query()).await?, approval)
			}
			Self::Allowances { member: name } => {
				let account = match name {
					Some(name) => session.account(&name).await?,
					None => session.identity()?.account(),
				};
				let left =
					Allowances::of(&session.state().await?, session.community().await?, account)
						.await?
						.with_context(|| format!("{account} is not a member of this community"))?;
				Report::new(&left, allowances(&left))
			}
		})
	}
}

//! `moot ballot`

use super::*;

#[derive(Subcommand)]
pub enum Command {
	/// List the ballots, newest first.
	List(Pages),
	/// Show a ballot, with its votes.
	Show {
		/// The ballot.
		ballot: u64,
		#[command(flatten)]
		pages: Pages,
	},
	/// Open a ballot on a motion. Opening is not a vote.
	Open {
		#[command(subcommand)]
		motion: Motion,
		/// Your reasons, for everyone to read.
		#[arg(long, global = true, value_name = "TEXT")]
		rationale: Option<String>,
		/// Read your reasons from this file, or - for standard input.
		#[arg(long, global = true, value_name = "FILE", conflicts_with = "rationale")]
		rationale_file: Option<PathBuf>,
	},
	/// Vote, or change your vote. A vote that decides a recall also closes it.
	Vote {
		/// The ballot.
		ballot: u64,
		/// Your answer.
		#[arg(ignore_case = true)]
		vote: Answer,
	},
	/// Close a ballot that has ended, or whose ayes no further vote can outweigh.
	Close {
		/// The ballot.
		ballot: u64,
	},
	/// Withdraw your ballot, until another member has voted. A recall cannot be withdrawn.
	Withdraw {
		/// The ballot.
		ballot: u64,
	},
}

#[derive(Clone, Copy, Serialize, ValueEnum)]
pub enum Answer {
	Aye,
	Nay,
	Abstain,
}

#[derive(Clone, Copy, Serialize, ValueEnum)]
pub enum Office {
	Admittor,
	Enforcer,
	Lead,
}

#[derive(Args)]
pub struct Removal {
	/// The office.
	#[arg(ignore_case = true)]
	office: Office,
	/// The officers, by handle or address.
	#[arg(required = true)]
	officers: Vec<String>,
	/// Who takes a seat that this frees. Repeat it for more.
	#[arg(long = "successor", value_name = "MEMBER")]
	successors: Vec<String>,
}

#[derive(Subcommand)]
pub enum Motion {
	/// Seat a member in an office.
	Elect {
		/// The office.
		#[arg(ignore_case = true)]
		office: Office,
		/// A handle or an address.
		member: String,
	},
	/// Remove officers without cause. Their pending changes go on.
	Remove(Removal),
	/// Remove officers for cause, which holds and then suspends their pending changes.
	Recall(Removal),
	/// Replace the written rules.
	SetRules(Text),
	/// Replace the parameters.
	SetParams {
		/// A JSON file, as `moot community params` prints one.
		file: PathBuf,
	},
	/// Give a member this power at once.
	SetPower {
		/// A handle or an address.
		member: String,
		/// The power.
		power: u32,
	},
	/// Pay from the pot.
	Spend {
		/// A handle or an address.
		to: String,
		/// In MOOT.
		amount: Tokens,
	},
	/// Take an officer's decision as a community.
	#[command(subcommand)]
	Decide(decide::Choice),
}

impl Removal {
	async fn resolve(self, session: &Session, for_cause: bool) -> Result<Value> {
		let mut lists = [Vec::new(), Vec::new()];
		for (names, accounts) in [self.officers, self.successors].into_iter().zip(&mut lists) {
			for name in names {
				accounts.push(session.account(&name).await?);
			}
		}
		Ok(
			json!({"Remove": {"office": self.office, "accounts": lists[0], "forCause": for_cause, "successors": lists[1]}}),
		)
	}
}

impl Motion {
	async fn resolve(self, session: &Session) -> Result<Value> {
		Ok(match self {
			Self::Elect { office, member } => {
				json!({"Elect": {"office": office, "account": session.account(&member).await?}})
			}
			Self::Remove(removal) => removal.resolve(session, false).await?,
			Self::Recall(removal) => removal.resolve(session, true).await?,
			Self::SetRules(text) => json!({"SetRules": text.read()?}),
			Self::SetParams { file } => json!({"SetParams": input::read_json::<Value>(&file)?}),
			Self::SetPower { member, power } => {
				json!({"SetPower": {"account": session.account(&member).await?, "power": power}})
			}
			Self::Spend { to, amount } => {
				json!({"Spend": {"to": session.account(&to).await?, "amount": amount}})
			}
			Self::Decide(choice) => json!({"Decide": choice.resolve(session).await?}),
		})
	}
}

fn summary(it: &Ballot) -> String {
	let quorum = (u128::from(it.total_power) * u128::from(it.threshold.quorum)).div_ceil(100);
	let failure =
		it.failure.as_ref().map(|sentence| format!("\n    {sentence}")).unwrap_or_default();
	let state = match it.closed_early {
		Some(block) if it.withdrawn => format!("Withdrawn in block {block}"),
		Some(block) => format!("{}, closed early in block {block}", it.status),
		None => format!("{}, ending at block {}", it.status, it.ends),
	};
	format!(
		"Ballot {}, by {}: {state}\n    {}\n    Ayes {} of the {quorum} needed, nays {}, abstentions {}{failure}",
		it.id,
		it.proposer.handle,
		sentences::motion(&it.motion, &it.named),
		it.ayes,
		it.nays,
		it.abstentions,
	)
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		Ok(match self {
			Self::List(pages) => {
				Report::page(&session.get("/ballots", &pages.query()).await?, summary)
			}
			Self::Show { ballot, pages } => {
				let mut client = session.client().await?;
				let it: Ballot = client.get(&format!("/ballots/{ballot}"), &[]).await?;
				let votes = client.get(&format!("/ballots/{ballot}/votes"), &pages.query()).await?;
				let heading =
					format!("{}\nRationale:\n{}Votes:", summary(&it), block(&it.rationale));
				let vote = |it: &Vote| {
					format!("    {:<8}{} (power {})", it.vote, it.member.handle, it.power)
				};
				Report::page(&votes, vote).under(&heading).with("ballot", it)
			}
			Self::Open { motion, rationale, rationale_file } => {
				let rationale = match (rationale, rationale_file) {
					(Some(text), _) => text,
					(_, Some(file)) => input::read(&file)?,
					_ => bail!("a ballot needs --rationale or --rationale-file"),
				};
				let ballot =
					json!({"motion": motion.resolve(session).await?, "rationale": rationale});
				session.send_here("Governance.open", ballot).await?.made(
					"BallotOpened",
					"ballot",
					"Opened",
				)
			}
			Self::Vote { ballot, vote } => {
				let sent = session
					.send("Governance.vote", json!({"ballot": ballot, "vote": vote}))
					.await?;
				closing::after_vote(session, ballot, sent.said("Voted")).await
			}
			Self::Close { ballot } => closing::close(session, ballot).await?,
			Self::Withdraw { ballot } => closing::withdraw(session, ballot).await?,
		})
	}
}

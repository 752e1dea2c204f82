//! `moot stake`

use super::*;
use crate::session::web_address;
use moot_protocol::{Key, events::Amount, receipt};
use primitive_types::U256;
use serde::Deserialize;

#[derive(Subcommand)]
pub enum Command {
	/// List the hosts, bots and validators that can be staked on.
	List,
	/// Register a subject that you own.
	#[command(subcommand)]
	Register(Kind),
	/// Stake on a subject.
	Deposit {
		/// The subject.
		subject: u64,
		/// In MOOT.
		amount: Tokens,
	},
	/// Start the withdrawal delay for your stake on a subject.
	Unbond {
		/// The subject.
		subject: u64,
		/// In MOOT. By default all.
		amount: Option<Tokens>,
	},
	/// Take out what has unbonded.
	Withdraw {
		/// The subject.
		subject: u64,
	},
}

#[derive(Subcommand)]
pub enum Kind {
	/// A host, which clients then find on the chain.
	Host {
		/// Where people reach it.
		#[arg(value_parser = web_address)]
		url: String,
		/// Its public key, as it prints it when it starts. This can never be changed.
		host_key: Key,
	},
	/// A bot.
	Bot {
		/// What it says of itself.
		metadata: Option<String>,
	},
	/// A validator.
	Validator {
		/// What it says of itself.
		metadata: Option<String>,
	},
}

fn summary(view: &Value) -> String {
	let (text, it) =
		(|value: &Value| value.as_str().unwrap_or_default().to_owned(), &view["subject"]);
	let [active, unbonding] =
		["active", "unbonding"].map(|pool| tokens(&text(&it[pool]["balance"])));
	let frozen = if it["freezes"] == 0 { "" } else { ", frozen" };
	format!(
		"{:>4}  {:<9} {active}, {unbonding} unbonding{frozen}  {}",
		view["id"].to_string(),
		text(&it["kind"]),
		line(&text(&view["metadata"]))
	)
}

/// The shares that are worth `amount`, rounded down.
async fn shares(session: &Session, subject: u64, amount: Option<Tokens>) -> Result<u128> {
	let asked = [json!(subject), json!(session.identity()?.account())];
	let position = session.state().await?.ask("StakeApi", "position", &asked).await?;
	let [Ok(Amount(shares)), Ok(Amount(active))] =
		["shares", "active"].map(|field| Amount::deserialize(&position[field]))
	else {
		bail!("You have no stake on this subject.");
	};
	match amount {
		Some(Tokens(amount)) if amount > active => {
			bail!("You have only {} staked on this subject.", tokens(&active.to_string()))
		}
		Some(Tokens(amount)) if amount < active => {
			Ok((U256::from(shares) * U256::from(amount) / U256::from(active)).low_u128())
		}
		_ => Ok(shares),
	}
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		Ok(match self {
			Self::List => Report::page(
				&Page {
					items: session.state().await?.ask_all("StakeApi", "subjects", &[]).await?,
					next: None,
				},
				summary,
			),
			Self::Register(kind) => {
				let (kind, metadata) = match kind {
					Kind::Host { url, host_key } => {
						("Host", Some(receipt::listing(&host_key, &url)))
					}
					Kind::Bot { metadata } => ("Bot", metadata),
					Kind::Validator { metadata } => ("Validator", metadata),
				};
				let subject = json!({"kind": kind, "metadata": metadata.unwrap_or_default()});
				session.send("Stake.register", subject).await?.made(
					"Registered",
					"subject",
					"Registered",
				)
			}
			Self::Deposit { subject, amount } => session
				.send("Stake.deposit", json!({"subject": subject, "amount": amount}))
				.await?
				.said("Staked"),
			Self::Unbond { subject, amount } => {
				let shares = shares(session, subject, amount).await?.to_string();
				let sent = session
					.send("Stake.unbond", json!({"subject": subject, "shares": shares}))
					.await?;
				sent.said(format!(
					"Unbonding until block {}",
					sent.event("Unbonded")["withdrawableAt"]
				))
			}
			Self::Withdraw { subject } => {
				let sent = session.send("Stake.withdraw", json!({"subject": subject})).await?;
				sent.said(format!(
					"Withdrew {}",
					tokens(sent.event("Withdrawn")["amount"].as_str().unwrap_or_default())
				))
			}
		})
	}
}

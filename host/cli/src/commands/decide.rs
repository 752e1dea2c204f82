//! `moot decide`

use super::*;
use moot_protocol::Key;

#[derive(Args)]
pub struct Command {
	#[command(subcommand)]
	decision: Choice,
	/// Withdraw your approval of it instead.
	#[arg(long, global = true)]
	retract: bool,
}

#[derive(Args)]
pub struct Who {
	/// A handle or an address.
	member: String,
}

#[derive(Args)]
pub struct What {
	/// A message's id, a thread's id, THREAD/POSITION, or a URN.
	#[arg(value_parser = input::target)]
	content: Target,
}

#[derive(Subcommand)]
pub enum Choice {
	/// Admit someone. They may speak at once, and vote after the delay.
	Admit {
		/// Their address.
		account: String,
		/// Their name in the community.
		handle: String,
		/// Their voting power.
		#[arg(long, default_value_t = 1)]
		power: u32,
		/// Their public message key, as `moot key show` prints it.
		#[arg(long, value_name = "KEY")]
		message_key: Option<Key>,
	},
	/// Raise a member's power, after the delay.
	Grant {
		#[command(flatten)]
		who: Who,
		/// The power that they are to have.
		power: u32,
	},
	/// Remove a new member at once.
	Expel(Who),
	/// Silence a member, and hide all that they wrote. They lose their vote after the delay.
	Ban {
		#[command(flatten)]
		who: Who,
		/// Why, for everyone to read.
		reason: String,
	},
	/// Confirm a ban that a recall has suspended.
	Disenfranchise(Who),
	/// Let a banned member speak again.
	Unban(Who),
	/// Have hosts stop serving a message, a thread or a post.
	BanContent(What),
	/// Have them serve it again.
	UnbanContent(What),
}

impl Choice {
	/// The decision, as the chain takes it.
	pub async fn resolve(self, session: &Session) -> Result<Value> {
		let of = async |Who { member }| session.account(&member).await;
		let named =
			|What { content }| content.content().context("that names a member, and not content");
		Ok(match self {
			Self::Admit { account, handle, power, message_key } => {
				json!({"Admit": {"account": session.account(&account).await?, "handle": handle, "power": power, "key": message_key}})
			}
			Self::Grant { who, power } => {
				json!({"Grant": {"account": of(who).await?, "power": power}})
			}
			Self::Expel(who) => json!({"Expel": {"account": of(who).await?}}),
			Self::Ban { who, reason } => {
				json!({"Ban": {"account": of(who).await?, "reason": reason}})
			}
			Self::Disenfranchise(who) => json!({"Disenfranchise": {"account": of(who).await?}}),
			Self::Unban(who) => json!({"Unban": {"account": of(who).await?}}),
			Self::BanContent(what) => json!({"BanContent": {"content": named(what)?}}),
			Self::UnbanContent(what) => json!({"UnbanContent": {"content": named(what)?}}),
		})
	}
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		let arguments = json!({"decision": self.decision.resolve(session).await?});
		if self.retract {
			return Ok(session
				.send_here("Community.retract", arguments)
				.await?
				.said("Withdrew the approval"));
		}
		let sent = session.send_here("Community.decide", arguments).await?;
		let is_taken = !sent.event("DecisionTaken").is_null();
		Ok(sent
			.said(if is_taken {
				"The decision was taken"
			} else {
				"Approved, and waiting for other officers"
			})
			.with("taken", is_taken))
	}
}

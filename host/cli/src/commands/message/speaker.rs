//! Signing and sending as one member: their key, their place in their sequence, and their journal.

use crate::{commands::*, journal::Journal, keys::Identity, output};
use anyhow::ensure;
use moot_client::{Client, Error};
use moot_protocol::{
	Activity, CommunityId, Hash, Key, Message, MessageId, SigningKey, Statement, proof,
};
use serde::Deserialize;
use std::time::Duration;

/// No host acknowledged a message, and one may have it all the same.
#[derive(Debug, thiserror::Error)]
#[error("no host acknowledged the message. It is kept: `moot message resend` sends it again")]
pub struct Unsettled;

/// A member, as the chain has them.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct OnChain {
	departed: bool,
	banned: bool,
	key: Option<Key>,
	retired_keys: Vec<MessageKey>,
}

/// A sequence number, and the id of the message that has it.
type Last = (u64, Option<MessageId>);

pub struct Speaker<'a> {
	session: &'a Session,
	identity: Identity,
	chain: Hash,
	community: CommunityId,
	member: OnChain,
	client: Client,
	journal: Journal,
	audience: Option<Target>,
	context: Option<MessageId>,
	/// Once it is prepared: the key that signs, and the last message.
	pen: Option<(SigningKey, Last)>,
	unsent: Vec<Message>,
}

impl<'a> Speaker<'a> {
	pub async fn new(session: &'a Session) -> Result<Self> {
		let (identity, chain, community) =
			(session.identity()?, session.node().await?.genesis, session.community().await?);
		let journal = Journal::open(&session.home()?, chain, community, identity.account())?;
		let view = session
			.state()
			.await?
			.ask("CommunityApi", "member", &[json!(community), json!(identity.account())])
			.await?;
		let member = Option::<OnChain>::deserialize(view)?.filter(|member| !member.departed);
		let (member, client) = (
			member.context("The account is not a member of this community.")?,
			session.client().await?,
		);
		Ok(Self {
			session,
			identity,
			chain,
			community,
			member,
			client,
			journal,
			audience: None,
			context: None,
			pen: None,
			unsent: Vec::new(),
		})
	}

	/// What it signs from now on goes to this group, and concerns a paragraph of this article.
	pub fn to(self, audience: Option<Target>, context: Option<MessageId>) -> Self {
		Self { audience, context, ..self }
	}

	/// The member's last message, whether it went from here or from another device.
	async fn last(&mut self) -> Result<Last> {
		let path = format!("/members/{}/messages", self.identity.account());
		let page: Page<Signed> = self.client.get(&path, &[("limit", "1".into())]).await?;
		let own = page.items.first().filter(|it| it.author.account == self.identity.account());
		let hosted = own.and_then(|it| Some((it.message["sequence"].as_u64()?, Some(it.id))));
		let kept =
			self.journal.messages()?.next_back().filter(|it| Some(it.key) == self.member.key);
		let retired =
			self.member.retired_keys.last().and_then(|old| Some((old.last_sequence?, None)));
		Ok([hosted, kept.map(|it| (it.statement.sequence, Some(it.id))), retired]
			.into_iter()
			.flatten()
			.max()
			.unwrap_or_default())
	}

	/// The first of the member's keys that comes after all that they have used.
	fn next_key(&self) -> Result<SigningKey> {
		let used = Vec::from_iter(
			self.member.retired_keys.iter().map(|old| old.key).chain(self.member.key),
		);
		let mut keys = Vec::from_iter(self.identity.message_keys());
		let next = keys
			.iter()
			.rposition(|key| used.contains(&proof::public(key)))
			.map_or(0, |last| last + 1);
		keys.drain(next..).next().context("this recovery phrase has no message key left")
	}

	async fn set_key(&self, key: Key, last_sequence: u64) -> Result<Report> {
		let arguments = json!({"key": key, "lastSequence": last_sequence});
		Ok(self
			.session
			.send_here("Community.set_message_key", arguments)
			.await?
			.said("Set a new message key"))
	}

	pub async fn rotate(mut self, last_sequence: Option<u64>) -> Result<Report> {
		let last_sequence = match last_sequence {
			Some(given) => given,
			None => self.last().await?.0,
		};
		self.set_key(proof::public(&self.next_key()?), last_sequence).await
	}

	/// Finds what `sign` needs.
	pub async fn prepare(&mut self) -> Result<()> {
		const FOREIGN: &str = "your message key on the chain was made elsewhere. `moot message rotate-key` replaces it with one of this key's";
		ensure!(!self.member.banned, "The member is banned from speaking in this community.");
		if self.pen.is_none() {
			let key = self.member.key.map_or_else(
				|| self.next_key(),
				|key| self.identity.message_key(key).context(FOREIGN),
			)?;
			self.pen = Some((key, self.last().await?));
		}
		Ok(())
	}

	/// Signs the member's next message, for `send` to send.
	pub fn sign(&mut self, activity: Activity) -> Result<MessageId> {
		let Self { chain, community, audience, context, .. } = *self;
		let (key, last) = self.pen.as_mut().context("there is no key to sign with")?;
		let (author, sequence, published) =
			(self.identity.account(), last.0.saturating_add(1), moot_protocol::now());
		let message = Statement {
			chain,
			community,
			author,
			sequence,
			previous: last.1,
			published,
			audience,
			context,
			activity,
		}
		.sign(key)?;
		let id = message.id;
		*last = (sequence, Some(id));
		self.unsent.push(message);
		Ok(id)
	}

	/// Waits out the rate for a while, where several messages belong together.
	async fn deliver(&mut self, message: &Message, is_patient: bool) -> Result<(), Error> {
		for _ in 0..if is_patient { 60 } else { 0 } {
			match self.client.send(message).await {
				Err(Error::Refused(Problem { status: 429, .. })) => {
					tokio::time::sleep(Duration::from_secs(2)).await
				}
				result => return result,
			}
		}
		self.client.send(message).await
	}

	/// Sends all that was signed, and reports the last.
	pub async fn send(mut self) -> Result<Report> {
		let messages = std::mem::take(&mut self.unsent);
		let last = messages.last().context("there is nothing to send")?;
		if self.member.key.is_none() {
			output::say("Setting your first message key on the chain.");
			self.set_key(last.key, 0).await?;
		}
		// The last goes first: if hosts refuse an article, none of its paragraphs is left behind.
		let mut result = self.deliver(last, messages.len() > 1).await;
		if let Err(refused @ Error::Refused(_)) = result {
			return Err(refused.into());
		}
		self.journal.add(&messages)?;
		for message in &messages[..messages.len() - 1] {
			if result.is_ok() {
				result = self.deliver(message, true).await;
			}
		}
		result.context(Unsettled)?;
		let sent =
			json!({"id": last.id, "sequence": last.statement.sequence, "host": self.client.host()});
		Ok(Report::new(sent, format!("Sent {}", last.id)))
	}

	pub async fn say(mut self, activity: Activity) -> Result<Report> {
		self.prepare().await?;
		self.sign(activity)?;
		self.send().await
	}

	/// Hosts take a message that they have as sent. One that is banned or disowned stays refused.
	pub async fn resend(mut self) -> Result<Report> {
		let (mut sent, mut refused) = (0, 0);
		for message in self.journal.messages()? {
			match self.deliver(&message, true).await {
				Ok(()) => sent += 1,
				Err(Error::Refused(problem)) => {
					output::say(&format!("{}: {}", message.id, problem.detail));
					refused += 1;
				}
				Err(error) => return Err(error.into()),
			}
		}
		ensure!(refused == 0, "{refused} of {} messages were refused", sent + refused);
		Ok(Report::new(json!({"sent": sent}), format!("Messages that a host now has: {sent}")))
	}
}

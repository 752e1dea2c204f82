//! Sending a call, so that it takes effect once, and telling what it did.

use crate::{
	Error, Keypair, Node, Record, Result, Runtime, blocks,
	draft::{Draft, Offer, refusal},
	settle::{Place, settle},
};
use moot_protocol::BlockNumber;
use serde_json::Value;
use std::time::Duration;
use tokio::time::{sleep, timeout};

const PATIENCE: Duration = Duration::from_secs(300);
const PAUSE: Duration = Duration::from_millis(100);
/// How many nonces a call may lose to other calls of its account.
const ATTEMPTS: usize = 20;

/// A call to a pallet.
#[derive(Clone, Debug)]
pub struct Call {
	/// Such as `Forum`.
	pub pallet: String,
	/// Such as `add_post`.
	pub name: String,
	/// An object, with the arguments' names in camel case.
	pub arguments: Value,
}

/// What a call did.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Outcome {
	/// The finalized block that has it.
	pub block: BlockNumber,
	/// Its events, but for those of the system and of balances.
	pub events: Vec<Record>,
}

impl Error {
	/// Once a call is out, no error shows that it will not take effect.
	pub(crate) fn after_sending(self) -> Self {
		match self {
			Self::Unsettled(_) => self,
			other => Self::Unsettled(other.to_string()),
		}
	}
}

impl Node {
	/// Sends a call and waits until it is final. One that would fail is not sent, and costs nothing.
	pub async fn send(&self, signer: &Keypair, call: &Call) -> Result<Outcome> {
		let mut obstacle = String::new();
		for _ in 0..ATTEMPTS {
			let draft = Draft::new(self, signer, call).await?;
			draft.try_out().await?;
			let nonce = self.request("system_accountNextIndex", &draft.account()).await?;
			obstacle = match draft.offer(nonce).await? {
				Offer::Collided(message) => message,
				Offer::Taken(pooled) => {
					let late = |_| Error::Unsettled("it is not final after five minutes".into());
					let settled = timeout(PATIENCE, settle(&draft, nonce, pooled)).await;
					match settled.map_err(late)?.map_err(Error::after_sending)? {
						Some(place) => return self.outcome(place).await,
						None => "other calls of this account keep taking its place".into(),
					}
				}
			};
			sleep(PAUSE).await;
		}
		Err(refusal(&obstacle))
	}

	async fn events_of(&self, place: &Place) -> Result<Vec<Record>> {
		let runtime = Runtime::at(self, self.header(place.hash).await?.parent_hash).await?;
		let fetched = blocks::fetch(self.clone(), place.block, place.hash).await?;
		runtime.events(&fetched.events, |extrinsic, _, _| extrinsic == Some(place.index))
	}

	async fn outcome(&self, place: Place) -> Result<Outcome> {
		let mut events = self.events_of(&place).await.map_err(Error::after_sending)?;
		if let Some(failure) = events.iter().find(|event| event.name == "ExtrinsicFailed") {
			return Err(Error::Refused(
				failure.fields["dispatchError"].as_str().unwrap_or_default().into(),
			));
		}
		events.retain(|event| !["System", "Balances"].contains(&event.pallet.as_str()));
		Ok(Outcome { block: place.block, events })
	}
}

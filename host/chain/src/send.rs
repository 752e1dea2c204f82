//! Signing a call, sending it, and waiting until it is final.

use crate::{Error, Keypair, Node, Record, Result, Runtime, State, blocks, missing, node::to_hex};
use moot_protocol::{Account, BlockNumber, Hash};
use serde_json::{Value, json};
use std::{sync::Arc, time::Duration};
use subxt::{
	OnlineClient, SubstrateConfig, backend::LegacyBackend, config::SubstrateExtrinsicParamsBuilder,
	rpcs::client::RpcSubscription, utils::H256,
};
use tokio::time::{sleep, timeout};

/// The blocks for which a transaction is valid.
const LIFETIME: u64 = 256;
const PATIENCE: Duration = Duration::from_secs(300);
const PAUSE: Duration = Duration::from_millis(100);
/// How often to sign again when another call of the account takes the nonce.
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

fn unreadable(error: impl std::error::Error) -> Error {
	Error::Unreadable(error.to_string())
}

/// Whether the pool's refusal is over if the call is signed again.
fn is_collision(code: i32, message: &str) -> bool {
	(1012..=1014).contains(&code)
		|| ["outdated", "ancient birth"].iter().any(|it| message.contains(it))
}

fn pool_sentence(message: &str) -> String {
	if message.starts_with("Inability to pay") {
		"The account cannot pay the fee, and neither a free call nor the community's pot covers it."
			.into()
	} else {
		format!("The node would not take the call: {message}.")
	}
}

impl Node {
	/// Sends a call and waits until it is final. One that would fail is not sent, and costs nothing.
	pub async fn send(&self, signer: &Keypair, call: &Call) -> Result<Outcome> {
		let account = json!(Account(signer.public_key().0));
		let mut refusal = String::new();
		for _ in 0..ATTEMPTS {
			let state = State::at(self, self.best().await?).await?;
			let bytes = state.runtime.encode_call(&call.pallet, &call.name, &call.arguments)?;
			let trial = state
				.ask_with("FeesApi", "try_call", std::slice::from_ref(&account), &bytes)
				.await?;
			if let Some(sentence) = trial.as_str() {
				return Err(Error::Refused(sentence.into()));
			}
			let nonce =
				self.request("system_accountNextIndex", std::slice::from_ref(&account)).await?;
			let signed = json!(self.sign(&state, signer, bytes, nonce).await?);
			let methods = ["author_submitAndWatchExtrinsic", "author_unwatchExtrinsic"];
			match self.subscribe(methods, std::slice::from_ref(&signed)).await {
				Ok(statuses) => match timeout(PATIENCE, self.settle(statuses, &signed)).await {
					Ok(Ok(Some(outcome))) => return Ok(outcome),
					Ok(Ok(None)) => {
						refusal = "other calls of this account keep taking its place".into()
					}
					Ok(Err(refused @ Error::Refused(_))) => return Err(refused),
					Ok(Err(error)) => return Err(Error::Unsettled(error.to_string())),
					Err(_) => {
						return Err(Error::Unsettled("it is not final after five minutes".into()));
					}
				},
				Err(Error::Rpc { code, message }) if is_collision(code, &message) => {
					refusal = message
				}
				Err(Error::Rpc { message, .. }) => {
					return Err(Error::Refused(pool_sentence(&message)));
				}
				Err(error) => return Err(Error::Unsettled(error.to_string())),
			}
			sleep(PAUSE).await;
		}
		Err(Error::Refused(pool_sentence(&refusal)))
	}

	async fn sign(
		&self,
		state: &State,
		signer: &Keypair,
		call: Vec<u8>,
		nonce: u64,
	) -> Result<String> {
		let backend = LegacyBackend::builder().build(self.rpc.clone());
		let client = OnlineClient::<SubstrateConfig>::from_backend(Arc::new(backend))
			.await
			.map_err(unreadable)?;
		let transactions =
			client.at_block(H256(state.block.0)).await.map_err(unreadable)?.transactions();
		let payload = transactions.from_call_data_bytes(&call).map_err(unreadable)?;
		// Born in a final block, it stays valid on whichever fork wins.
		let (birth, hash) = self.finalized().await?;
		let params = SubstrateExtrinsicParamsBuilder::new().nonce(nonce);
		let params = params.mortal_from_unchecked(LIFETIME, birth.into(), H256(hash.0)).build();
		let mut signable =
			transactions.create_signable_offline(&payload, params).map_err(unreadable)?;
		Ok(to_hex(signable.sign(signer).map_err(unreadable)?.encoded()))
	}

	/// There is no outcome if another transaction with the same nonce has replaced it.
	async fn settle(
		&self,
		mut statuses: RpcSubscription<Value>,
		signed: &Value,
	) -> Result<Option<Outcome>> {
		while let Some(status) = statuses.next().await.transpose()? {
			if status.get("usurped").is_some() {
				return Ok(None);
			}
			if status == "dropped" || status == "invalid" {
				return Err(Error::Unreachable("the node dropped it from its pool".into()));
			}
			let Some(hash) = status.get("inBlock").or(status.get("finalized")) else { continue };
			let hash = serde_json::from_value(hash.clone())?;
			let number = self.header(hash).await?.number()?;
			while self.finalized().await?.0 < number {
				sleep(PAUSE).await;
			}
			if self.hash(number).await? == hash {
				return self.outcome(number, hash, signed).await.map(Some);
			}
		}
		Err(Error::Unreachable("it closed the connection".into()))
	}

	async fn outcome(&self, number: BlockNumber, hash: Hash, signed: &Value) -> Result<Outcome> {
		let body: Value = self.request("chain_getBlock", &[json!(hash)]).await?;
		let index = body["block"]["extrinsics"]
			.as_array()
			.and_then(|all| all.iter().position(|it| it == signed));
		let index = index.ok_or_else(|| missing("such call in its block"))? as u32;
		let runtime = Runtime::at(self, self.header(hash).await?.parent_hash).await?;
		let fetched = blocks::fetch(self.clone(), number, hash).await?;
		let mut events =
			runtime.events(&fetched.events, |extrinsic, _, _| extrinsic == Some(index))?;
		if let Some(failure) = events.iter().find(|event| event.name == "ExtrinsicFailed") {
			return Err(Error::Refused(
				failure.fields["dispatchError"].as_str().unwrap_or_default().into(),
			));
		}
		events.retain(|event| !["System", "Balances"].contains(&event.pallet.as_str()));
		Ok(Outcome { block: number, events })
	}
}

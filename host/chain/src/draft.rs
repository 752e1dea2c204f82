//! Trying a call, signing it, and handing it to a node's pool.

use crate::{Call, Error, Keypair, Node, Result, State, node::to_hex};
use moot_protocol::{Account, BlockNumber, Hash};
use serde_json::{Value, json};
use std::sync::Arc;
use subxt::{
	OnlineClient, SubstrateConfig, backend::LegacyBackend, client::OnlineClientAtBlock,
	config::SubstrateExtrinsicParamsBuilder, rpcs::client::RpcSubscription, utils::H256,
};

/// The blocks for which a transaction is valid.
const LIFETIME: u64 = 256;

const UNPAID: &str =
	"The account cannot pay the fee, and neither a free call nor the community's pot covers it.";

/// A call as the newest block's runtime takes it. It lacks only a nonce and a signature.
pub(crate) struct Draft<'a> {
	pub signer: &'a Keypair,
	pub call: &'a Call,
	pub state: State,
	/// Born in a final block, a transaction stays valid on whichever fork wins.
	pub birth: (BlockNumber, Hash),
	bytes: Vec<u8>,
	client: OnlineClientAtBlock<SubstrateConfig>,
}

/// A transaction that a pool was given.
pub(crate) struct Offered {
	/// Its bytes, as the node writes them.
	pub signed: String,
	/// None if the pool refused it for a reason that passes: mostly that another has the nonce.
	pub statuses: Option<RpcSubscription<Value>>,
}

fn unreadable(error: impl std::error::Error) -> Error {
	Error::Unreadable(error.to_string())
}

fn is_collision(code: i32, message: &str) -> bool {
	(1012..=1014).contains(&code)
		|| ["outdated", "ancient birth"].iter().any(|it| message.contains(it))
}

/// The pool's refusal, as a sentence.
fn refusal(message: &str) -> Error {
	Error::Refused(if message.starts_with("Inability to pay") {
		UNPAID.into()
	} else {
		format!("The node would not take the call: {message}.")
	})
}

impl Error {
	/// Whether the chain refused a call because its signer lacks the tokens for a fee or a deposit.
	pub fn is_lack_of_funds(&self) -> bool {
		matches!(self, Self::Refused(sentence) if sentence == UNPAID || sentence.contains("balance is too low"))
	}
}

impl<'a> Draft<'a> {
	pub async fn new(node: &Node, signer: &'a Keypair, call: &'a Call) -> Result<Self> {
		let state = State::at(node, node.best().await?).await?;
		let bytes = state.runtime.encode_call(&call.pallet, &call.name, &call.arguments)?;
		let backend = LegacyBackend::builder().build(node.rpc.clone());
		let client = OnlineClient::from_backend(Arc::new(backend)).await.map_err(unreadable)?;
		let client = client.at_block(H256(state.block.0)).await.map_err(unreadable)?;
		Ok(Self { signer, call, state, birth: node.finalized().await?, bytes, client })
	}

	/// The signer's account, as the only argument of a request.
	pub fn account(&self) -> [Value; 1] {
		[json!(Account(self.signer.public_key().0))]
	}

	/// Refuses a call that would fail.
	pub async fn try_out(&self) -> Result<()> {
		let trial =
			self.state.ask_with("FeesApi", "try_call", &self.account(), &self.bytes).await?;
		trial.as_str().map_or(Ok(()), |sentence| Err(Error::Refused(sentence.into())))
	}

	pub async fn offer(&self, nonce: u64) -> Result<Offered> {
		let signed = self.sign(nonce)?;
		let methods = ["author_submitAndWatchExtrinsic", "author_unwatchExtrinsic"];
		let statuses = match self.state.node.subscribe(methods, &[json!(signed)]).await {
			Ok(statuses) => Some(statuses),
			Err(Error::Rpc { code, message }) if is_collision(code, &message) => None,
			Err(Error::Rpc { message, .. }) => return Err(refusal(&message)),
			Err(error) => return Err(error.after_sending()),
		};
		Ok(Offered { signed, statuses })
	}

	fn sign(&self, nonce: u64) -> Result<String> {
		let transactions = self.client.transactions();
		let payload = transactions.from_call_data_bytes(&self.bytes).map_err(unreadable)?;
		let (birth, hash) = self.birth;
		let params = SubstrateExtrinsicParamsBuilder::new().nonce(nonce);
		let params = params.mortal_from_unchecked(LIFETIME, birth.into(), H256(hash.0)).build();
		let mut signable =
			transactions.create_signable_offline(&payload, params).map_err(unreadable)?;
		Ok(to_hex(signable.sign(self.signer).map_err(unreadable)?.encoded()))
	}
}

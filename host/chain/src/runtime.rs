//! One runtime's events, errors and APIs.

use crate::{Call, Node, Result, missing};
use codec::{Compact, Decode, Encode};
use moot_protocol::{Account, Hash};
use serde_json::{Value, json};
use std::sync::Arc;
use subxt::{Metadata, events::Phase};

/// What one version of the runtime says of its types.
#[derive(Clone)]
pub struct Runtime {
	pub(crate) metadata: Arc<Metadata>,
}

/// An event.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Record {
	/// Its place among the block's events.
	#[serde(skip)]
	pub index: u32,
	/// Its pallet.
	pub pallet: String,
	/// Its name.
	pub name: String,
	/// Its fields.
	pub fields: Value,
}

/// Splits a name such as `FundsUnavailable` into words.
fn words(name: &str) -> String {
	let spaced = name
		.chars()
		.flat_map(|it| it.is_uppercase().then_some(' ').into_iter().chain(it.to_lowercase()));
	spaced.skip(1).collect()
}

impl Runtime {
	/// The runtime in a block's state, which is the one that runs the next block.
	pub(crate) async fn at(node: &Node, block: Hash) -> Result<Self> {
		let answer = node.call("Metadata_metadata_at_version", &15u32.encode(), block).await?;
		let bytes =
			Option::<Vec<u8>>::decode(&mut &answer[..])?.ok_or_else(|| missing("metadata 15"))?;
		let metadata = Metadata::decode_from(&bytes)?;
		metadata.pallet_by_name("Forum").ok_or_else(|| missing("forum"))?;
		Ok(Self { metadata: Arc::new(metadata) })
	}

	/// Decodes those of a block's events for which `wanted` holds, by their extrinsic, pallet and name.
	pub(crate) fn events(
		&self,
		mut bytes: &[u8],
		wanted: impl Fn(Option<u32>, &str, &str) -> bool,
	) -> Result<Vec<Record>> {
		let (input, mut records) = (&mut bytes, Vec::new());
		let count = if input.is_empty() { 0 } else { Compact::<u32>::decode(input)?.0 };
		for index in 0..count {
			let (phase, pallet, variant) = Decode::decode(input)?;
			let extrinsic =
				if let Phase::ApplyExtrinsic(index) = phase { Some(index) } else { None };
			let pallet = self
				.metadata
				.pallet_by_event_index(pallet)
				.ok_or_else(|| missing("such pallet"))?;
			let event =
				pallet.event_variant_by_index(variant).ok_or_else(|| missing("such event"))?;
			if wanted(extrinsic, pallet.name(), &event.name) {
				let fields = self.decode_fields(&event.fields, input)?;
				records.push(Record {
					index,
					pallet: pallet.name().into(),
					name: event.name.clone(),
					fields,
				});
			} else {
				self.skip_fields(&event.fields, input)?;
			}
			let _topics = Vec::<Hash>::decode(input)?;
		}
		if input.is_empty() {
			Ok(records)
		} else {
			Err(missing("use for the bytes after a block's events"))
		}
	}

	/// The documentation of a pallet's error.
	fn module_sentence(&self, error: &Value) -> Option<String> {
		let pallet =
			self.metadata.pallet_by_error_index(error["index"].as_u64()?.try_into().ok()?)?;
		let variant = pallet.error_variant_by_index(
			u8::from_str_radix(error["error"].as_str()?.get(2..4)?, 16).ok()?,
		)?;
		let lines = Vec::from_iter(
			variant.docs.iter().map(|line| line.trim()).take_while(|line| !line.is_empty()),
		);
		(!lines.is_empty())
			.then(|| lines.join(" "))
			.or(Some(format!("The chain refused: {}.", words(&variant.name))))
	}

	/// A `DispatchError` in words, from its variant's name and fields.
	pub(crate) fn sentence(&self, name: &str, fields: &Value) -> String {
		let known = match (name, fields.as_str()) {
			("Module", _) => self.module_sentence(fields),
			("BadOrigin", _) => Some("This account may not make this call.".into()),
			("Token", Some("FundsUnavailable" | "NotExpendable" | "Frozen"))
			| ("Arithmetic", Some("Underflow")) => Some("The balance is too low.".into()),
			("Token", Some("BelowMinimum")) => {
				Some("The amount is too small to open the account.".into())
			}
			_ => None,
		};
		known.unwrap_or_else(|| {
			format!("The chain refused: {}.", words(fields.as_str().unwrap_or(name)))
		})
	}

	/// The type of a storage item's values.
	pub(crate) fn stored_type(&self, pallet: &str, item: &str) -> Result<u32> {
		let entry = self
			.metadata
			.pallet_by_name(pallet)
			.and_then(|pallet| pallet.storage()?.entry_by_name(item));
		Ok(entry.ok_or_else(|| missing(format!("storage {pallet}.{item}")))?.value_ty())
	}
}

/// The chain's state at one block.
#[derive(Clone)]
pub struct State {
	/// The node that has it.
	pub node: Node,
	/// The block.
	pub block: Hash,
	pub(crate) runtime: Runtime,
}

impl State {
	/// The state after `block`.
	pub async fn at(node: &Node, block: Hash) -> Result<Self> {
		Ok(Self { node: node.clone(), block, runtime: Runtime::at(node, block).await? })
	}

	/// Whether the runtime has a call, such as `Governance`'s `withdraw`.
	pub fn has_call(&self, pallet: &str, name: &str) -> bool {
		let pallet = self.runtime.metadata.pallet_by_name(pallet);
		pallet.is_some_and(|pallet| pallet.call_variant_by_name(name).is_some())
	}

	/// Whether the runtime has an API, such as `AllowancesApi`.
	pub fn has_api(&self, api: &str) -> bool {
		self.runtime.metadata.runtime_api_trait_by_name(api).is_some()
	}

	/// What a call would cost if `signer` sent it, and who would pay: the answer of `FeesApi`'s `quote`.
	pub async fn quote(&self, signer: Account, call: &Call) -> Result<Value> {
		let bytes = self.runtime.encode_call(&call.pallet, &call.name, &call.arguments)?;
		self.ask_with("FeesApi", "quote", &[json!(signer)], &bytes).await
	}

	/// Calls a runtime API, such as `CommunityApi`'s `member`.
	pub async fn ask(&self, api: &str, method: &str, arguments: &[Value]) -> Result<Value> {
		self.ask_with(api, method, arguments, &[]).await
	}

	/// The same, with the last arguments already encoded.
	pub(crate) async fn ask_with(
		&self,
		api: &str,
		method: &str,
		arguments: &[Value],
		rest: &[u8],
	) -> Result<Value> {
		let name = format!("{api}_{method}");
		let found = self
			.runtime
			.metadata
			.runtime_api_trait_by_name(api)
			.and_then(|api| api.method_by_name(method));
		let method = found.ok_or_else(|| missing(format!("API {name}")))?;
		let mut bytes = Vec::new();
		for (input, value) in method.inputs().zip(arguments) {
			self.runtime.encode(input.id, value, &input.name, &mut bytes)?;
		}
		bytes.extend(rest);
		let answer = self.node.call(&name, &bytes, self.block).await?;
		self.runtime.decode(method.output_ty(), &mut &answer[..])
	}

	/// All items of an API that pages. `arguments` are those before the start and the limit.
	pub async fn ask_all(
		&self,
		api: &str,
		method: &str,
		arguments: &[Value],
	) -> Result<Vec<Value>> {
		let (mut items, mut start) = (Vec::new(), Value::Null);
		loop {
			let mut page =
				self.ask(api, method, &[arguments, &[start, 500.into()]].concat()).await?;
			items.append(page["items"].as_array_mut().ok_or_else(|| missing("page"))?);
			start = page["next"].take();
			if start.is_null() {
				return Ok(items);
			}
		}
	}
}

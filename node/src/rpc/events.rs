//! `moot_eventsPart`: a block's events in parts, since no limit on answers holds every block's.

use crate::parts::Client;
use jsonrpsee::{
	Methods, RpcModule,
	core::RegisterMethodError,
	types::{ErrorObject, ErrorObjectOwned, error::INVALID_PARAMS_CODE},
};
use sc_client_api::StorageProvider;
use serde::Serialize;
use sp_core::{Bytes, H256, storage::StorageKey};
use sp_crypto_hashing::twox_128;
use std::sync::Arc;

/// The most bytes in one part. In hex they fit the SDK's default limit on answers, 15 MiB.
const PART_BYTES: usize = 4 << 20;

/// The code with which the SDK's `state_*` methods report a block that is unknown or pruned.
const CLIENT_ERROR_CODE: i32 = 4003;

/// A part of the value of `System.Events`.
#[derive(Clone, Serialize)]
struct Part {
	/// The length of the whole value.
	size: usize,
	/// Its bytes from the offset that was asked for.
	bytes: Bytes,
}

fn part(client: &Client, block: H256, offset: usize) -> Result<Part, ErrorObjectOwned> {
	let refusal = |code, message: String| ErrorObject::owned(code, message, None::<()>);
	let key = StorageKey([twox_128(b"System"), twox_128(b"Events")].concat());
	let stored = client
		.storage(block, &key)
		.map_err(|error| refusal(CLIENT_ERROR_CODE, format!("Client error: {error}")))?;
	let events = stored.map(|data| data.0).unwrap_or_default();
	let size = events.len();
	let rest = events.get(offset..).ok_or_else(|| {
		refusal(
			INVALID_PARAMS_CODE,
			format!("the offset {offset} is past the events' {size} bytes"),
		)
	})?;
	Ok(Part { size, bytes: rest[..rest.len().min(PART_BYTES)].to_vec().into() })
}

/// The method, which takes a block's hash and an offset.
pub fn methods(client: Arc<Client>) -> Result<Methods, RegisterMethodError> {
	let mut module = RpcModule::from_arc(client);
	module.register_blocking_method("moot_eventsPart", |params, client, _| {
		let (block, offset) = params.parse()?;
		part(&client, block, offset)
	})?;
	Ok(module.into())
}

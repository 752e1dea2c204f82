//! The first block has no events. These are the ones that would have led to its state.

use crate::{Result, State, missing};
use moot_protocol::{
	Hash,
	events::{Block, Community, Event, Forum, Slashing, Stake},
};
use serde::de::DeserializeOwned;
use serde_json::Value;
use subxt::ext::frame_decode::storage::encode_storage_key_prefix;

fn read<T: DeserializeOwned>(value: &Value) -> Result<T> {
	Ok(T::deserialize(value)?)
}

async fn community(state: &State, view: &Value, events: &mut Vec<Event>) -> Result<()> {
	let (id, community) = (std::slice::from_ref(&view["id"]), read(&view["id"])?);
	let members = read(&state.ask_all("CommunityApi", "members", id).await?.into())?;
	let (name, params) = (read(&view["name"])?, view["params"].clone());
	events.push(Community::Founded { community, name, params, members }.into());

	let officers = state.ask("CommunityApi", "officers", id).await?;
	events.push(Forum::LeadSet { community, new: read(&officers["lead"])? }.into());
	for (office, list) in [("Admittor", "admittors"), ("Enforcer", "enforcers")] {
		for term in read::<Vec<Value>>(&officers[list])? {
			let (account, ends) = (read(&term["account"])?, read(&term["ends"])?);
			events.push(
				Community::TermStarted { community, office: office.into(), account, ends }.into(),
			);
		}
	}
	Ok(())
}

async fn reasons(state: &State, events: &mut Vec<Event>) -> Result<()> {
	let kind = state.runtime.stored_type("Slashing", "Reasons")?;
	for key in
		state.node.keys(&encode_storage_key_prefix("Slashing", "Reasons"), state.block).await?
	{
		let stored = state.node.storage(&[&key], state.block).await?.concat();
		let name = read(&state.runtime.decode(kind, &mut &stored[..])?["name"])?;
		let reason = Hash(*key.last_chunk().ok_or_else(|| missing("id in a reason's key"))?);
		events.push(Slashing::ReasonSet { reason, name }.into());
	}
	Ok(())
}

pub(crate) async fn block(state: &State) -> Result<Block> {
	let mut events = Vec::new();
	for view in state.ask_all("CommunityApi", "communities", &[]).await? {
		community(state, &view, &mut events).await?;
	}
	for view in state.ask_all("StakeApi", "subjects", &[]).await? {
		let (subject, stored) = (read(&view["id"])?, &view["subject"]);
		let (owner, kind, metadata) =
			(read(&stored["owner"])?, read(&stored["kind"])?, read(&view["metadata"])?);
		events.push(Stake::Registered { subject, owner, kind, metadata }.into());
		events
			.push(Stake::Deposited { subject, amount: read(&stored["active"]["balance"])? }.into());
	}
	reasons(state, &mut events).await?;
	Ok(Block { number: 0, hash: state.block, time: 0, events: (0..).zip(events).collect() })
}

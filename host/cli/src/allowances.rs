//! What a member may still do without tokens, and why a call falls outside that.

use crate::output::tokens;
use anyhow::Result;
use moot_chain::{Call, State};
use moot_protocol::{Account, CommunityId, events::Amount};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// What is left of a member's allowances in one community.
#[derive(Serialize)]
pub struct Allowances {
	/// Free calls today.
	pub calls: u64,
	/// Free decisions today. Version 1 of the runtime takes those from the free calls.
	pub decisions: Option<u64>,
	/// Bytes of long free calls this week. Version 1 of the runtime has no such limit.
	pub bytes: Option<u64>,
	/// What the pot would still spend on the member today, in the smallest unit.
	pub sponsorship: String,
}

impl Allowances {
	/// Nothing for an account that has never been a member.
	pub async fn of(
		state: &State,
		community: CommunityId,
		account: Account,
	) -> Result<Option<Self>> {
		let asked = [json!(community), json!(account)];
		let member = state.ask("CommunityApi", "member", &asked).await?;
		let Some(calls) = member["freeCalls"].as_u64() else { return Ok(None) };
		let further = match state.has_api("AllowancesApi") {
			true => state.ask("AllowancesApi", "allowances", &asked).await?,
			false => Value::Null,
		};
		Ok(Some(Self {
			calls,
			decisions: further["decisions"].as_u64(),
			bytes: further["bytes"].as_u64(),
			sponsorship: member["sponsorship"].as_str().unwrap_or("0").into(),
		}))
	}
}

/// The allowance from which a call can come.
#[derive(Clone, Copy, PartialEq)]
enum Subsidy {
	FreeCall,
	FreeDecision,
	Pot,
}

fn subsidy(call: &Call) -> Option<Subsidy> {
	match (call.pallet.as_str(), call.name.as_str()) {
		("Community", "decide" | "retract") => Some(Subsidy::FreeDecision),
		("Community", "resign" | "leave" | "set_message_key") | ("Governance", _) => {
			Some(Subsidy::FreeCall)
		}
		("Forum" | "Groups", _) => Some(Subsidy::Pot),
		_ => None,
	}
}

/// Why a call that members can make without tokens is its signer's to pay.
pub struct Shortfall {
	/// A sentence.
	pub reason: String,
	/// Whether the signer has an allowance that falls short, rather than none.
	pub is_spent: bool,
}

impl Shortfall {
	fn spent(reason: impl Into<String>) -> Self {
		Self { reason: reason.into(), is_spent: true }
	}

	fn unsponsored(reason: &str) -> Self {
		Self { reason: reason.into(), is_spent: false }
	}
}

/// The community in which a call acts. A category is looked for only in the `selected` one.
async fn community_of(
	state: &State,
	call: &Call,
	selected: CommunityId,
) -> Result<Option<CommunityId>> {
	let argument = |pointer: &str| call.arguments.pointer(pointer).cloned();
	let found = if let Some(community) = argument("/community") {
		community
	} else if let Some(ballot) = argument("/ballot") {
		state.ask("GovernanceApi", "ballot", &[ballot]).await?["ballot"]["community"].clone()
	} else if let Some(group) = argument("/group") {
		state.ask("GroupsApi", "group", &[group]).await?["community"].clone()
	} else if let Some(category) = argument("/category") {
		let asked = [json!(selected), category.clone(), json!(1)];
		let page = state.ask("ForumApi", "categories", &asked).await?;
		return Ok((page["items"][0]["id"] == category).then_some(selected));
	} else if let Some(thread) = argument("/thread").or(argument("/posts/0/0")) {
		state.ask("ForumApi", "thread", &[thread]).await?["thread"]["community"].clone()
	} else {
		Value::Null
	};
	Ok(serde_json::from_value(found)?)
}

fn amount(value: &Value) -> u128 {
	Amount::deserialize(value).unwrap_or_default().0
}

fn free_call_shortfall(subsidy: Subsidy, call: &Call, left: &Allowances) -> Option<Shortfall> {
	let (count, noun) = match (subsidy, left.decisions) {
		(Subsidy::FreeDecision, Some(decisions)) => (decisions, "decisions"),
		_ => (left.calls, "calls"),
	};
	if count == 0 {
		return Some(Shortfall::spent(format!("Your free {noun} for today are used up.")));
	}
	// Only these have arguments of any length.
	let bytes =
		left.bytes.filter(|_| ["open", "decide", "retract"].contains(&call.name.as_str()))?;
	Some(Shortfall::spent(format!(
		"The call is too long to be free: {bytes} bytes are left of your weekly allowance for long calls."
	)))
}

fn pot_shortfall(community: &Value, quote: &Value, left: &Allowances) -> Option<Shortfall> {
	let limits = &community["params"]["sponsorship"];
	if amount(&limits["perAccount"]) == 0 || amount(&limits["dailyTotal"]) == 0 {
		return Some(Shortfall::unsponsored("This community does not sponsor its members."));
	}
	if amount(&community["potFunds"]) == 0 {
		return Some(Shortfall::unsponsored("The community's pot is empty."));
	}
	let cost = amount(&quote["fee"]).saturating_add(amount(&quote["deposit"]));
	(cost > left.sponsorship.parse::<u128>().unwrap_or(0)).then(|| {
		Shortfall::spent(format!(
			"The call costs up to {}, and the community's pot spends at most {} more on you today.",
			tokens(&cost.to_string()),
			tokens(&left.sponsorship),
		))
	})
}

/// Whether a free call or a pot can ever cover this call.
pub fn can_cover(call: &Call) -> bool {
	subsidy(call).is_some()
}

/// Why no allowance covers a call that would otherwise succeed in `state`, if that can be told.
pub async fn shortfall(
	state: &State,
	signer: Account,
	call: &Call,
	selected: CommunityId,
) -> Result<Option<Shortfall>> {
	let Some(subsidy) = subsidy(call) else { return Ok(None) };
	let quote = state.quote(signer, call).await?;
	if quote["payer"] != "Signer" {
		return Ok(None);
	}
	let Some(community) = community_of(state, call, selected).await? else { return Ok(None) };
	let Some(left) = Allowances::of(state, community, signer).await? else {
		return Ok(Some(Shortfall::unsponsored("Only members have free and sponsored calls.")));
	};
	// A member without tokens takes a deposit back with a free call.
	let returns_deposit = ["delete_thread", "delete_posts"].contains(&call.name.as_str());
	if subsidy != Subsidy::Pot || returns_deposit && left.calls == 0 {
		return Ok(free_call_shortfall(subsidy, call, &left));
	}
	let view = state.ask("CommunityApi", "community", &[json!(community)]).await?;
	Ok(pot_shortfall(&view, &quote, &left))
}

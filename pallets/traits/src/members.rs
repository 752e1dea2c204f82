//! What other pallets ask of a member registry, and what the registry asks of a forum.

use crate::CommunityId;

/// How an account stands with a community.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Standing {
	/// Was never a member, or has left.
	Outsider,
	/// A member who may not speak.
	Banned,
	/// A member who may speak.
	Member,
}

/// A member registry.
pub trait Members<AccountId> {
	/// Whether the community exists.
	fn exists(community: CommunityId) -> bool;

	/// How `who` stands with the community. Every post asks this, so keep it to one read.
	fn standing(community: CommunityId, who: &AccountId) -> Standing;
}

/// Communities' funds for their members' fees and deposits. Use `()` where there are none.
pub trait Pots<AccountId, Balance> {
	/// The account of the community's pot. It must never change: refunds go to it.
	fn account(community: CommunityId) -> Option<AccountId>;

	/// The most that the pot would spend on `who` now, or `None` if it is empty. Every forum call
	/// asks this, so keep it to one read for an empty pot.
	fn allowance(community: CommunityId, who: &AccountId) -> Option<Balance>;

	/// Counts `amount` against today's allowances. The caller moves the funds.
	fn note_spent(community: CommunityId, who: &AccountId, amount: Balance);
}

impl<AccountId, Balance> Pots<AccountId, Balance> for () {
	fn account(_: CommunityId) -> Option<AccountId> {
		None
	}

	fn allowance(_: CommunityId, _: &AccountId) -> Option<Balance> {
		None
	}

	fn note_spent(_: CommunityId, _: &AccountId, _: Balance) {}
}

/// What a free call takes from its signer's allowances. The default is a short call of a member.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
pub struct FreeCall {
	/// Whether it is an officer's decision. Those have an allowance of their own.
	pub is_decision: bool,
	/// Its length, as far as that counts.
	pub bytes: u32,
}

/// Each member's allowances of calls that cost nothing.
pub trait FreeCalls<AccountId> {
	/// How many free calls `who` has left today.
	fn remaining(community: CommunityId, who: &AccountId) -> u32;

	/// Uses one of them.
	fn note_used(community: CommunityId, who: &AccountId);

	/// Whether what `who` has left covers this call. By default every call counts alike.
	fn covers(community: CommunityId, who: &AccountId, _call: FreeCall) -> bool {
		Self::remaining(community, who) > 0
	}

	/// Takes a call that [`Self::covers`] accepted from the allowances of `who`.
	fn note_call(community: CommunityId, who: &AccountId, _call: FreeCall) {
		Self::note_used(community, who);
	}
}

/// Keeps each community's forum lead, and the moderators whom leads assign.
pub trait Leads<AccountId> {
	/// The community's lead.
	fn lead(community: CommunityId) -> Option<AccountId>;

	/// Replaces the lead. The caller has checked that the new one is a member.
	fn replace(community: CommunityId, lead: Option<AccountId>);

	/// Whether `who` was once the lead, and an assignment that they made or hold may still stand.
	fn left_assignments(_community: CommunityId, _who: &AccountId) -> bool {
		false
	}

	/// Ends every assignment that `who` made or holds, at a constant cost. `who` is not the lead.
	fn end_assignments(_community: CommunityId, _who: &AccountId) {}
}

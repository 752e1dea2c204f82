//! What each pallet's benchmarks need from the others.

use crate::{constants::*, *};
use alloc::{format, vec};
use codec::{Decode, Encode};
use frame_benchmarking::{account, benchmarking::add_to_whitelist};
use frame_support::{
	BoundedVec,
	traits::{Get, Hooks, fungible::MutateHold},
};
use moot_traits::{CommunityId, Content, Kind, Office, SubjectId, benchmarking::endow};
use pallet_community::{Checkpoint, Founder, Sponsorship};
use pallet_stake::benchmarking::{orphan_rewards, staked_subject};
use sp_runtime::{DigestItem, DispatchError, DispatchResult, traits::OpaqueKeys};

type Outcome<Value> = Result<Value, DispatchError>;

fn signed(who: &AccountId) -> RuntimeOrigin {
	RuntimeOrigin::signed(who.clone())
}

/// A community whose lead is its only member, with a full pot that spends `allowance` a day.
fn found(lead: &AccountId, allowance: Balance) -> Outcome<CommunityId> {
	let id = pallet_community::NextCommunity::<Runtime>::get();
	endow::<_, Balances>(lead)?;
	endow::<_, Balances>(&Community::pot(id))?;
	let sponsorship =
		Sponsorship { per_account: allowance, daily_total: allowance, powerless_share: 100 };
	let params = pallet_community::Params { sponsorship, ..presets::demo().params };
	let members = vec![Founder { account: lead.clone(), handle: vec![b'a'; 32], power: 1 }];
	Community::found(
		signed(lead),
		format!("{id}").into(),
		params,
		members,
		vec![(Office::Lead, lead.clone())],
	)?;
	Ok(id)
}

impl pallet_forum::benchmarking::Setup for Runtime {
	fn community() -> Outcome<CommunityId> {
		found(&account("founder", 0, 0), 1_000_000 * MOOT)
	}

	fn enrol(community: CommunityId, who: &AccountId) -> DispatchResult {
		let members = Community::community_view(community).map_or(0, |view| view.members);
		Community::join(signed(who), community, format!("{members:032}").into(), Some([1; 32]))
	}
}

impl pallet_groups::benchmarking::Setup for Runtime {
	fn community(members: &[AccountId]) -> Outcome<CommunityId> {
		use pallet_forum::benchmarking::Setup;
		let community = <Self as Setup>::community()?;
		for who in members {
			endow::<_, Balances>(who)?;
			Self::enrol(community, who)?;
		}
		Ok(community)
	}
}

impl pallet_governance::benchmarking::Setup for Runtime {
	fn community_of(who: &AccountId) -> Outcome<CommunityId> {
		let community = found(who, 0)?;
		// None of them is for a later snapshot, so all are looked at, and then the member.
		let checkpoint = Checkpoint { before: 0, power: 1, expires: BlockNumber::MAX };
		let all = vec![checkpoint; pallet_community::bounds::CHECKPOINTS as usize];
		pallet_community::Checkpoints::<Runtime>::insert(
			community,
			who,
			BoundedVec::truncate_from(all),
		);
		Ok(community)
	}
}

impl pallet_slashing::benchmarking::Setup for Runtime {
	fn subject(owner: &AccountId) -> Outcome<SubjectId> {
		let subject = staked_subject::<Self>(owner, Kind::Host)?;
		orphan_rewards::<Self>(subject).map(|()| subject)
	}

	fn host(owner: &AccountId, metadata: Vec<u8>) -> Outcome<SubjectId> {
		let subject = <Self as pallet_slashing::benchmarking::Setup>::subject(owner)?;
		Stake::set_metadata(signed(owner), subject, metadata).map(|()| subject)
	}

	fn ban(author: &AccountId, thread: u64) -> Outcome<CommunityId> {
		let community = found(author, 0)?;
		for content in [Content::Thread(thread), Content::Post(thread, 0)] {
			let ban = pallet_community::ContentBan { since: 0, deposit: None };
			pallet_community::BannedContent::<Self>::insert(community, content, ban);
		}
		Ok(community)
	}
}

impl pallet_validators::benchmarking::Setup for Runtime {
	fn validator(owner: &AccountId) -> Outcome<SubjectId> {
		let subject = staked_subject::<Self>(owner, Kind::Validator)?;
		// `set_keys` would want a proof, and so a keystore.
		let keys =
			SessionKeys::decode(&mut &(owner, owner).encode()[..]).map_err(|_| "bad keys")?;
		for kind in SessionKeys::key_ids() {
			pallet_session::KeyOwner::<Self>::insert((kind, keys.get_raw(*kind)), owner);
		}
		pallet_session::NextKeys::<Self>::insert(owner, keys);
		let deposit = <Self as pallet_session::Config>::KeyDeposit::get();
		Balances::hold(&pallet_session::HoldReason::Keys.into(), owner, deposit)?;
		System::inc_consumers(owner).map(|()| subject)
	}

	fn find_author(index: u32) {
		System::deposit_log(DigestItem::PreRuntime(
			sp_consensus_aura::AURA_ENGINE_ID,
			u64::from(index).encode(),
		));
		Authorship::on_initialize(System::block_number());
	}
}

impl pallet_fees::benchmarking::Setup for Runtime {
	fn sponsored_call(who: &AccountId, funded: bool) -> Outcome<RuntimeCall> {
		let community = found(who, 1_000 * MOOT)?;
		if !funded {
			let (root, pot) = (RuntimeOrigin::root(), Community::pot(community).into());
			Balances::force_set_balance(root, pot, constants::EXISTENTIAL_DEPOSIT)?;
		}
		let category = pallet_forum::NextCategory::<Self>::get();
		let thread = pallet_forum::NextThread::<Self>::get();
		let text = || vec![b'x'];
		Forum::create_category(
			signed(who),
			community,
			None,
			text(),
			text(),
			pallet_forum::Custody::Light,
		)?;
		Forum::create_thread(signed(who), category, text(), text(), None)?;
		add_to_whitelist(pallet_forum::Categories::<Self>::hashed_key_for(category).into());
		add_to_whitelist(pallet_forum::Threads::<Self>::hashed_key_for(thread).into());
		add_to_whitelist(pallet_community::Members::<Self>::hashed_key_for(community, who).into());
		Ok(pallet_forum::Call::add_post { thread, text: text(), editable: true, reply_to: None }
			.into())
	}

	fn free_call(who: &AccountId) -> Outcome<RuntimeCall> {
		use pallet_governance::{Ballots, Motion, NextBallot, Vote, benchmarking::Setup};
		let (community, ballot) = (Self::community_of(who)?, NextBallot::<Self>::get());
		Governance::open(signed(who), community, Motion::SetRules(vec![b'x']), vec![b'x'])?;
		add_to_whitelist(Ballots::<Self>::hashed_key_for(ballot).into());
		add_to_whitelist(
			pallet_community::Checkpoints::<Self>::hashed_key_for(community, who).into(),
		);
		Ok(pallet_governance::Call::vote { ballot, vote: Vote::Aye }.into())
	}

	fn council_call(who: &AccountId) -> RuntimeCall {
		let others = (1..MAX_COUNCIL).map(|index| account("councillor", index, 0));
		let members: Vec<_> = others.chain([who.clone()]).collect();
		pallet_collective::Members::<Self, pallet_collective::Instance1>::put(members);
		RuntimeCall::Council(pallet_collective::Call::vote {
			proposal: Default::default(),
			index: 0,
			approve: true,
		})
	}
}

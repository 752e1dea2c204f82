//! The door through which ballots change a community.

use crate::*;
use moot_traits::{Executive, Removal, Snapshot, SnapshotId};

impl<T: Config> Executive<T::AccountId, BalanceOf<T>, BlockNumberFor<T>> for Pallet<T> {
	type Params = ParamsOf<T>;
	type Decision = DecisionOf<T>;

	fn elect(community: CommunityId, office: Office, who: &T::AccountId) -> DispatchResult {
		Self::do_elect(community, office, who)
	}

	fn open_removal(
		community: CommunityId,
		removal: &Removal<T::AccountId>,
		snapshot: &Snapshot<BlockNumberFor<T>>,
	) -> DispatchResult {
		Self::do_open_removal(community, removal, snapshot)
	}

	fn close_removal(
		community: CommunityId,
		removal: &Removal<T::AccountId>,
		snapshot: SnapshotId,
	) {
		Self::do_close_removal(community, removal, snapshot);
	}

	fn remove(community: CommunityId, removal: &Removal<T::AccountId>) -> DispatchResult {
		Self::do_remove(community, removal)
	}

	fn set_params(community: CommunityId, params: &Self::Params) -> DispatchResult {
		Self::do_set_params(community, params)
	}

	fn set_power(community: CommunityId, who: &T::AccountId, power: Power) -> DispatchResult {
		Self::do_set_power(community, who, power)
	}

	fn spend(community: CommunityId, to: &T::AccountId, amount: BalanceOf<T>) -> DispatchResult {
		Self::do_spend(community, to, amount)
	}

	fn decide(
		community: CommunityId,
		proposer: &T::AccountId,
		decision: &Self::Decision,
	) -> DispatchResult {
		Self::take_decision(community, decision, proposer, &[])
	}

	fn weight(accounts: u32) -> Weight {
		T::WeightInfo::remove(accounts).max(T::WeightInfo::decide(0))
	}
}

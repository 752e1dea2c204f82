//! The door through which ballots change a community.

use crate::*;
use moot_traits::{Executive, Removal, Snapshot, SnapshotId, Work};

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

	fn weight(work: Work<Self::Decision>) -> Weight {
		match work {
			Work::Elect => T::WeightInfo::elect(),
			Work::Remove { accounts, successors } => {
				T::WeightInfo::open_removal(accounts, successors)
					.max(T::WeightInfo::remove(accounts, successors))
			}
			Work::SetParams => T::WeightInfo::set_params(),
			Work::SetPower => T::WeightInfo::set_power(),
			Work::Spend => T::WeightInfo::spend(),
			Work::Decide(decision) => Self::decision_weight(decision, 0),
		}
	}

	fn max_weight(accounts: u32) -> Weight {
		let motions = [
			Work::Elect,
			Work::Remove { accounts, successors: 0 },
			Work::Remove { accounts: 0, successors: accounts },
			Work::SetParams,
			Work::SetPower,
			Work::Spend,
		];
		let decisions = [
			T::WeightInfo::admit(0),
			T::WeightInfo::grant(0),
			T::WeightInfo::expel(),
			T::WeightInfo::ban(0),
			T::WeightInfo::disenfranchise(0),
			T::WeightInfo::unban(0),
			T::WeightInfo::ban_content(),
			T::WeightInfo::unban_content(),
		];
		motions
			.map(Self::weight)
			.into_iter()
			.chain(decisions)
			.fold(Weight::zero(), |most, next| most.max(next))
	}
}

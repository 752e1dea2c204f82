//! The one place where power changes, and the snapshots that ballots take of it.

use crate::*;
use moot_traits::{Class, Electorate, Snapshot, SnapshotId};
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	/// Stores `member` with `power`. It writes nothing if that would leave no power at all.
	pub(crate) fn store_power(
		community: CommunityId,
		who: &T::AccountId,
		mut member: MemberOf<T>,
		power: Power,
	) -> Result<(), Error<T>> {
		if member.power != power {
			let mut roll = Rolls::<T>::get(community);
			let others = roll.total_power.saturating_sub(member.power.into());
			let total_power = others.saturating_add(power.into());
			ensure!(total_power > 0, Error::LastPower);

			Self::checkpoint(community, who, &roll, member.power);
			member.power = power;
			roll.total_power = total_power;
			Rolls::<T>::insert(community, roll);
			let account = who.clone();
			Self::deposit_event(Event::PowerChanged { community, account, power, total_power });
		}
		if power > 0 {
			// A new member can be expelled at once, which must never take power away.
			member.established = member.established.min(Self::now());
		}
		Members::<T>::insert(community, who, member);
		Ok(())
	}

	/// Saves the `power` that a member is about to give up, if an open ballot may need it.
	fn checkpoint(
		community: CommunityId,
		who: &T::AccountId,
		roll: &Roll<BlockNumberFor<T>>,
		power: Power,
	) {
		let now = Self::now();
		let mut list = Checkpoints::<T>::take(community, who).into_inner();
		list.retain(|checkpoint| checkpoint.expires > now);
		let saved = list.last().is_some_and(|last| last.before == roll.next_snapshot);
		if roll.snapshots_end > now && !saved {
			list.push(Checkpoint {
				before: roll.next_snapshot,
				power,
				expires: roll.snapshots_end,
			});
		}
		if length(&list) > bounds::CHECKPOINTS
			&& let [oldest, next, ..] = list.as_mut_slice()
		{
			// Taking the lower of the two can cost a voter weight, and never gives them any.
			next.power = next.power.min(oldest.power);
			list.remove(0);
		}
		if !list.is_empty() {
			Checkpoints::<T>::insert(community, who, BoundedVec::truncate_from(list));
		}
	}

	/// A ballot's word replaces any pending change but the loss of power under a ban.
	pub(crate) fn do_set_power(
		community: CommunityId,
		who: &T::AccountId,
		power: Power,
	) -> DispatchResult {
		let member = Self::member(community, who)?;
		if power == 0 || member.banned.is_none() || member.power == 0 {
			Self::cancel_change(community, who);
		}
		Ok(Self::store_power(community, who, Member { former_power: 0, ..member }, power)?)
	}
}

impl<T: Config> Electorate<T::AccountId, BlockNumberFor<T>> for Pallet<T> {
	fn power(community: CommunityId, who: &T::AccountId) -> Power {
		Members::<T>::get(community, who).map_or(0, |member| member.power)
	}

	fn snapshot(community: CommunityId, class: Class) -> Option<Snapshot<BlockNumberFor<T>>> {
		let params = Parameters::<T>::get(community)?;
		let mut roll = Rolls::<T>::get(community);
		let snapshot = Snapshot {
			id: roll.next_snapshot,
			total_power: roll.total_power,
			threshold: params.thresholds.of(class),
			ends: Self::now().saturating_add(params.voting_period),
		};
		roll.next_snapshot.saturating_inc();
		roll.snapshots_end = roll.snapshots_end.max(snapshot.ends);
		Rolls::<T>::insert(community, roll);
		Some(snapshot)
	}

	fn power_at(community: CommunityId, who: &T::AccountId, snapshot: SnapshotId) -> Power {
		Checkpoints::<T>::get(community, who)
			.iter()
			.find(|checkpoint| snapshot < checkpoint.before)
			.map_or_else(|| Self::power(community, who), |checkpoint| checkpoint.power)
	}
}

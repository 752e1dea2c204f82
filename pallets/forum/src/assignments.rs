//! Moderators' assignments, and how a recall ends them.

use crate::*;
use frame_support::weights::WeightMeter;
use moot_traits::SWEEP_STEPS;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	/// Changes the role record of `who`, and stores it only if it says something.
	pub(crate) fn change_role_record<R>(
		community: CommunityId,
		who: &T::AccountId,
		change: impl FnOnce(&mut RoleRecord) -> R,
	) -> R {
		RoleRecords::<T>::mutate_exists(community, who, |stored| {
			let mut record = stored.take().unwrap_or_default();
			let result = change(&mut record);
			*stored = Some(record).filter(|record| *record != RoleRecord::default());
			result
		})
	}

	/// Whether the assignment of a `moderator` who is on the category's list still stands.
	pub(crate) fn assignment_stands(
		community: CommunityId,
		category: CategoryId,
		moderator: &T::AccountId,
	) -> bool {
		let recalls = |who: &T::AccountId| RoleRecords::<T>::get(community, who).recalls;
		match Assignments::<T>::get(category, moderator) {
			Some(Assignment { lead, lead_recalls, moderator_recalls }) => {
				recalls(&lead) == lead_recalls && recalls(moderator) == moderator_recalls
			}
			None => {
				let lead = LeadsAtUpgrade::<T>::get(community).flatten();
				lead.is_none_or(|lead| recalls(&lead) == 0) && recalls(moderator) == 0
			}
		}
	}

	/// The moderators whose assignment to the category itself stands.
	pub(crate) fn standing_moderators(
		community: CommunityId,
		category: CategoryId,
	) -> Vec<T::AccountId> {
		let mut moderators = Moderators::<T>::get(category).into_inner();
		moderators.retain(|who| Self::assignment_stands(community, category, who));
		moderators
	}

	pub(crate) fn record_assignment(
		community: CommunityId,
		category: CategoryId,
		lead: T::AccountId,
		moderator: &T::AccountId,
	) {
		let count = |who| {
			Self::change_role_record(community, who, |record| {
				record.assignments.saturating_inc();
				record.recalls
			})
		};
		let lead_recalls = count(&lead);
		let moderator_recalls = count(moderator);
		let assignment = Assignment { lead, lead_recalls, moderator_recalls };
		Assignments::<T>::insert(category, moderator, assignment);
	}

	pub(crate) fn forget_assignment(
		community: CommunityId,
		category: CategoryId,
		moderator: &T::AccountId,
	) {
		let Some(assignment) = Assignments::<T>::take(category, moderator) else { return };
		let Assignment { lead, lead_recalls, moderator_recalls } = assignment;
		for (who, recalls) in [(&lead, lead_recalls), (moderator, moderator_recalls)] {
			Self::change_role_record(community, who, |record| {
				// A later recall has cleared the count already.
				if record.recalls == recalls {
					record.assignments.saturating_dec();
				}
			});
		}
	}

	/// Takes a moderator off the category's list.
	pub(crate) fn unassign(community: CommunityId, category: CategoryId, member: T::AccountId) {
		Self::forget_assignment(community, category, &member);
		Moderators::<T>::mutate(category, |moderators| moderators.retain(|who| *who != member));
		Self::deposit_event(Event::ModeratorSet { category, member, assigned: false });
	}

	/// Takes ended assignments off one community's lists within `spare`, and returns the weight used.
	/// The communities take turns, so that none can hold up the others.
	pub(crate) fn prune_moderators(spare: Weight) -> Weight {
		let step = T::WeightInfo::prune_step();
		let mut meter = WeightMeter::with_limit(spare.min(step.saturating_mul(SWEEP_STEPS)));
		if meter.try_consume(step).is_ok()
			&& let Some((community, start)) = Self::next_pruning()
		{
			LastPruned::<T>::put(community);
			let tree = Trees::<T>::get(community).into_iter();
			let mut unfinished = None;
			for (category, _) in tree.filter(|(category, _)| *category >= start) {
				if Self::prune_category(community, category, step, &mut meter).is_err() {
					unfinished = Some(category);
					break;
				}
			}
			Prunings::<T>::set(community, unfinished);
		}
		meter.consumed()
	}

	fn next_pruning() -> Option<(CommunityId, CategoryId)> {
		let last = LastPruned::<T>::get().map(Prunings::<T>::hashed_key_for);
		let after_last = last.and_then(|key| Prunings::<T>::iter_from(key).next());
		after_last.or_else(|| Prunings::<T>::iter().next())
	}

	/// Takes a `step` for the category and one for each of its moderators, and fails if the meter runs
	/// out first.
	fn prune_category(
		community: CommunityId,
		category: CategoryId,
		step: Weight,
		meter: &mut WeightMeter,
	) -> Result<(), ()> {
		meter.try_consume(step)?;
		for member in Moderators::<T>::get(category) {
			meter.try_consume(step)?;
			if !Self::assignment_stands(community, category, &member) {
				Self::unassign(community, category, member);
			}
		}
		Ok(())
	}
}

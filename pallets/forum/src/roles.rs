//! Who is a member, a moderator or the lead.

use crate::*;
use moot_traits::Standing;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	pub(crate) fn ensure_member(community: CommunityId, who: &T::AccountId) -> DispatchResult {
		match T::Members::standing(community, who) {
			Standing::Member => Ok(()),
			Standing::Banned => Err(Error::<T>::Banned.into()),
			Standing::Outsider => Err(Error::<T>::NotMember.into()),
		}
	}

	/// A ban silences the lead and takes no office away: only the community can do that.
	fn is_lead(community: CommunityId, who: &T::AccountId) -> bool {
		Leads::<T>::get(community).as_ref() == Some(who)
			&& T::Members::standing(community, who) != Standing::Outsider
	}

	pub(crate) fn ensure_lead(community: CommunityId, who: &T::AccountId) -> DispatchResult {
		ensure!(Self::is_lead(community, who), Error::<T>::NotLead);
		Ok(())
	}

	/// `who` is the lead, or a member assigned to the category or an ancestor.
	pub(crate) fn ensure_moderator(
		id: CategoryId,
		category: &CategoryOf<T>,
		who: &T::AccountId,
	) -> DispatchResult {
		if Self::is_lead(category.community, who) {
			return Ok(());
		}
		let is_assigned = |id: &CategoryId| {
			Moderators::<T>::get(id).contains(who)
				&& Self::assignment_stands(category.community, *id, who)
		};
		ensure!(category.ancestors.iter().chain([&id]).any(is_assigned), Error::<T>::NotModerator);
		Self::ensure_member(category.community, who)
	}

	/// Loads a category in which `who` may moderate now.
	pub(crate) fn category_to_moderate(
		id: CategoryId,
		who: &T::AccountId,
	) -> Result<CategoryOf<T>, DispatchError> {
		let category = Self::category(id)?;
		Self::ensure_moderator(id, &category, who)?;
		ensure!(!category.effective_status().deleted, Error::<T>::CategoryDeleted);
		Ok(category)
	}

	pub(crate) fn do_set_lead(
		community: CommunityId,
		lead: Option<T::AccountId>,
	) -> DispatchResult {
		ensure!(T::Members::exists(community), Error::<T>::CommunityNotFound);
		if let Some(lead) = &lead {
			let standing = T::Members::standing(community, lead);
			ensure!(standing != Standing::Outsider, Error::<T>::NotMember);
		}
		<Self as moot_traits::Leads<_>>::replace(community, lead);
		Ok(())
	}

	pub(crate) fn do_set_moderator(
		who: T::AccountId,
		id: CategoryId,
		member: T::AccountId,
		assigned: bool,
	) -> DispatchResult {
		let category = Self::category(id)?;
		Self::ensure_lead(category.community, &who)?;
		ensure!(!category.effective_status().deleted, Error::<T>::CategoryDeleted);

		let community = category.community;
		let is_listed = Moderators::<T>::get(id).contains(&member);
		if is_listed {
			if assigned && Self::assignment_stands(community, id, &member) {
				return Ok(());
			}
			Self::unassign(community, id, member.clone());
		}
		if assigned {
			Self::ensure_member(community, &member)?;
			let mut moderators = Moderators::<T>::get(id);
			ensure!(
				length(&moderators) < T::Limits::get().moderators,
				Error::<T>::TooManyModerators
			);
			moderators.try_push(member.clone()).map_err(|_| Error::<T>::TooManyModerators)?;
			Moderators::<T>::insert(id, moderators);
			Self::record_assignment(community, id, who, &member);
			Self::deposit_event(Event::ModeratorSet { category: id, member, assigned });
		}
		Ok(())
	}
}

impl<T: Config> moot_traits::Leads<T::AccountId> for Pallet<T> {
	fn lead(community: CommunityId) -> Option<T::AccountId> {
		Leads::<T>::get(community)
	}

	fn replace(community: CommunityId, new: Option<T::AccountId>) {
		let old = Leads::<T>::mutate(community, |lead| core::mem::replace(lead, new.clone()));
		if !LeadsAtUpgrade::<T>::contains_key(community) {
			LeadsAtUpgrade::<T>::insert(community, &old);
		}
		if let Some(old) = &old {
			Self::change_role_record(community, old, |record| record.was_lead = true);
		}
		Self::deposit_event(Event::LeadSet { community, old, new });
	}

	fn left_assignments(community: CommunityId, who: &T::AccountId) -> bool {
		let record = RoleRecords::<T>::get(community, who);
		// Nothing counts the assignments of storage version 1, so some may stand until a first recall.
		let sat_at_upgrade = LeadsAtUpgrade::<T>::get(community).flatten().as_ref() == Some(who);
		(record.was_lead && record.assignments > 0) || (sat_at_upgrade && record.recalls == 0)
	}

	fn end_assignments(community: CommunityId, who: &T::AccountId) {
		Self::change_role_record(community, who, |record| {
			record.recalls.saturating_inc();
			record.assignments = 0;
		});
		Prunings::<T>::insert(community, 0);
	}
}

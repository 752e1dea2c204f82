//! No officer lifts a ballot's ban, or expels a member whom a ballot admitted.

use crate::*;

impl<T: Config> Pallet<T> {
	/// Whether a ballot decided this admission or ban.
	pub(crate) fn has_mandate(community: CommunityId, mandate: &Mandate<T::AccountId>) -> bool {
		// Storage version 1 shows a ballot's decision only as a change that nobody approved.
		let is_pending = |who, kind| {
			Changes::<T>::get(community, who)
				.is_some_and(|change| change.kind == kind && change.approvers.is_empty())
		};
		Mandates::<T>::contains_key(community, mandate)
			|| match mandate {
				Mandate::Admission(who) => is_pending(who, ChangeKind::Admission),
				Mandate::Ban(who) => is_pending(who, ChangeKind::Loss),
				Mandate::ContentBan(_) => false,
			}
	}

	/// Refuses an officers' decision that would undo a ballot's.
	pub(crate) fn ensure_no_mandate(
		community: CommunityId,
		decision: &DecisionOf<T>,
	) -> Result<(), Error<T>> {
		let (mandate, error) = match decision {
			Decision::Expel { account } => {
				(Mandate::Admission(account.clone()), Error::AdmittedByBallot)
			}
			Decision::Unban { account } => (Mandate::Ban(account.clone()), Error::BannedByBallot),
			Decision::UnbanContent { content } => {
				(Mandate::ContentBan(*content), Error::BannedByBallot)
			}
			_ => return Ok(()),
		};
		ensure!(!Self::has_mandate(community, &mandate), error);
		Ok(())
	}

	/// Records what a ballot's decision has done or undone. An admission's mandate ends with the
	/// membership.
	pub(crate) fn note_mandate(community: CommunityId, decision: &DecisionOf<T>) {
		let give = |mandate: Mandate<T::AccountId>| Mandates::<T>::insert(community, mandate, ());
		let lift = |mandate: Mandate<T::AccountId>| Mandates::<T>::remove(community, mandate);
		match decision {
			Decision::Admit { account, .. } => give(Mandate::Admission(account.clone())),
			// To expel a new member to whom a ballot granted power would undo that ballot too.
			Decision::Grant { account, .. } => give(Mandate::Admission(account.clone())),
			Decision::Ban { account, .. } | Decision::Disenfranchise { account } => {
				give(Mandate::Ban(account.clone()))
			}
			Decision::BanContent { content } => give(Mandate::ContentBan(*content)),
			Decision::Unban { account } => lift(Mandate::Ban(account.clone())),
			Decision::UnbanContent { content } => lift(Mandate::ContentBan(*content)),
			Decision::Expel { .. } => {}
		}
	}
}

//! What each decision does at once, and which change it sets in motion.

use crate::{offices::OFFICES, *};
use moot_traits::text;
use sp_runtime::{Saturating, traits::One};

/// The circumstances of a decision.
struct Taken<'a, T: Config> {
	community: CommunityId,
	policy: NewMemberPower,
	/// One delay period from now.
	deadline: BlockNumberFor<T>,
	approvers: &'a [T::AccountId],
}

impl<T: Config> Pallet<T> {
	pub(crate) fn decision_weight(decision: &DecisionOf<T>, approvers: u32) -> Weight {
		match decision {
			Decision::Admit { .. } => T::WeightInfo::admit(approvers),
			Decision::Grant { .. } => T::WeightInfo::grant(approvers),
			Decision::Expel { .. } => T::WeightInfo::expel(),
			Decision::Ban { .. } => T::WeightInfo::ban(approvers),
			Decision::Disenfranchise { .. } => T::WeightInfo::disenfranchise(approvers),
			Decision::Unban { .. } => T::WeightInfo::unban(approvers),
			Decision::BanContent { .. } => T::WeightInfo::ban_content(),
			Decision::UnbanContent { .. } => T::WeightInfo::unban_content(),
		}
	}

	/// Carries out a decision, which is a ballot's if it has no `approvers`. `proposer` pays any
	/// deposit that the pot cannot.
	pub(crate) fn take_decision(
		community: CommunityId,
		decision: &DecisionOf<T>,
		proposer: &T::AccountId,
		approvers: &[T::AccountId],
	) -> DispatchResult {
		let params = Self::params(community)?;
		let deadline = Self::now().saturating_add(params.delay_period);
		let taken = Taken::<T> { community, policy: params.new_member_power, deadline, approvers };
		let payers = [&Self::pot(community), proposer];
		if !taken.is_by_ballot() {
			Self::ensure_no_mandate(community, decision)?;
		}
		match decision {
			Decision::Admit { account, handle, power, key } => {
				taken.admit(account, handle, *power, *key, &payers)
			}
			Decision::Grant { account, power } => taken.grant(account, *power),
			Decision::Expel { account } => taken.expel(account),
			Decision::Ban { account, reason } => taken.ban(account, reason),
			Decision::Disenfranchise { account } => taken.disenfranchise(account),
			Decision::Unban { account } => taken.unban(account),
			Decision::BanContent { content } => Self::ban_content(community, *content, &payers),
			Decision::UnbanContent { content } => Self::unban_content(community, *content),
		}?;
		if taken.is_by_ballot() {
			Self::note_mandate(community, decision);
		}
		Self::deposit_event(Event::DecisionTaken {
			community,
			decision: decision.clone(),
			approvers: approvers.to_vec(),
		});
		Ok(())
	}
}

impl<T: Config> Taken<'_, T> {
	fn is_by_ballot(&self) -> bool {
		self.approvers.is_empty()
	}

	fn schedule(&self, who: &T::AccountId, kind: ChangeKind, power: Power) {
		Pallet::<T>::schedule_change(
			self.community,
			who,
			kind,
			power,
			self.deadline,
			self.approvers,
		);
	}

	/// The kind of the member's suspended change, if they have one. Any other change is in the way.
	fn replaceable(&self, who: &T::AccountId) -> Result<Option<ChangeKind>, Error<T>> {
		let Some(change) = Changes::<T>::get(self.community, who) else { return Ok(None) };
		ensure!(Pallet::<T>::is_suspended(self.community, who, &change), Error::ChangePending);
		Ok(Some(change.kind))
	}

	fn admit(
		&self,
		who: &T::AccountId,
		handle: &[u8],
		power: Power,
		key: Option<MessageKey>,
		payers: &[&T::AccountId],
	) -> DispatchResult {
		let community = self.community;
		ensure!(self.policy.allows(power), Error::<T>::PowerNotAllowed);
		// Whoever chose a returning member's key could sign in a name that has a history.
		let former = Members::<T>::get(community, who).filter(|former| former.departed);
		ensure!(
			former.is_none_or(|former| key.is_none() || key == former.key),
			Error::<T>::KeyNotReplaceable
		);
		Pallet::<T>::enrol(community, who, handle, key, self.deadline, payers)?;
		let (account, handle) = (who.clone(), handle.to_vec());
		Pallet::<T>::deposit_event(Event::Admitted { community, account, handle, power, key });
		self.schedule(who, ChangeKind::Admission, power);
		Ok(())
	}

	fn grant(&self, who: &T::AccountId, power: Power) -> DispatchResult {
		let member = Pallet::<T>::member(self.community, who)?;
		ensure!(member.banned.is_none(), Error::<T>::Banned);
		ensure!(self.policy.allows(power), Error::<T>::PowerNotAllowed);
		if self.replaceable(who)? == Some(ChangeKind::Admission) {
			Members::<T>::insert(
				self.community,
				who,
				Member { established: self.deadline, ..member },
			);
			self.schedule(who, ChangeKind::Admission, power);
		} else {
			ensure!(power > member.power, Error::<T>::PowerNotRaised);
			self.schedule(who, ChangeKind::Grant, power);
		}
		Ok(())
	}

	fn expel(&self, who: &T::AccountId) -> DispatchResult {
		let community = self.community;
		let member = Pallet::<T>::member(community, who)?;
		ensure!(
			!Pallet::<T>::is_established(community, who, &member),
			Error::<T>::MemberEstablished
		);
		let in_office = |office| Pallet::<T>::holds_office(community, office, who);
		ensure!(!OFFICES.into_iter().any(in_office), Error::<T>::MemberInOffice);
		Pallet::<T>::depart(community, who, member)?;
		Pallet::<T>::deposit_event(Event::Expelled { community, account: who.clone() });
		Ok(())
	}

	/// Reaches departed members too, so that leaving first is no way to keep one's posts shown.
	fn ban(&self, who: &T::AccountId, reason: &[u8]) -> DispatchResult {
		let community = self.community;
		text::check(reason, T::Limits::get().reason).map_err(|fault| {
			fault.pick(Error::<T>::InvalidUtf8, Error::ReasonBlank, Error::ReasonTooLong)
		})?;
		let mut member = Pallet::<T>::record(community, who)?;
		if member.banned.is_some() {
			if self.is_by_ballot() && member.power > 0 {
				self.take_over_loss(who);
			}
			return Ok(());
		}
		member.banned = Some(Pallet::<T>::now());
		Members::<T>::insert(community, who, &member);
		let (account, reason) = (who.clone(), reason.to_vec());
		Pallet::<T>::deposit_event(Event::Banned { community, account, reason });

		match Changes::<T>::get(community, who) {
			Some(change) if change.kind == ChangeKind::Admission => {
				Pallet::<T>::stop_change(community, who, change);
			}
			_ if member.power > 0 => self.schedule(who, ChangeKind::Loss, 0),
			_ => Pallet::<T>::cancel_change(community, who),
		}
		Ok(())
	}

	/// Makes a banned member's loss of power a ballot's, which no recall holds or suspends. A delay
	/// that is running goes on, so that confirming a ban never postpones it.
	fn take_over_loss(&self, who: &T::AccountId) {
		let running = Changes::<T>::get(self.community, who)
			.filter(|change| !Pallet::<T>::is_suspended(self.community, who, change))
			.and_then(|change| change.deadline);
		let next_block = Pallet::<T>::now().saturating_add(One::one());
		let deadline = running.map_or(self.deadline, |deadline| deadline.max(next_block));
		Taken::<T> { deadline, ..*self }.schedule(who, ChangeKind::Loss, 0);
	}

	fn disenfranchise(&self, who: &T::AccountId) -> DispatchResult {
		let member = Pallet::<T>::member(self.community, who)?;
		ensure!(member.banned.is_some(), Error::<T>::NotBanned);
		ensure!(member.power > 0, Error::<T>::NoPower);
		if self.is_by_ballot() {
			self.take_over_loss(who);
		} else {
			self.replaceable(who)?;
			self.schedule(who, ChangeKind::Loss, 0);
		}
		Ok(())
	}

	fn unban(&self, who: &T::AccountId) -> DispatchResult {
		let community = self.community;
		let mut member = Pallet::<T>::record(community, who)?;
		if member.banned.take().is_some() {
			Pallet::<T>::deposit_event(Event::Unbanned { community, account: who.clone() });
		} else {
			// A sitting enforcer may confirm an unban whose restoration a recall suspended.
			let confirms = matches!(self.replaceable(who), Ok(Some(ChangeKind::Restoration)));
			ensure!(confirms, Error::<T>::NotBanned);
		}

		match Changes::<T>::get(community, who) {
			Some(change) if change.kind == ChangeKind::Admission => {
				if !Pallet::<T>::is_suspended(community, who, &change) {
					member.established = self.deadline;
					let (deadline, enforcers) = (self.deadline, self.approvers);
					Pallet::<T>::restart_admission(community, who, change, deadline, enforcers);
				}
			}
			_ if member.former_power > 0 => {
				self.schedule(who, ChangeKind::Restoration, member.former_power)
			}
			_ => Pallet::<T>::cancel_change(community, who),
		}
		Members::<T>::insert(community, who, member);
		Ok(())
	}
}

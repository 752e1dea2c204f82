//! Becoming a member, going, and message keys.

use crate::*;
use moot_traits::Standing;
use sp_runtime::Saturating;

fn parse_handle(handle: &[u8]) -> Option<Handle> {
	let allowed = |byte: &u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_' | b'-');
	let sound = (3..=bounds::HANDLE).contains(&length(handle)) && handle.iter().all(allowed);
	sound.then(|| Handle::truncate_from(handle.to_vec()))
}

impl<T: Config> Pallet<T> {
	pub(crate) fn now() -> BlockNumberFor<T> {
		frame_system::Pallet::<T>::block_number()
	}

	/// Someone who is or was a member.
	pub(crate) fn record(
		community: CommunityId,
		who: &T::AccountId,
	) -> Result<MemberOf<T>, Error<T>> {
		Members::<T>::get(community, who).ok_or_else(|| {
			let exists = Communities::<T>::contains_key(community);
			if exists { Error::NotMember } else { Error::CommunityNotFound }
		})
	}

	/// A present member, banned or not.
	pub(crate) fn member(
		community: CommunityId,
		who: &T::AccountId,
	) -> Result<MemberOf<T>, Error<T>> {
		let member = Self::record(community, who)?;
		ensure!(!member.departed, Error::NotMember);
		Ok(member)
	}

	/// Makes `who` a member with no power, at the expense of the first of `payers` who can pay.
	pub(crate) fn enrol(
		community: CommunityId,
		who: &T::AccountId,
		handle: &[u8],
		key: Option<MessageKey>,
		established: BlockNumberFor<T>,
		payers: &[&T::AccountId],
	) -> Result<MemberOf<T>, Error<T>> {
		let handle = parse_handle(handle).ok_or(Error::HandleMalformed)?;
		let prices = T::Prices::get();
		let member = match Members::<T>::get(community, who) {
			Some(former) => {
				ensure!(former.banned.is_none(), Error::Banned);
				ensure!(former.departed, Error::AlreadyMember);
				ensure!(former.handle == handle, Error::HandleChanged);
				ensure!(
					former.key.zip(key).is_none_or(|(old, new)| old == new),
					Error::KeyNotReplaceable
				);
				let deposit = Self::take_deposit(payers, prices.membership)?;
				Member { departed: false, established, key: former.key.or(key), deposit, ..former }
			}
			None => {
				ensure!(!Handles::<T>::contains_key(community, &handle), Error::HandleTaken);
				let identity_deposit = Self::take_deposit(payers, prices.identity)?;
				let deposit = Self::take_deposit(payers, prices.membership)?;
				Handles::<T>::insert(community, &handle, who);
				// Keeps the account and its nonce without a token. A provider reference would also
				// let holds take the existential deposit.
				frame_system::Pallet::<T>::inc_sufficients(who);
				Member {
					handle,
					departed: false,
					banned: None,
					power: 0,
					former_power: 0,
					established,
					key,
					deposit,
					identity_deposit,
				}
			}
		};
		Members::<T>::insert(community, who, &member);
		Self::change_community(community, |community| community.members.saturating_inc());
		Ok(member)
	}

	pub(crate) fn change_community(id: CommunityId, change: impl FnOnce(&mut CommunityOf<T>)) {
		Communities::<T>::mutate(id, |community| community.as_mut().map(change));
	}

	/// Ends a membership, with its power and its pending change.
	pub(crate) fn depart(
		community: CommunityId,
		who: &T::AccountId,
		mut member: MemberOf<T>,
	) -> DispatchResult {
		Self::cancel_change(community, who);
		Mandates::<T>::remove(community, Mandate::Admission(who.clone()));
		Self::refund(&mut member.deposit)?;
		Self::change_community(community, |community| community.members.saturating_dec());
		Ok(Self::store_power(
			community,
			who,
			Member { departed: true, former_power: 0, ..member },
			0,
		)?)
	}

	pub(crate) fn do_join(
		account: T::AccountId,
		community: CommunityId,
		handle: Vec<u8>,
		key: Option<MessageKey>,
	) -> DispatchResult {
		let params = Self::params(community)?;
		ensure!(params.enrolment == Enrolment::Open, Error::<T>::EnrolmentGated);
		let established = Self::now().saturating_add(params.delay_period);
		Self::enrol(community, &account, &handle, key, established, &[&account])?;
		Self::deposit_event(Event::Joined { community, account, handle, key, established });
		Ok(())
	}

	pub(crate) fn do_leave(account: T::AccountId, community: CommunityId) -> DispatchResult {
		Self::depart(community, &account, Self::member(community, &account)?)?;
		Self::vacate_all(community, &account, TermEnd::Resigned);
		Self::deposit_event(Event::Left { community, account });
		Ok(())
	}

	pub(crate) fn do_set_message_key(
		account: T::AccountId,
		community: CommunityId,
		key: MessageKey,
		mut last_sequence: u64,
	) -> DispatchResult {
		let mut member = Self::member(community, &account)?;
		match member.key.replace(key) {
			None => last_sequence = 0,
			Some(old) => {
				let mut retired = RetiredKeys::<T>::get(community, &account);
				let rises = retired.last().is_none_or(|last| last.last_sequence <= last_sequence);
				ensure!(rises, Error::<T>::SequenceTooLow);
				let entry = RetiredKey { key: old, last_sequence };
				// Inserting at the end cannot fail, and drops the oldest key from a full list.
				let _ = retired.force_insert_keep_right(retired.len(), entry);
				RetiredKeys::<T>::insert(community, &account, retired);
			}
		}
		Members::<T>::insert(community, &account, member);
		Self::deposit_event(Event::MessageKeySet { community, account, key, last_sequence });
		Ok(())
	}
}

impl<T: Config> moot_traits::Members<T::AccountId> for Pallet<T> {
	fn exists(community: CommunityId) -> bool {
		Communities::<T>::contains_key(community)
	}

	fn standing(community: CommunityId, who: &T::AccountId) -> Standing {
		match Members::<T>::get(community, who) {
			Some(Member { departed: false, banned: None, .. }) => Standing::Member,
			Some(Member { departed: false, .. }) => Standing::Banned,
			_ => Standing::Outsider,
		}
	}
}

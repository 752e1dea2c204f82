//! No two members of a group take nicknames that read alike.

use crate::*;
use moot_traits::{
	names::{Folded, plain_key},
	text,
};

/// The key of a nickname in [`Nicknames`].
pub(crate) fn key_of(nickname: &Nickname) -> Nickname {
	Nickname::truncate_from(plain_key(nickname))
}

impl<T: Config> Pallet<T> {
	/// Checks a nickname's text, and returns it as it is stored.
	pub(crate) fn nickname(nickname: &[u8]) -> Result<Nickname, Error<T>> {
		text::check(nickname, T::Limits::get().nickname).map_err(|fault| {
			fault.pick(Error::InvalidUtf8, Error::NicknameBlank, Error::NicknameTooLong)
		})?;
		Ok(Nickname::truncate_from(nickname.to_vec()))
	}

	/// Frees a seat's `old` nickname and reserves its `new` one. A nickname that stays is not checked
	/// again, since storage version 1 allowed some that read alike.
	pub(crate) fn replace_nickname(
		id: GroupId,
		old: Option<&Nickname>,
		new: Option<&Nickname>,
	) -> Result<(), Error<T>> {
		if old == new {
			return Ok(());
		}
		if let Some(old) = old {
			Self::free_nickname(id, key_of(old));
		}
		new.map_or(Ok(()), |new| Self::reserve_nickname(id, key_of(new)))
	}

	fn free_nickname(id: GroupId, key: Nickname) {
		if let Some(hash) = Folded::index_of(&key)
			&& FoldedNicknames::<T>::get(id, hash).as_ref() == Some(&key)
		{
			FoldedNicknames::<T>::remove(id, hash);
		}
		Nicknames::<T>::remove(id, key);
	}

	fn reserve_nickname(id: GroupId, key: Nickname) -> Result<(), Error<T>> {
		let folded = Folded::new(&key);
		let is_used = |key: &Nickname| Nicknames::<T>::contains_key(id, key);
		let is_taken = is_used(&key)
			|| Nickname::try_from(folded.as_bytes().to_vec()).is_ok_and(|key| is_used(&key))
			|| FoldedNicknames::<T>::contains_key(id, folded.hash());
		ensure!(!is_taken, Error::NicknameTaken);
		Self::index_folded_nickname(id, &key);
		Nicknames::<T>::insert(id, key, ());
		Ok(())
	}

	fn index_folded_nickname(id: GroupId, key: &Nickname) {
		if let Some(hash) = Folded::index_of(key) {
			FoldedNicknames::<T>::insert(id, hash, key);
		}
	}

	/// One step of [`NicknameBackfill`].
	pub(crate) fn backfill_nickname(after: Vec<u8>) -> Option<Vec<u8>> {
		let (id, key) = Nicknames::<T>::iter_keys_from(after).next()?;
		Self::index_folded_nickname(id, &key);
		Some(Nicknames::<T>::hashed_key_for(id, key))
	}
}

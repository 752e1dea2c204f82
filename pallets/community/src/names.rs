//! No two communities have names that read alike.

use crate::*;
use moot_traits::{
	names::{Folded, plain_key},
	text,
};

impl<T: Config> Pallet<T> {
	/// Reserves `name` for the community, and returns it as it is stored.
	pub(crate) fn claim_name(community: CommunityId, name: &[u8]) -> Result<Name, Error<T>> {
		text::check(name, T::Limits::get().name).map_err(|fault| {
			fault.pick(Error::InvalidUtf8, Error::NameBlank, Error::NameTooLong)
		})?;
		let key = Self::name_key(name).ok_or(Error::NameTooLong)?;
		let folded = Folded::new(name);
		let is_taken = Names::<T>::contains_key(&key)
			|| Self::name_key(folded.as_bytes()).is_some_and(Names::<T>::contains_key)
			|| FoldedNames::<T>::contains_key(folded.hash());
		ensure!(!is_taken, Error::NameTaken);
		Self::index_folded_name(community, &key);
		Names::<T>::insert(key, community);
		name.to_vec().try_into().map_err(|_| Error::NameTooLong)
	}

	pub(crate) fn name_key(name: &[u8]) -> Option<Name> {
		plain_key(name).try_into().ok()
	}

	fn index_folded_name(community: CommunityId, key: &[u8]) {
		if let Some(hash) = Folded::index_of(key) {
			FoldedNames::<T>::insert(hash, community);
		}
	}

	/// One step of [`NameBackfill`].
	pub(crate) fn backfill_name(after: Vec<u8>) -> Option<Vec<u8>> {
		let (key, community) = Names::<T>::iter_from(after).next()?;
		Self::index_folded_name(community, &key);
		Some(Names::<T>::hashed_key_for(key))
	}
}

//! What the pallet stores.

use crate::Config;
use frame_support::BoundedVec;
use moot_traits::SubjectId;

/// A runtime's [`Validator`].
pub type ValidatorOf<T> = Validator<<T as frame_system::Config>::AccountId>;
/// Validators, in order.
pub type Set<T> = BoundedVec<ValidatorOf<T>, <T as Config>::MaxValidators>;
/// Validators in order, each with its session keys.
pub type KeyedSet<T> =
	BoundedVec<(ValidatorOf<T>, <T as pallet_session::Config>::Keys), <T as Config>::MaxValidators>;

/// A subject that validates, or may.
#[frame_support::stored(no_skip_type_params)]
pub struct Validator<AccountId> {
	/// The subject, which has the stake.
	pub subject: SubjectId,
	/// Its owner, by whom the session knows it.
	pub account: AccountId,
}

/// Why an approval ended.
#[frame_support::stored]
#[derive(Copy)]
pub enum Cause {
	/// Its owner gave it up.
	Left,
	/// The council took it back.
	Removed,
	/// The validator fell under the minimum stake.
	Understaked,
	/// The validator was slashed for an offence against consensus.
	Offended,
}

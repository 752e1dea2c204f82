//! The runtime API that lists subjects, and says what a staker's shares are worth.

use crate::*;
use codec::Codec;
use moot_traits::Page;

/// A subject.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct SubjectView<AccountId, Balance> {
	/// Its id.
	pub id: SubjectId,
	/// Its kind, owner, pools and freezes.
	pub subject: Subject<AccountId, Balance>,
	/// What it says of itself.
	pub metadata: Vec<u8>,
	/// The minimum stake of its kind.
	pub minimum: Balance,
	/// Its score so far in this era.
	pub score: u32,
}

/// One staker's part in one subject.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct PositionView<Balance, BlockNumber> {
	/// The active shares. `unbond` takes up to this many.
	pub shares: Balance,
	/// What they are worth.
	pub active: Balance,
	/// What `withdraw` would pay.
	pub unbonding: Balance,
	/// The first block in which it would, if anything is unbonding.
	pub withdrawable_at: Option<BlockNumber>,
}

/// The rewards pool.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct RewardsView<AccountId, Balance, BlockNumber> {
	/// Its account.
	pub account: AccountId,
	/// What it can pay out.
	pub balance: Balance,
	/// The era in which subjects score now.
	pub era: Era<BlockNumber>,
}

sp_api::decl_runtime_apis! {
	/// Reads the stake. To get the next page, pass a page's `next` as `start`.
	pub trait StakeApi<AccountId, Balance, BlockNumber>
	where
		AccountId: Codec,
		Balance: Codec,
		BlockNumber: Codec,
	{
		/// The subjects in order of id. A page may be empty and still have a `next`.
		fn subjects(start: Option<SubjectId>, limit: u32)
			-> Page<SubjectView<AccountId, Balance>, SubjectId>;

		/// One subject.
		fn subject(subject: SubjectId) -> Option<SubjectView<AccountId, Balance>>;

		/// What a staker has in a subject.
		fn position(subject: SubjectId, staker: AccountId) -> Option<PositionView<Balance, BlockNumber>>;

		/// The rewards pool and the era.
		fn rewards() -> RewardsView<AccountId, Balance, BlockNumber>;
	}
}

type SubjectViewOf<T> = SubjectView<<T as frame_system::Config>::AccountId, BalanceOf<T>>;

impl<T: Config> Pallet<T> {
	/// Answers [`StakeApi::subjects`].
	pub fn subjects(start: Option<SubjectId>, limit: u32) -> Page<SubjectViewOf<T>, SubjectId> {
		Page::collect(start.unwrap_or(0)..NextSubject::<T>::get(), limit, Self::subject)
	}

	/// Answers [`StakeApi::subject`].
	pub fn subject(id: SubjectId) -> Option<SubjectViewOf<T>> {
		let subject = Subjects::<T>::get(id)?;
		Some(SubjectView {
			id,
			metadata: Metadata::<T>::get(id).into(),
			minimum: Parameters::<T>::get().minimums.of(subject.kind),
			score: Scores::<T>::get(CurrentEra::<T>::get().index, id),
			subject,
		})
	}

	/// Answers [`StakeApi::position`].
	pub fn position(
		id: SubjectId,
		staker: T::AccountId,
	) -> Option<PositionView<BalanceOf<T>, BlockNumberFor<T>>> {
		let (subject, position) = (Subjects::<T>::get(id)?, Positions::<T>::get(id, staker)?);
		Some(PositionView {
			shares: position.shares,
			active: subject.active.worth(position.shares),
			unbonding: subject.unbonding.worth(position.unbonding_shares),
			withdrawable_at: (!position.unbonding_shares.is_zero())
				.then_some(position.withdrawable_at),
		})
	}

	/// Answers [`StakeApi::rewards`].
	pub fn rewards() -> RewardsView<T::AccountId, BalanceOf<T>, BlockNumberFor<T>> {
		RewardsView {
			account: Self::rewards_account(),
			balance: Self::rewards_pool(),
			era: CurrentEra::<T>::get(),
		}
	}
}

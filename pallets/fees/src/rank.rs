//! The order in which the pool offers transactions to a block, and the ranked calls' shares of it.

use crate::*;
use frame_support::{dispatch::DispatchInfo, storage::StorageValue};
use sp_runtime::SaturatedConversion;

/// The least priority of a ballot call that would succeed. No tip reaches it.
pub const BALLOT_PRIORITY: TransactionPriority = 1 << 62;

/// The priority of a call that governs the chain itself. No ballot call reaches it.
pub const COUNCIL_PRIORITY: TransactionPriority = 1 << 63;

/// Lowers a ballot call's rank as if the `waiting` transactions that its signer sent before it had
/// each used a free call. A runtime's `validate_transaction` passes its result through this.
///
/// The pool checks all of an account's transactions against the same state. Without this, one member
/// could send any number of votes at the rank of their first.
pub fn behind(mut valid: ValidTransaction, waiting: u32) -> ValidTransaction {
	if (BALLOT_PRIORITY..COUNCIL_PRIORITY).contains(&valid.priority) {
		valid.priority = valid.priority.saturating_sub(waiting.into()).max(BALLOT_PRIORITY);
	}
	valid
}

impl<T: Config> Pallet<T> {
	pub(crate) fn fits_share((weight, bytes): Load) -> bool {
		let share = T::RankedShare::get();
		let block_bytes = *T::BlockLength::get().max.get(DispatchClass::Normal);
		weight.ref_time() <= share.mul_floor(T::BlockWeights::get().max_block.ref_time())
			&& bytes <= share.mul_floor(block_bytes)
	}

	/// A load with one more transaction, whose call and extensions have this `weight`.
	pub(crate) fn with_call(load: Load, class: DispatchClass, weight: Weight, len: usize) -> Load {
		let base = T::BlockWeights::get().get(class).base_extrinsic;
		(
			load.0.saturating_add(base).saturating_add(weight),
			load.1.saturating_add(len.saturated_into()),
		)
	}

	fn add_to<Share: StorageValue<Load, Query = Load>>(
		info: &DispatchInfo,
		len: usize,
	) -> Result<(), InvalidTransaction> {
		let load = Self::with_call(Share::get(), info.class, info.total_weight(), len);
		ensure!(Self::fits_share(load), InvalidTransaction::ExhaustsResources);
		Share::put(load);
		Ok(())
	}

	/// Counts a ranked call against its share, and says whether that was the ballots'. One that finds
	/// no room stays in the pool.
	pub(crate) fn take_share(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		len: usize,
	) -> Result<bool, InvalidTransaction> {
		// Also one that fails: it may have been ranked while it would still have succeeded.
		if T::Policy::ballot_tag(who, call).is_some() {
			Self::add_to::<BallotLoad<T>>(info, len).map(|()| true)
		} else if Self::has_council_rank(who, call, info, len) {
			Self::add_to::<CouncilLoad<T>>(info, len).map(|()| false)
		} else {
			Ok(false)
		}
	}

	/// A call of the council that is too large for the share competes by its fee, as any other does.
	fn has_council_rank(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		len: usize,
	) -> bool {
		T::Policy::is_council_call(who, call)
			&& Self::fits_share(Self::with_call(
				Load::default(),
				info.class,
				info.total_weight(),
				len,
			))
	}

	/// The priority and the tag of a ballot call that would succeed.
	fn ballot_rank(
		who: &T::AccountId,
		call: &T::RuntimeCall,
	) -> Option<(TransactionPriority, TransactionTag)> {
		let tag = T::Policy::ballot_tag(who, call)?;
		let Subsidy::Free(community) = T::Policy::subsidy(who, call)? else { return None };
		let priority =
			BALLOT_PRIORITY.saturating_add(T::FreeCalls::remaining(community, who).into());
		T::Policy::would_succeed(who, call).then_some((priority, tag))
	}

	/// Corrects the priority that a transaction has by its tip.
	pub(crate) fn rank(
		valid: &mut ValidTransaction,
		who: &T::AccountId,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		len: usize,
	) {
		if Self::has_council_rank(who, call, info, len) {
			valid.priority = COUNCIL_PRIORITY;
		} else if let Some((priority, tag)) = Self::ballot_rank(who, call) {
			valid.priority = priority;
			// The pool checks each nonce against the same state, so copies would all rank as high.
			valid.provides.push(tag);
		} else {
			valid.priority = valid.priority.min(BALLOT_PRIORITY.saturating_sub(1));
		}
	}
}

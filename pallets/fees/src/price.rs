//! How the price of a block's room follows the demand for it.

use crate::*;
use frame_support::weights::WeightToFee;
use pallet_transaction_payment::{Multiplier, MultiplierUpdate, NextFeeMultiplier};
use sp_runtime::{FixedPointNumber, Perquintill, Saturating, traits::Convert};

/// Moves the fee multiplier after each block, between 1 and `Max`, by `Speed` times the distance of
/// the block's fullness from `Target`.
///
/// It differs from the SDK's `TargetedFeeAdjustment` in what counts as full. Bytes count as weight
/// does, or a flood of long posts would never get dearer. So do operational calls, which anybody can
/// send to fail. Free calls do not count, or they could raise everybody's fees at no cost.
pub struct Demand<T, Target, Speed, Max>(PhantomData<(T, Target, Speed, Max)>);

impl<T: Config> Pallet<T> {
	/// How much of the room for transactions was paid for, by weight or by bytes.
	fn paid_fullness() -> Perquintill {
		let (normal, (free_weight, free_bytes)) = (DispatchClass::Normal, FreeLoad::<T>::get());
		let (weights, used) = (T::BlockWeights::get(), frame_system::Pallet::<T>::block_weight());
		let weight = used.total().saturating_sub(*used.get(DispatchClass::Mandatory));
		let weight = weight.saturating_sub(free_weight);
		let most_weight = weights.get(normal).max_total.unwrap_or(weights.max_block);
		let bytes = frame_system::Pallet::<T>::block_size().saturating_sub(free_bytes);
		let most_bytes = *T::BlockLength::get().max.get(normal);
		Perquintill::from_rational(weight.ref_time(), most_weight.ref_time())
			.max(Perquintill::from_rational(u64::from(bytes), most_bytes.into()))
	}
}

impl<T: Config, Target: Get<Perquintill>, Speed: Get<Multiplier>, Max: Get<Multiplier>>
	Convert<Multiplier, Multiplier> for Demand<T, Target, Speed, Max>
{
	fn convert(last: Multiplier) -> Multiplier {
		let pull =
			|share: Perquintill| Speed::get().saturating_mul(share.into()).saturating_mul(last);
		let next = last
			.saturating_add(pull(Pallet::<T>::paid_fullness()))
			.saturating_sub(pull(Target::get()));
		// Quiet times do not make a flood cheaper.
		next.min(Max::get()).max(Multiplier::one())
	}
}

impl<T: Config, Target: Get<Perquintill>, Speed: Get<Multiplier>, Max: Get<Multiplier>>
	MultiplierUpdate for Demand<T, Target, Speed, Max>
{
	fn min() -> Multiplier {
		Multiplier::one()
	}

	fn max() -> Multiplier {
		Max::get()
	}

	fn target() -> Perquintill {
		Target::get()
	}

	fn variability() -> Multiplier {
		Speed::get()
	}
}

/// A fee for length that follows the multiplier, from a floor of `Least` a byte. The SDK applies the
/// multiplier to weight alone.
pub struct ByteFee<T, Least>(PhantomData<(T, Least)>);

impl<T: Config + pallet_transaction_payment::Config, Least: Get<BalanceOf<T>>> WeightToFee
	for ByteFee<T, Least>
{
	type Balance = BalanceOf<T>;

	fn weight_to_fee(length: &Weight) -> BalanceOf<T> {
		let bytes = u32::try_from(length.ref_time()).unwrap_or(u32::MAX);
		NextFeeMultiplier::<T>::get().saturating_mul_int(Least::get().saturating_mul(bytes.into()))
	}
}

//! What the pallets' benchmarks have in common.

use alloc::vec::Vec;
use frame_benchmarking::BenchmarkError;
use frame_support::traits::{EnsureOrigin, fungible::Unbalanced, tokens::Precision};
use sp_runtime::{DispatchResult, SaturatedConversion, Saturating};

/// Text of `bytes` bytes that takes longest to check: white space of mixed widths, up to its last
/// character.
pub fn text(bytes: u32) -> Vec<u8> {
	let blank = bytes.saturating_sub(1) as usize;
	let mut text = " \u{a0}".as_bytes().repeat(blank.div_euclid(3));
	text.resize(blank, b' ');
	text.push(b'x');
	text
}

/// Gives `who` enough for any deposit or stake.
pub fn endow<AccountId, Currency: Unbalanced<AccountId>>(who: &AccountId) -> DispatchResult {
	let amount =
		Currency::minimum_balance().max(1u32.into()).saturating_mul((1u64 << 40).saturated_into());
	Currency::increase_balance(who, amount, Precision::Exact)?;
	Currency::set_total_issuance(Currency::total_issuance().saturating_add(amount));
	Ok(())
}

/// An origin that `Ensure` lets through. Where there is none, the call has no weight to measure.
pub fn origin<Origin, Ensure: EnsureOrigin<Origin>>() -> Result<Origin, BenchmarkError> {
	Ensure::try_successful_origin().map_err(|()| BenchmarkError::Weightless)
}

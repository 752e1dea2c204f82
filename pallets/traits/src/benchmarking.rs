//! What the pallets' benchmarks have in common.

use alloc::vec::Vec;
use frame_benchmarking::BenchmarkError;
use frame_support::traits::{EnsureOrigin, fungible::Unbalanced, tokens::Precision};
use sp_runtime::{DispatchResult, SaturatedConversion, Saturating};

/// Text of `bytes` bytes: `filler` as often as it fits, then spaces, and a last visible character.
fn filled(filler: &str, bytes: u32) -> Vec<u8> {
	let room = bytes.saturating_sub(1) as usize;
	let mut text = filler.as_bytes().repeat(room.checked_div(filler.len()).unwrap_or(0));
	text.resize(room, b' ');
	text.push(b'x');
	text
}

/// Text of `bytes` bytes that takes longest to check: blank characters of mixed widths and kinds, up
/// to its last character.
pub fn text(bytes: u32) -> Vec<u8> {
	filled("\u{1}\u{a0} \u{ad}", bytes)
}

/// A name of `bytes` bytes that takes longest to fold: each of these ligatures becomes 18 characters.
pub fn name(bytes: u32) -> Vec<u8> {
	filled("\u{fdfa}", bytes)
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

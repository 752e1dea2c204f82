//! Taking and returning deposits as `fungible` holds.

use alloc::collections::BTreeMap;
use frame_support::traits::{
	fungible::{InspectHold, MutateHold},
	tokens::{Fortitude, Precision, Preservation},
};
use sp_runtime::{DispatchResult, Saturating, traits::Zero};

/// Holds `amount` of what `payer` can spare, and says whether it could.
///
/// The payer keeps the existential deposit free even where something else keeps the account alive.
#[must_use]
pub fn take<AccountId, Currency: MutateHold<AccountId>>(
	reason: &Currency::Reason,
	payer: &AccountId,
	amount: Currency::Balance,
) -> bool {
	amount.is_zero()
		|| (Currency::reducible_balance(payer, Preservation::Preserve, Fortitude::Polite) >= amount
			&& Currency::hold(reason, payer, amount).is_ok())
}

/// Returns a deposit, or what is left of it, to `payer`.
pub fn refund<AccountId, Currency: MutateHold<AccountId>>(
	reason: &Currency::Reason,
	payer: &AccountId,
	amount: Currency::Balance,
) -> DispatchResult {
	if !amount.is_zero() {
		Currency::release(reason, payer, amount, Precision::BestEffort)?;
	}
	Ok(())
}

/// Whether each of `accounts` has exactly its recorded `deposits` on hold. For `try_state`.
pub fn match_deposits<AccountId: Ord, Currency: InspectHold<AccountId>>(
	reason: &Currency::Reason,
	accounts: impl IntoIterator<Item = AccountId>,
	deposits: impl IntoIterator<Item = (AccountId, Currency::Balance)>,
) -> bool {
	let mut totals: BTreeMap<_, Currency::Balance> =
		accounts.into_iter().map(|who| (who, Zero::zero())).collect();
	for (payer, amount) in deposits {
		totals.entry(payer).or_default().saturating_accrue(amount);
	}
	totals.iter().all(|(who, total)| Currency::balance_on_hold(reason, who) == *total)
}

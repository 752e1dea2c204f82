//! The arithmetic of shares.

use frame_support::traits::tokens::Balance;
use sp_runtime::{Rounding, helpers_128bit::multiply_by_rational_with_rounding};

const MAX_SHARES_PER_UNIT: u32 = 1_000_000_000;

/// `amount * part / whole`, rounded down. `None` if `whole` is zero or the result overflows.
pub(crate) fn pro_rata<B: Balance>(amount: B, part: B, whole: B) -> Option<B> {
	let [amount, part, whole] = [amount, part, whole].map(|value| value.try_into().ok());
	multiply_by_rational_with_rounding(amount?, part?, whole?, Rounding::Down)?.try_into().ok()
}

/// Tokens, and the shares that divide them. It has both or neither.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy, Default)]
pub struct Pool<Balance> {
	/// The tokens.
	pub balance: Balance,
	/// All stakers' shares together.
	pub shares: Balance,
}

impl<B: Balance> Pool<B> {
	/// What `shares` are worth, rounded down.
	pub fn worth(&self, shares: B) -> B {
		pro_rata(self.balance, shares.min(self.shares), self.shares).unwrap_or_default()
	}

	/// Whether slashes have left so many shares to a unit that new stake could overflow them.
	pub(crate) fn is_diluted(&self) -> bool {
		self.shares > self.balance.saturating_mul(MAX_SHARES_PER_UNIT.into())
	}

	/// Adds `amount` and returns the shares that it buys, rounded down. `None` on overflow.
	pub(crate) fn buy(&mut self, amount: B) -> Option<B> {
		let shares = if self.shares.is_zero() {
			amount
		} else {
			pro_rata(amount, self.shares, self.balance)?
		};
		*self = Self {
			balance: self.balance.checked_add(&amount)?,
			shares: self.shares.checked_add(&shares)?,
		};
		Some(shares)
	}

	/// Burns `shares` and returns what they were worth. The last shares get all that is left.
	pub(crate) fn sell(&mut self, shares: B) -> B {
		let amount = self.worth(shares);
		self.balance.saturating_reduce(amount);
		self.shares.saturating_reduce(shares);
		amount
	}

	/// Takes up to `amount` and returns what it took. It leaves one unit, so that shares keep a price.
	pub(crate) fn take(&mut self, amount: B) -> B {
		let taken = amount.min(self.balance.saturating_sub(B::one()));
		self.balance.saturating_reduce(taken);
		taken
	}
}

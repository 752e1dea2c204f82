//! The part of a mock runtime that most pallets' tests have in common.

/// Configures `System` and `Balances` of the mock runtime `Test`.
///
/// Account ids are `u128`, which has room for a pallet's sub-accounts.
#[macro_export]
macro_rules! configure_accounts {
	(balance: $balance:ty, existential_deposit: $least:expr) => {
		use frame_support::derive_impl;

		#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
		impl frame_system::Config for Test {
			type AccountData = pallet_balances::AccountData<$balance>;
			type AccountId = u128;
			type Block = frame_system::mocking::MockBlock<Test>;
			type Lookup = sp_runtime::traits::IdentityLookup<u128>;
		}

		#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
		impl pallet_balances::Config for Test {
			type AccountStore = System;
			type Balance = $balance;
			type ExistentialDeposit = sp_runtime::traits::ConstUint<$least>;
		}
	};
}

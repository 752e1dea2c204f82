//! Whether a call would succeed, so that a fee policy can keep a pot from paying for one that fails.

use crate::*;
use frame_support::{dispatch::GetDispatchInfo, traits::UnfilteredDispatchable};
use frame_system::RawOrigin;
use moot_traits::dry_run;

impl<T: Config> Pallet<T> {
	/// The error with which `call` would fail if `who` made it now, given that its deposit is covered.
	/// It changes nothing.
	///
	/// Most calls are run and undone. Two run only their checks: a post, because most calls are
	/// posts, and a change of a category's status, because the rest of it can be long.
	pub fn preflight(who: &T::AccountId, call: &Call<T>) -> DispatchResult {
		match call {
			Call::add_post { thread, text, reply_to, .. } => {
				Self::check_post(who, *thread, text, *reply_to).map(drop)
			}
			Call::update_category { category, archived, deleted } => {
				dry_run(|| Self::set_status(who.clone(), *category, *archived, *deleted).map(drop))
			}
			_ => dry_run(|| {
				let outcome =
					call.clone().dispatch_bypass_filter(RawOrigin::Signed(who.clone()).into());
				outcome.map(drop).map_err(|failure| failure.error)
			}),
		}
	}

	/// The most that [`Self::preflight`] weighs for `call`.
	pub fn preflight_weight(call: &Call<T>) -> Weight {
		match call {
			Call::add_post { text, .. } => T::WeightInfo::check_post(length(text)),
			Call::update_category { .. } => T::WeightInfo::update_category(0),
			_ => call.get_dispatch_info().call_weight,
		}
	}
}

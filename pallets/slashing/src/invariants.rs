//! What always holds of slashing's state.

use crate::{settings::required_reasons, *};
use alloc::collections::BTreeMap;

impl<T: Config> Pallet<T> {
	/// Checks, by reading all of the pallet's state, that:
	///
	/// - the parameters are valid, each reason is under its id, and the standard reasons exist;
	/// - a blamed subject is under a freeze for each proposal against it;
	/// - only a new proposal has a deposit, and each account has on hold exactly its deposits.
	pub fn do_try_state() -> DispatchResult {
		Self::check_params(&Parameters::<T>::get())?;
		ensure!(required_reasons().all(Reasons::<T>::contains_key), "a standard reason is gone");
		let is_in_place = |(id, reason): (_, Reason)| id == reason_id(&reason.name);
		ensure!(Reasons::<T>::iter().all(is_in_place), "a reason is under another's id");

		let mut deposits = Vec::new();
		let mut blamed = BTreeMap::<_, u32>::new();
		for (id, proposal) in Proposals::<T>::iter() {
			ensure!(id < NextProposal::<T>::get(), "a proposal's id is not taken yet");
			let is_new = proposal.state == State::Created;
			ensure!(is_new || proposal.deposit.is_zero(), "an accepted proposal kept its deposit");
			blamed.entry(proposal.subject).or_default().saturating_inc();
			deposits.push((proposal.proposer, proposal.deposit));
		}
		let is_frozen = |(subject, proposals)| T::Stakes::freezes(subject) >= proposals;
		ensure!(blamed.into_iter().all(is_frozen), "a proposal has no freeze");

		let (reason, accounts) =
			(HoldReason::Proposal.into(), frame_system::Account::<T>::iter_keys());
		let is_held = holds::match_deposits::<_, T::Currency>(&reason, accounts, deposits);
		ensure!(is_held, "holds differ from deposits");
		Ok(())
	}
}

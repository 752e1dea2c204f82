//! What always holds of the ballots' state.

use crate::*;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	/// Checks, by reading all of the pallet's state, that:
	///
	/// - each ballot has its motion, its place in the queue of tallies, and is its proposer's one;
	/// - its counts are the sum of its votes, and no more than the power at its opening;
	/// - nothing is left of a tallied ballot but votes that await a sweep.
	pub fn do_try_state() -> DispatchResult {
		let mut open = 0usize;
		for (id, ballot) in Ballots::<T>::iter() {
			ensure!(id < NextBallot::<T>::get(), "a ballot's id is not taken yet");
			ensure!(Motions::<T>::contains_key(id), "a ballot has no motion");
			ensure!(
				Tallies::<T>::contains_key(Self::tally_key(id, &ballot)),
				"a ballot is not queued"
			);
			let listed = OpenBallots::<T>::get(ballot.community, &ballot.proposer);
			ensure!(listed == Some(id), "a ballot is not its proposer's one");

			let mut tally = Tally::default();
			for (vote, power) in Votes::<T>::iter_prefix_values(id) {
				tally.count_mut(vote).saturating_accrue(power.into());
			}
			ensure!(tally == ballot.tally, "a ballot's counts are not its votes");
			ensure!(
				tally.cast() <= ballot.snapshot.total_power,
				"more power has voted than there was"
			);
			open.saturating_inc();
		}
		let counts = [
			Motions::<T>::iter_keys().count(),
			Tallies::<T>::iter_keys().count(),
			OpenBallots::<T>::iter_keys().count(),
		];
		ensure!(counts == [open; 3], "a tallied ballot left a key");
		let awaits =
			|id| Ballots::<T>::contains_key(id) != Sweeps::<T>::contains_key(Ordered::new(id));
		ensure!(
			Votes::<T>::iter_keys().all(|(id, _)| awaits(id)),
			"a vote is swept too soon, or never"
		);
		Ok(())
	}
}

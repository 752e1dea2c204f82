//! Closing ballots, and sweeping their votes.

use crate::*;
use frame_support::{storage::with_storage_layer, weights::WeightMeter};
use moot_traits::TotalPower;

impl<T: Config> Pallet<T> {
	pub(crate) fn tally_key(id: BallotId, ballot: &BallotOf<T>) -> (Ordered, Ordered) {
		(Ordered::new(ballot.snapshot.ends), Ordered::new(id))
	}

	pub(crate) fn heaviest_tally() -> Weight {
		T::WeightInfo::close(bounds::MOTION)
			.saturating_add(T::Executive::max_weight(bounds::ACCOUNTS))
	}

	/// Whether the ballot ended before this block and still waits for its tally.
	pub fn is_overdue(id: BallotId) -> bool {
		Ballots::<T>::get(id).is_some_and(|ballot| ballot.snapshot.ends < Self::now())
	}

	/// Whether closing the ballot now would succeed, and do what the queue has not done by itself.
	pub fn awaits_closing(id: BallotId) -> bool {
		Ballots::<T>::get(id)
			.is_some_and(|ballot| ballot.snapshot.ends < Self::now() || ballot.is_decided())
	}

	pub(crate) fn do_close(id: BallotId) -> Result<Weight, Error<T>> {
		let ballot = Ballots::<T>::get(id).ok_or(Error::BallotNotFound)?;
		ensure!(Self::now() >= ballot.snapshot.ends || ballot.is_decided(), Error::VotingNotEnded);
		Ok(Self::tally(id, ballot))
	}

	pub(crate) fn do_withdraw(who: &T::AccountId, id: BallotId) -> DispatchResult {
		let ballot = Ballots::<T>::get(id).ok_or(Error::<T>::BallotNotFound)?;
		ensure!(ballot.proposer == *who, Error::<T>::NotProposer);
		ensure!(Self::now() < ballot.snapshot.ends, Error::<T>::VotingEnded);
		// Others may rely on a recall's hold, and let a deadline pass without opening their own.
		let is_recall =
			Motions::<T>::get(id).is_some_and(|(motion, _)| motion.into_inner().is_recall());
		ensure!(!is_recall, Error::<T>::RecallNotWithdrawable);
		// Every voter has some power, so the counts show whether anyone else has voted.
		let own = Votes::<T>::get(id, who).map_or(0, |(_, power)| power);
		ensure!(ballot.tally.cast() == TotalPower::from(own), Error::<T>::OthersHaveVoted);

		Self::deposit_event(Event::BallotWithdrawn { ballot: id });
		Self::end_ballot(id, &ballot, false);
		Ok(())
	}

	/// Tallies the ballots that have ended, within [`Config::TallyWeight`].
	pub(crate) fn serve_tallies(now: BlockNumberFor<T>) -> Weight {
		let mut meter = WeightMeter::with_limit(T::TallyWeight::get());
		let look = T::WeightInfo::next_tally();
		let least = look.saturating_add(Self::heaviest_tally());
		let mut queue = Tallies::<T>::iter_keys();
		while meter.can_consume(least) {
			meter.consume(look);
			let Some((_, id)) = queue.next().filter(|(ends, _)| *ends <= Ordered::new(now)) else {
				break;
			};
			if let Some(ballot) = Ballots::<T>::get(id.get()) {
				meter.consume(Self::tally(id.get(), ballot));
			}
		}
		meter.consumed()
	}

	/// Takes a ballot out of state, with any hold that it had, and returns its motion.
	fn end_ballot(id: BallotId, ballot: &BallotOf<T>, passed: bool) -> Option<MotionOf<T>> {
		let &Ballot { community, tally, .. } = ballot;
		Ballots::<T>::remove(id);
		Tallies::<T>::remove(Self::tally_key(id, ballot));
		OpenBallots::<T>::remove(community, &ballot.proposer);
		Sweeps::<T>::insert(Ordered::new(id), ());
		Self::deposit_event(Event::BallotClosed { ballot: id, community, tally, passed });

		let motion = Motions::<T>::take(id)?.0.into_inner();
		if let Some(removal) = motion.removal() {
			T::Executive::close_removal(community, &removal, ballot.snapshot.id);
		}
		Some(motion)
	}

	/// Closes a ballot, enacts its motion if it passed, and returns the weight used.
	fn tally(id: BallotId, ballot: BallotOf<T>) -> Weight {
		let passed = ballot.is_passing();
		let Some(motion) = Self::end_ballot(id, &ballot, passed) else {
			return T::WeightInfo::close(0);
		};
		if passed {
			Self::deposit_event(match with_storage_layer(|| Self::enact(&ballot, &motion)) {
				Ok(()) => Event::MotionEnacted { ballot: id },
				Err(error) => Event::MotionFailed { ballot: id, error },
			});
		}
		Self::motion_weight(&motion, T::WeightInfo::close)
	}

	/// Clears tallied ballots' votes within `spare`, and returns the weight used.
	pub(crate) fn sweep(spare: Weight) -> Weight {
		moot_traits::sweep::<Sweeps<T>, _>(spare, T::WeightInfo::sweep_step(), |ballot| {
			Votes::<T>::drain_prefix(ballot).map(drop)
		})
	}
}

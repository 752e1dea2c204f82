//! Opening ballots and voting in them.

use crate::*;
use moot_traits::text;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	pub(crate) fn now() -> BlockNumberFor<T> {
		frame_system::Pallet::<T>::block_number()
	}

	pub(crate) fn do_open(
		proposer: T::AccountId,
		community: CommunityId,
		motion: MotionOf<T>,
		rationale: Vec<u8>,
	) -> DispatchResult {
		let snapshot = T::Electorate::snapshot(community, motion.class())
			.ok_or(Error::<T>::CommunityNotFound)?;
		ensure!(T::Electorate::power(community, &proposer) > 0, Error::<T>::NoPower);
		ensure!(
			!OpenBallots::<T>::contains_key(community, &proposer),
			Error::<T>::BallotAlreadyOpen
		);
		text::check(&rationale, T::Limits::get().rationale).map_err(|fault| {
			fault.pick(Error::<T>::InvalidUtf8, Error::RationaleBlank, Error::RationaleTooLong)
		})?;
		let ballot =
			Ballot { community, proposer: proposer.clone(), snapshot, tally: Tally::default() };
		Self::admit_motion(&ballot, &motion)?;

		let id = NextBallot::<T>::get();
		NextBallot::<T>::put(id.checked_add(1).ok_or(Error::<T>::IdsExhausted)?);
		let stored_motion = Capped::new(motion.clone()).ok_or(Error::<T>::MotionTooLarge)?;
		let stored_rationale = Rationale::truncate_from(rationale.clone());
		Motions::<T>::insert(id, (stored_motion, stored_rationale));
		Tallies::<T>::insert(Self::tally_key(id, &ballot), ());
		OpenBallots::<T>::insert(community, &proposer, id);
		Ballots::<T>::insert(id, ballot);
		Self::deposit_event(Event::BallotOpened {
			ballot: id,
			community,
			proposer,
			motion,
			rationale,
			snapshot,
		});
		Ok(())
	}

	/// The ballot and the power with which `who` votes in it, if such a vote would succeed now.
	pub fn check_vote(who: &T::AccountId, id: BallotId) -> Result<(BallotOf<T>, Power), Error<T>> {
		let ballot = Ballots::<T>::get(id).ok_or(Error::BallotNotFound)?;
		ensure!(Self::now() < ballot.snapshot.ends, Error::VotingEnded);
		let power = T::Electorate::power_at(ballot.community, who, ballot.snapshot.id);
		ensure!(power > 0, Error::NoPowerAtOpening);
		Ok((ballot, power))
	}

	pub(crate) fn do_vote(voter: T::AccountId, id: BallotId, vote: Vote) -> DispatchResult {
		let (mut ballot, power) = Self::check_vote(&voter, id)?;
		if let Some((old, counted)) = Votes::<T>::get(id, &voter) {
			ballot.tally.count_mut(old).saturating_reduce(counted.into());
		}
		ballot.tally.count_mut(vote).saturating_accrue(power.into());
		Votes::<T>::insert(id, &voter, (vote, power));
		Ballots::<T>::insert(id, ballot);
		Self::deposit_event(Event::Voted { ballot: id, voter, vote, power });
		Ok(())
	}
}

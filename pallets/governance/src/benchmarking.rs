//! The worst case of each call and step. A runtime implements [`Setup`] to run them.
//!
//! The motion is always `SetRules`, the largest, and the only one that this pallet enacts itself.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

use crate::*;
use frame_benchmarking::v2::*;
use frame_system::RawOrigin::Signed;
use moot_traits::benchmarking::text;

/// What the benchmarks need from the electorate.
pub trait Setup: Config {
	/// A new community, in which `who` has all the power, and that power is slowest to look up.
	fn community_of(who: &Self::AccountId) -> Result<CommunityId, DispatchError>;
}

/// A community that has the longest rules already, and its one voter.
fn community<T: Setup>() -> Result<(CommunityId, T::AccountId), DispatchError> {
	let voter = account("voter", 0, 0);
	let community = T::community_of(&voter)?;
	let text = BoundedVec::truncate_from(text(T::Limits::get().rules));
	Rules::<T>::insert(community, WrittenRules { version: 1, text });
	Ok((community, voter))
}

/// An open ballot on rules of this many `bytes`, and the voter who has voted for it.
fn ballot<T: Setup>(bytes: u32) -> Result<(BallotId, T::AccountId), DispatchError> {
	let ((community, voter), id) = (community::<T>()?, NextBallot::<T>::get());
	let rationale = text(T::Limits::get().rationale);
	Pallet::<T>::do_open(voter.clone(), community, Motion::SetRules(text(bytes)), rationale)?;
	Pallet::<T>::do_vote(voter.clone(), id, Vote::Aye)?;
	Ok((id, voter))
}

#[benchmarks(where T: Setup)]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn open(b: Linear<1, { T::Limits::get().rules }>) -> Result<(), BenchmarkError> {
		let (community, voter) = community::<T>()?;
		let (motion, rationale) = (Motion::SetRules(text(b)), text(T::Limits::get().rationale));
		#[extrinsic_call]
		_(Signed(voter.clone()), community, motion, rationale);
		assert!(OpenBallots::<T>::contains_key(community, voter));
		Ok(())
	}

	#[benchmark]
	fn vote() -> Result<(), BenchmarkError> {
		let (id, voter) = ballot::<T>(1)?;
		#[extrinsic_call]
		_(Signed(voter), id, Vote::Nay);
		assert!(Ballots::<T>::get(id).is_some_and(|ballot| ballot.tally.nays > 0));
		Ok(())
	}

	#[benchmark]
	fn close(b: Linear<1, { T::Limits::get().rules }>) -> Result<(), BenchmarkError> {
		let (id, voter) = ballot::<T>(b)?;
		let Ballot { community, snapshot, .. } =
			Ballots::<T>::get(id).ok_or("there is no ballot")?;
		frame_system::Pallet::<T>::set_block_number(snapshot.ends);
		#[extrinsic_call]
		_(Signed(voter), id);
		assert!(Rules::<T>::get(community).is_some_and(|rules| rules.version == 2));
		Ok(())
	}

	#[benchmark]
	fn withdraw() -> Result<(), BenchmarkError> {
		let (id, voter) = ballot::<T>(T::Limits::get().rules)?;
		#[extrinsic_call]
		_(Signed(voter), id);
		assert!(!Ballots::<T>::contains_key(id));
		Ok(())
	}

	#[benchmark]
	fn next_tally() -> Result<(), BenchmarkError> {
		let (id, _) = ballot::<T>(1)?;
		#[block]
		{
			Pallet::<T>::serve_tallies(Pallet::<T>::now());
		}
		assert!(Ballots::<T>::contains_key(id));
		Ok(())
	}

	#[benchmark]
	fn sweep_step() -> Result<(), BenchmarkError> {
		let (id, voter) = ballot::<T>(1)?;
		#[block]
		{
			Votes::<T>::drain_prefix(id).next();
		}
		assert!(!Votes::<T>::contains_key(id, voter));
		Ok(())
	}
}

//! The worst case of each call. A runtime implements [`Setup`] to run them.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

use crate::*;
use frame_benchmarking::v2::*;
use frame_support::storage::StoragePrefixedMap;
use frame_system::RawOrigin::Signed;
use moot_traits::benchmarking::{name, text};

/// What the benchmarks need from the member registry.
pub trait Setup: Config {
	/// A community of these members, whose pot pays their deposits if there are pots.
	fn community(members: &[Self::AccountId]) -> Result<CommunityId, DispatchError>;
}

fn settings<T: Config>(listed: bool) -> Settings<Vec<u8>> {
	let name = text(T::Limits::get().name);
	Settings {
		subject: listed.then(|| name.clone()),
		name,
		kind: Kind::Public { weight: 1, default_score: 1 },
		listed,
	}
}

fn nickname<T: Config>(last: u8) -> Vec<u8> {
	[&name(T::Limits::get().nickname - 1)[..], &[last]].concat()
}

/// An unlisted group with its founder alone, who has a weight of 3, and another member of its community.
fn scene<T: Setup>() -> Result<(GroupId, T::AccountId, T::AccountId), DispatchError> {
	let (id, people) = (NextGroup::<T>::get(), [0, 1].map(|index| account("person", index, 0)));
	let (community, [founder, other]) = (T::community(&people)?, people);
	Pallet::<T>::do_create(&founder, community, settings::<T>(false), &nickname::<T>(b'a'), 3)?;
	Ok((id, founder, other))
}

/// The same, after the other has joined.
fn joined<T: Setup>() -> Result<(GroupId, T::AccountId, T::AccountId), DispatchError> {
	let (id, founder, other) = scene::<T>()?;
	Pallet::<T>::do_join(&other, id, &nickname::<T>(b'b')).map(|()| (id, founder, other))
}

fn weight<T: Config>(id: GroupId, who: &T::AccountId) -> Option<i32> {
	Seats::<T>::get(id, who).map(|seat| seat.weight)
}

#[benchmarks(where T: Setup)]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn create() -> Result<(), BenchmarkError> {
		let (last, _, other) = scene::<T>()?;
		let community = Groups::<T>::get(last).ok_or("no group")?.community;
		#[extrinsic_call]
		_(Signed(other.clone()), community, settings::<T>(true), nickname::<T>(b'a'), 3);
		assert_eq!(weight::<T>(last + 1, &other), Some(3));
		Ok(())
	}

	#[benchmark]
	fn join() -> Result<(), BenchmarkError> {
		let (id, _, other) = scene::<T>()?;
		#[extrinsic_call]
		_(Signed(other.clone()), id, nickname::<T>(b'b'));
		assert_eq!(weight::<T>(id, &other), Some(1));
		Ok(())
	}

	#[benchmark]
	fn add_member() -> Result<(), BenchmarkError> {
		let (id, founder, other) = scene::<T>()?;
		#[extrinsic_call]
		_(Signed(founder), id, other.clone(), nickname::<T>(b'b'), 2);
		assert_eq!(weight::<T>(id, &other), Some(2));
		Ok(())
	}

	#[benchmark]
	fn set_weight() -> Result<(), BenchmarkError> {
		let (id, founder, other) = joined::<T>()?;
		#[extrinsic_call]
		_(Signed(founder), id, other.clone(), 2);
		assert_eq!(weight::<T>(id, &other), Some(2));
		Ok(())
	}

	#[benchmark]
	fn remove_member() -> Result<(), BenchmarkError> {
		let (id, founder, other) = joined::<T>()?;
		#[extrinsic_call]
		_(Signed(founder), id, other.clone());
		assert_eq!(weight::<T>(id, &other), None);
		Ok(())
	}

	#[benchmark]
	fn rename() -> Result<(), BenchmarkError> {
		let (id, _, other) = joined::<T>()?;
		#[extrinsic_call]
		_(Signed(other.clone()), id, nickname::<T>(b'c'));
		assert_eq!(
			Seats::<T>::get(id, other).and_then(|it| it.nickname).map(Vec::from),
			Some(nickname::<T>(b'c'))
		);
		Ok(())
	}

	/// The last member goes, which closes the group and returns both deposits.
	#[benchmark]
	fn leave() -> Result<(), BenchmarkError> {
		let (id, founder, _) = scene::<T>()?;
		#[extrinsic_call]
		_(Signed(founder), id);
		assert!(!Groups::<T>::contains_key(id));
		Ok(())
	}

	#[benchmark]
	fn consent() -> Result<(), BenchmarkError> {
		let (id, _, other) = joined::<T>()?;
		#[extrinsic_call]
		_(Signed(other.clone()), id, true);
		assert!(Seats::<T>::get(id, other).is_some_and(|seat| seat.consents));
		Ok(())
	}

	#[benchmark]
	fn set_settings() -> Result<(), BenchmarkError> {
		let (id, founder, _) = scene::<T>()?;
		#[extrinsic_call]
		_(Signed(founder), id, settings::<T>(true));
		assert!(Groups::<T>::get(id).is_some_and(|group| group.settings.listed));
		Ok(())
	}

	#[benchmark]
	fn close() -> Result<(), BenchmarkError> {
		let (id, founder, other) = scene::<T>()?;
		let community = Groups::<T>::get(id).ok_or("no group")?.community;
		Pallet::<T>::do_create(&other, community, settings::<T>(true), &nickname::<T>(b'a'), 3)?;
		#[extrinsic_call]
		_(Signed(founder), id, Some(id + 1));
		assert!(Groups::<T>::get(id).is_some_and(|group| group.closed));
		Ok(())
	}

	#[benchmark]
	fn backfill_nickname() {
		Nicknames::<T>::insert(0, Nickname::truncate_from(name(T::Limits::get().nickname)), ());
		let start = Nicknames::<T>::final_prefix().to_vec();
		NicknameBackfill::<T>::put(KeyCursor::truncate_from(start));
		let step = Weight::from_parts(1, 0);
		#[block]
		{
			moot_traits::backfill::<NicknameBackfill<T>>(
				step,
				step,
				Pallet::<T>::backfill_nickname,
			);
		}
		assert_eq!(FoldedNicknames::<T>::iter().count(), 1);
	}
}

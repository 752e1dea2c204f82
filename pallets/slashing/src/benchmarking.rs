//! The worst case of each call. A runtime implements [`Setup`] to run them.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

use crate::*;
use alloc::{format, vec};
use frame_benchmarking::v2::*;
use frame_system::RawOrigin::Signed;
use moot_traits::{
	CommunityId, Gravity,
	benchmarking::{endow, origin, text},
};

/// What the benchmarks need from the stake.
pub trait Setup: Config {
	/// A new subject of `owner`, with stake, in the state in which a slash or a thaw costs most.
	fn subject(owner: &Self::AccountId) -> Result<SubjectId, DispatchError>;

	/// The same for a host, with this metadata.
	fn host(owner: &Self::AccountId, metadata: Vec<u8>) -> Result<SubjectId, DispatchError>;

	/// A community of `author`, in which post 0 of `thread` has been banned since block 0.
	fn ban(author: &Self::AccountId, thread: u64) -> Result<CommunityId, DispatchError>;
}

fn evidence(uris: u32) -> Evidence {
	let mut uri = b"ipfs://".to_vec();
	uri.resize(bounds::URI as usize, b'a');
	vec![uri; uris as usize]
}

fn reason() -> ReasonId {
	reason_id(settings::name_of(Gravity::Operational))
}

fn proposer<T: Config>() -> Result<T::AccountId, DispatchError> {
	let proposer = account("proposer", 0, 0);
	endow::<_, T::Currency>(&proposer)?;
	Ok(proposer)
}

/// A proposal in `state`, and the arbiters' origin. Theirs is checked last, and needs the reason.
fn proposal<T: Setup>(state: State) -> Result<(ProposalId, OriginFor<T>), BenchmarkError> {
	let (id, subject) = (NextProposal::<T>::get(), T::subject(&account("owner", 0, 0))?);
	Pallet::<T>::do_propose(proposer::<T>()?, subject, reason(), evidence(bounds::URIS))?;
	if state != State::Created {
		Pallet::<T>::do_accept(id)?;
	}
	if state == State::Ready {
		Pallet::<T>::do_mark_ready(id)?;
	}
	Ok((id, origin::<_, T::ArbitersOrigin>()?))
}

fn state<T: Config>(id: ProposalId) -> Option<State> {
	Proposals::<T>::get(id).map(|proposal| proposal.state)
}

#[benchmarks(where T: Setup)]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn propose(u: Linear<1, { bounds::URIS }>) -> Result<(), BenchmarkError> {
		let (subject, proposer) = (T::subject(&account("owner", 0, 0))?, proposer::<T>()?);
		let (reason, evidence) = (reason(), evidence(u));
		#[extrinsic_call]
		_(Signed(proposer), subject, reason, evidence);
		assert_eq!(T::Stakes::freezes(subject), 1);
		Ok(())
	}

	#[benchmark]
	fn reject(u: Linear<1, { bounds::URIS }>) -> Result<(), BenchmarkError> {
		let ((id, origin), evidence) = (proposal::<T>(State::Created)?, evidence(u));
		#[extrinsic_call]
		_(origin as OriginFor<T>, id, evidence);
		assert_eq!(state::<T>(id), None);
		Ok(())
	}

	#[benchmark]
	fn dismiss(u: Linear<1, { bounds::URIS }>) -> Result<(), BenchmarkError> {
		let ((id, origin), evidence) = (proposal::<T>(State::Created)?, evidence(u));
		#[extrinsic_call]
		_(origin as OriginFor<T>, id, evidence);
		assert_eq!(state::<T>(id), None);
		Ok(())
	}

	#[benchmark]
	fn accept() -> Result<(), BenchmarkError> {
		let (id, origin) = proposal::<T>(State::Created)?;
		#[extrinsic_call]
		_(origin as OriginFor<T>, id);
		assert_eq!(state::<T>(id), Some(State::InReview));
		Ok(())
	}

	#[benchmark]
	fn amend(u: Linear<1, { bounds::URIS }>) -> Result<(), BenchmarkError> {
		let ((id, origin), evidence) = (proposal::<T>(State::InReview)?, evidence(u));
		let (subject, reason) = (T::subject(&account("owner", 1, 0))?, reason());
		#[extrinsic_call]
		_(origin as OriginFor<T>, id, subject, reason, evidence);
		assert_eq!(T::Stakes::freezes(subject), 1);
		Ok(())
	}

	#[benchmark]
	fn mark_ready() -> Result<(), BenchmarkError> {
		let (id, origin) = proposal::<T>(State::InReview)?;
		#[extrinsic_call]
		_(origin as OriginFor<T>, id);
		assert_eq!(state::<T>(id), Some(State::Ready));
		Ok(())
	}

	#[benchmark]
	fn revert(u: Linear<1, { bounds::URIS }>) -> Result<(), BenchmarkError> {
		let ((id, origin), evidence) = (proposal::<T>(State::Ready)?, evidence(u));
		#[extrinsic_call]
		_(origin as OriginFor<T>, id, evidence);
		assert_eq!(state::<T>(id), None);
		Ok(())
	}

	#[benchmark]
	fn execute() -> Result<(), BenchmarkError> {
		let (id, origin) = proposal::<T>(State::Ready)?;
		#[extrinsic_call]
		_(origin as OriginFor<T>, id);
		assert_eq!(state::<T>(id), None);
		Ok(())
	}

	#[benchmark]
	fn expire() -> Result<(), BenchmarkError> {
		let ((id, _), anyone) =
			(proposal::<T>(State::Created)?, account::<T::AccountId>("anyone", 0, 0));
		let now = frame_system::Pallet::<T>::block_number();
		frame_system::Pallet::<T>::set_block_number(now + Parameters::<T>::get().lifetime);
		#[extrinsic_call]
		_(Signed(anyone), id);
		assert_eq!(state::<T>(id), None);
		Ok(())
	}

	#[benchmark]
	fn set_reason() -> Result<(), BenchmarkError> {
		let (origin, name) = (origin::<_, T::AdminOrigin>()?, text(bounds::NAME));
		#[extrinsic_call]
		_(origin as OriginFor<T>, name.clone(), Tier::Minor, Penalty::OfCurrent(1));
		assert!(Reasons::<T>::contains_key(reason_id(name)));
		Ok(())
	}

	#[benchmark]
	fn remove_reason() -> Result<(), BenchmarkError> {
		let (origin, name) = (origin::<_, T::AdminOrigin>()?, text(bounds::NAME));
		let id = reason_id(&name);
		Pallet::<T>::do_set_reason(name, Tier::Minor, Penalty::OfCurrent(1))?;
		#[extrinsic_call]
		_(origin as OriginFor<T>, id);
		assert!(!Reasons::<T>::contains_key(id));
		Ok(())
	}

	#[benchmark]
	fn set_params() -> Result<(), BenchmarkError> {
		let origin = origin::<_, T::AdminOrigin>()?;
		let params = Params { treasury: account("treasury", 0, 0), ..Parameters::<T>::get() };
		#[extrinsic_call]
		_(origin as OriginFor<T>, params.clone());
		assert_eq!(Parameters::<T>::get(), params);
		Ok(())
	}

	#[benchmark]
	fn report_host() -> Result<(), BenchmarkError> {
		let (kind, author) = (sp_core::crypto::KeyTypeId(*b"host"), account("author", 0, 0));
		let key = sp_io::crypto::ed25519_generate(kind, None);
		let listing = format!("moot-host/1 0x{} ", sp_core::hexdisplay::HexDisplay::from(&key.0));
		let subject = T::host(&account("owner", 0, 0), listing.into())?;
		let (content, path) = (Content::Post(7, 0), vec![[1; 32]; MAX_PATH as usize]);
		let root = Pallet::<T>::root((content, &author), &path);
		let receipt = Receipt { subject, community: T::ban(&author, 7)?, block: One::one(), root };
		let signature =
			sp_io::crypto::ed25519_sign(kind, &key, &Pallet::<T>::signed_bytes(&receipt));
		let (reporter, signature) = (proposer::<T>()?, signature.ok_or("there is no keystore")?.0);
		#[extrinsic_call]
		_(Signed(reporter), receipt, signature, content, author, BoundedVec::truncate_from(path));
		assert_eq!(SlashedOffences::<T>::iter_key_prefix(subject).count(), 1);
		Ok(())
	}
}

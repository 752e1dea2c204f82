//! The worst case of each call, decision, motion and task.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

mod scene;

use crate::*;
use alloc::vec;
use frame_benchmarking::v2::*;
use frame_support::{storage::StoragePrefixedMap, traits::fungible::Inspect, weights::WeightMeter};
use frame_system::{Pallet as System, RawOrigin::Signed};
use moot_traits::{
	Class, Electorate, Removal,
	benchmarking::{endow, name},
};
use scene::*;

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn found(
		m: Linear<{ seats::<T>() }, { T::Limits::get().founders }>,
		o: Linear<1, { 2 * seats::<T>() + 1 }>,
	) -> Result<(), BenchmarkError> {
		let (id, founder) = (NextCommunity::<T>::get(), account::<T::AccountId>("founder", 0, 0));
		endow::<_, T::Currency>(&founder)?;
		let (name, members) = (name(T::Limits::get().name), founders::<T>(m));
		let officers = officers::<T>(seats::<T>())[..o as usize].to_vec();
		#[extrinsic_call]
		_(Signed(founder), name, params::<T>(), members, officers);
		assert_eq!(Rolls::<T>::get(id).total_power, u64::from(m));
		Ok(())
	}

	#[benchmark]
	fn join() -> Result<(), BenchmarkError> {
		let (scene, who, handle) = (Scene::<T>::new()?, person::<T>(u32::MAX), handle(u32::MAX));
		endow::<_, T::Currency>(&who)?;
		#[extrinsic_call]
		_(Signed(who.clone()), scene.id, handle, Some(KEY));
		assert!(Members::<T>::contains_key(scene.id, who));
		Ok(())
	}

	#[benchmark]
	fn leave() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		scene.burden(&scene.officer, ChangeKind::Admission, bounds::TIES);
		scene.stagger_terms();
		#[extrinsic_call]
		_(Signed(scene.officer.clone()), scene.id);
		assert!(!Pallet::<T>::holds_office(scene.id, Office::Enforcer, &scene.officer));
		Ok(())
	}

	#[benchmark]
	fn set_message_key() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		scene.edit(&scene.member, |member| member.key = Some(KEY));
		let retired =
			vec![RetiredKey { key: KEY, last_sequence: 0 }; bounds::RETIRED_KEYS as usize];
		RetiredKeys::<T>::insert(scene.id, &scene.member, BoundedVec::truncate_from(retired));
		#[extrinsic_call]
		_(Signed(scene.member.clone()), scene.id, [2; 32], 1);
		assert_eq!(
			RetiredKeys::<T>::get(scene.id, scene.member).last().map(|key| key.last_sequence),
			Some(1)
		);
		Ok(())
	}

	/// The other approvals have expired, so each is taken off its officer's count, and the new one
	/// is queued. The member is banned already, which leaves the decision itself nothing to do.
	#[benchmark]
	fn decide(a: Linear<1, { seats::<T>() - 1 }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		scene.edit(&scene.member, |member| member.banned = Some(Zero::zero()));
		let decision = scene.ban();
		let hash = scene.approve(&decision, a, Zero::zero());
		TurnOf::<T>::mutate(scene.id, |place| {
			place.as_mut().map(|place| place.block = Ordered::new(u64::MAX))
		});
		#[extrinsic_call]
		_(Signed(scene.officer), scene.id, decision);
		assert_eq!(Approvals::<T>::get(scene.id, hash).len(), 1);
		Ok(())
	}

	#[benchmark]
	fn retract() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		let decision = scene.ban();
		let hash = scene.approve(&decision, seats::<T>(), 9u32.into());
		// The first to expire goes, which moves the task.
		Approvals::<T>::mutate(scene.id, hash, |list| {
			list.iter_mut().last().map(|own| own.expires = 8u32.into())
		});
		#[extrinsic_call]
		_(Signed(scene.officer), scene.id, decision);
		assert_eq!(length(&Approvals::<T>::get(scene.id, hash)), seats::<T>() - 1);
		Ok(())
	}

	#[benchmark]
	fn resign() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		scene.stagger_terms();
		#[extrinsic_call]
		_(Signed(scene.officer.clone()), scene.id, Office::Enforcer);
		assert!(!Pallet::<T>::holds_office(scene.id, Office::Enforcer, &scene.officer));
		Ok(())
	}

	#[benchmark]
	fn fund() -> Result<(), BenchmarkError> {
		let (scene, amount) = (Scene::<T>::new()?, T::Currency::minimum_balance().max(One::one()));
		#[extrinsic_call]
		_(Signed(scene.officer), scene.id, amount);
		assert_eq!(T::Currency::balance(&Pallet::<T>::pot(scene.id)), amount);
		Ok(())
	}

	/// The pot runs dry after the first deposit, and the proposer pays the second.
	#[benchmark]
	fn admit(a: Linear<0, { seats::<T>() }>) -> Result<(), BenchmarkError> {
		let (scene, who, approvers) =
			(Scene::<T>::new()?, person::<T>(u32::MAX), people::<T>(0..a));
		let least = T::Currency::minimum_balance();
		T::Currency::set_balance(
			&Pallet::<T>::pot(scene.id),
			least + T::Prices::get().identity.max(least),
		);
		let decision = Decision::Admit {
			account: who.clone(),
			handle: handle(u32::MAX),
			power: 1,
			key: Some(KEY),
		};
		#[block]
		{
			scene.take(&decision, &approvers)?;
		}
		assert!(Changes::<T>::contains_key(scene.id, who));
		Ok(())
	}

	#[benchmark]
	fn grant(a: Linear<0, { seats::<T>() }>) -> Result<(), BenchmarkError> {
		let (scene, approvers) = (Scene::<T>::new()?, people::<T>(0..a));
		scene.suspend(ChangeKind::Admission);
		let decision = Decision::Grant { account: scene.member.clone(), power: 9 };
		#[block]
		{
			scene.take(&decision, &approvers)?;
		}
		assert_eq!(scene.change(), Some((ChangeKind::Admission, a)));
		Ok(())
	}

	/// The member is new only because of an open recall against each officer to whom they are tied.
	#[benchmark]
	fn expel() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		scene.edit(&scene.member, |member| member.power = 0);
		scene.burden(&scene.member, ChangeKind::Admission, bounds::TIES);
		scene.recall_former(bounds::TIES, Zero::zero());
		let (decision, approvers) =
			(Decision::Expel { account: scene.member.clone() }, people::<T>(0..seats::<T>()));
		#[block]
		{
			scene.take(&decision, &approvers)?;
		}
		assert!(Pallet::<T>::member(scene.id, &scene.member).is_err());
		Ok(())
	}

	#[benchmark]
	fn ban(a: Linear<0, { seats::<T>() }>) -> Result<(), BenchmarkError> {
		let (scene, approvers) = (Scene::<T>::new()?, people::<T>(0..a));
		scene.burden(&scene.member, ChangeKind::Grant, bounds::SEATS);
		let decision = scene.ban();
		#[block]
		{
			scene.take(&decision, &approvers)?;
		}
		assert_eq!(scene.change(), Some((ChangeKind::Loss, a)));
		Ok(())
	}

	#[benchmark]
	fn disenfranchise(a: Linear<0, { seats::<T>() }>) -> Result<(), BenchmarkError> {
		let (scene, approvers) = (Scene::<T>::new()?, people::<T>(0..a));
		scene.edit(&scene.member, |member| member.banned = Some(Zero::zero()));
		scene.suspend(ChangeKind::Loss);
		let decision = Decision::Disenfranchise { account: scene.member.clone() };
		#[block]
		{
			scene.take(&decision, &approvers)?;
		}
		assert_eq!(scene.change(), Some((ChangeKind::Loss, a)));
		Ok(())
	}

	/// The unban restarts an admission, which a full office had restarted before.
	#[benchmark]
	fn unban(a: Linear<0, { seats::<T>() }>) -> Result<(), BenchmarkError> {
		let (scene, approvers) = (Scene::<T>::new()?, people::<T>(0..a));
		scene.edit(&scene.member, |member| member.banned = Some(Zero::zero()));
		scene.burden(&scene.member, ChangeKind::Admission, bounds::TIES);
		let decision = Decision::Unban { account: scene.member.clone() };
		#[block]
		{
			scene.take(&decision, &approvers)?;
		}
		assert_eq!(length(&Restarts::<T>::get(scene.id, scene.member)), a);
		Ok(())
	}

	/// A ballot decides, and leaves a mandate.
	#[benchmark]
	fn ban_content() -> Result<(), BenchmarkError> {
		let (scene, content) = (Scene::<T>::new()?, Content::Message(KEY));
		Pallet::<T>::change_community(scene.id, |it| it.free_content_bans = u32::MAX);
		#[block]
		{
			scene.take(&Decision::BanContent { content }, &[])?;
		}
		assert!(BannedContent::<T>::get(scene.id, content).is_some_and(|it| it.deposit.is_some()));
		Ok(())
	}

	#[benchmark]
	fn unban_content() -> Result<(), BenchmarkError> {
		let (scene, content) = (Scene::<T>::new()?, Content::Message(KEY));
		Pallet::<T>::change_community(scene.id, |it| it.free_content_bans = u32::MAX);
		let approvers = people::<T>(0..seats::<T>());
		scene.take(&Decision::BanContent { content }, &approvers)?;
		#[block]
		{
			// Officers read the mandate and a ballot removes it. This covers both.
			Pallet::<T>::note_mandate(scene.id, &Decision::UnbanContent { content });
			Mandates::<T>::contains_key(scene.id, Mandate::Ban(scene.member.clone()));
			scene.take(&Decision::UnbanContent { content }, &approvers)?;
		}
		assert!(!BannedContent::<T>::contains_key(scene.id, content));
		Ok(())
	}

	/// Every term in the office has run out, and is ended first.
	#[benchmark]
	fn elect() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		System::<T>::set_block_number(999u32.into());
		TurnOf::<T>::remove(scene.id);
		#[block]
		{
			Pallet::<T>::do_elect(scene.id, Office::Enforcer, &scene.member)?;
		}
		assert_eq!(Terms::<T>::get(scene.id, Office::Enforcer).len(), 1);
		Ok(())
	}

	#[benchmark]
	fn open_removal(
		a: Linear<1, { seats::<T>() }>,
		s: Linear<0, { seats::<T>() }>,
	) -> Result<(), BenchmarkError> {
		let (scene, accounts, successors) = Scene::<T>::for_recall(a, s)?;
		let removal = Removal {
			office: Office::Enforcer,
			accounts: &accounts,
			for_cause: true,
			successors: &successors,
		};
		let snapshot =
			Pallet::<T>::snapshot(scene.id, Class::Offices).ok_or("there is no snapshot")?;
		#[block]
		{
			Pallet::<T>::do_open_removal(scene.id, &removal, &snapshot)?;
		}
		assert_eq!(Officers::<T>::get(scene.id, scene.officer).open_recalls, 1);
		Ok(())
	}

	#[benchmark]
	fn remove(
		a: Linear<1, { seats::<T>() }>,
		s: Linear<0, { seats::<T>() }>,
	) -> Result<(), BenchmarkError> {
		let (scene, accounts, successors) = Scene::<T>::for_recall(a, s)?;
		let removal = Removal {
			office: Office::Enforcer,
			accounts: &accounts,
			for_cause: true,
			successors: &successors,
		};
		let snapshot =
			Pallet::<T>::snapshot(scene.id, Class::Offices).ok_or("there is no snapshot")?;
		Pallet::<T>::do_open_removal(scene.id, &removal, &snapshot)?;
		#[block]
		{
			Pallet::<T>::do_close_removal(scene.id, &removal, snapshot.id);
			Pallet::<T>::do_remove(scene.id, &removal)?;
		}
		assert_eq!(length(&Terms::<T>::get(scene.id, Office::Enforcer)), s);
		Ok(())
	}

	#[benchmark]
	fn set_params() -> Result<(), BenchmarkError> {
		let (scene, params) =
			(Scene::<T>::new()?, Params { enrolment: Enrolment::Gated, ..params::<T>() });
		#[block]
		{
			Pallet::<T>::do_set_params(scene.id, &params)?;
		}
		assert_eq!(Parameters::<T>::get(scene.id), Some(params));
		Ok(())
	}

	#[benchmark]
	fn set_power() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		scene.burden(&scene.member, ChangeKind::Admission, bounds::TIES);
		#[block]
		{
			Pallet::<T>::do_set_power(scene.id, &scene.member, 9)?;
		}
		assert_eq!(Pallet::<T>::power(scene.id, &scene.member), 9);
		Ok(())
	}

	#[benchmark]
	fn spend() -> Result<(), BenchmarkError> {
		let (scene, to) = (Scene::<T>::new()?, person::<T>(u32::MAX));
		let amount = T::Currency::minimum_balance().max(One::one());
		endow::<_, T::Currency>(&Pallet::<T>::pot(scene.id))?;
		#[block]
		{
			Pallet::<T>::do_spend(scene.id, &to, amount)?;
		}
		assert_eq!(T::Currency::balance(&to), amount);
		Ok(())
	}

	#[benchmark]
	fn turn() -> Result<(), BenchmarkError> {
		let (scene, mut meter) = (Scene::<T>::new()?, WeightMeter::new());
		let before = TurnOf::<T>::get(scene.id);
		#[block]
		{
			if let Some((_, community)) = Turns::<T>::iter().next() {
				Pallet::<T>::take_turn(community, Ordered::new(0u32), &mut None, &mut meter);
			}
		}
		assert_ne!(TurnOf::<T>::get(scene.id), before);
		Ok(())
	}

	/// Each approver is under a recall that opened too late to hold the change.
	#[benchmark]
	fn mature(a: Linear<0, { bounds::TIES }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		scene.burden(&scene.member, ChangeKind::Admission, a);
		scene.recall_former(a, 999u32.into());
		#[block]
		{
			scene.run_task();
		}
		assert_eq!(Pallet::<T>::power(scene.id, &scene.member), 5);
		Ok(())
	}

	/// One more approval stays, and is queued again.
	#[benchmark]
	fn expire_approvals(a: Linear<1, { seats::<T>() - 1 }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		let hash = scene.approve(&scene.ban(), a + 1, Zero::zero());
		Approvals::<T>::mutate(scene.id, hash, |list| list[0].expires = 9u32.into());
		#[block]
		{
			scene.run_task();
		}
		assert_eq!(Approvals::<T>::get(scene.id, hash).len(), 1);
		Ok(())
	}

	#[benchmark]
	fn backfill_name() -> Result<(), BenchmarkError> {
		_ = Names::<T>::clear(u32::MAX, None);
		Names::<T>::insert(Name::truncate_from(name(T::Limits::get().name)), 0);
		NameBackfill::<T>::put(KeyCursor::truncate_from(Names::<T>::final_prefix().to_vec()));
		let step = Weight::from_parts(1, 0);
		#[block]
		{
			moot_traits::backfill::<NameBackfill<T>>(step, step, Pallet::<T>::backfill_name);
		}
		assert_eq!(FoldedNames::<T>::iter().count(), 1);
		Ok(())
	}

	/// All the terms end but one, which is queued again.
	#[benchmark]
	fn end_terms() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new()?;
		let Some((_, Task::EndTerms(office))) = Pallet::<T>::next_task(scene.id, &None) else {
			return Err("no term is queued".into());
		};
		Terms::<T>::mutate(scene.id, office, |terms| terms[0].ends = Some(9_999u32.into()));
		System::<T>::set_block_number(999u32.into());
		#[block]
		{
			scene.run_task();
		}
		assert_eq!(Terms::<T>::get(scene.id, office).len(), 1);
		Ok(())
	}
}

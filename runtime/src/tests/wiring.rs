use super::prelude::*;
use frame_support::traits::{InstanceFilter, OnTimestampSet};
use sp_runtime::DigestItem;

#[test]
fn each_preset_has_the_demo_community_and_its_validators() {
	for (preset, validators) in [(presets::DEV, 1), (presets::LOCAL, 2)] {
		run_preset(preset, || {
			let demo = Community::community_view(0).unwrap();
			assert_eq!((demo.name, demo.members, demo.total_power), ("demo".into(), 6, 6));
			assert_eq!((demo.params.voting_period, demo.params.delay_period), (10, 20));
			let member = |key: Key| Community::member_view(0, key.into()).unwrap();
			let offices = [Alice, Bob, Charlie].map(|key| member(key).offices);
			assert_eq!(offices, [[Office::Lead], [Office::Admittor], [Office::Enforcer]]);
			assert_eq!(member(Ferdie).handle, b"ferdie");
			assert_eq!(Grandpa::grandpa_authorities().len(), validators);
			assert_eq!(pallet_aura::Authorities::<Runtime>::get().len(), validators);
		});
	}
}

#[test]
fn a_ban_silences_in_the_forum_at_once() {
	run(|| {
		ok(Charlie, ban(Dave));
		assert_eq!(send(Dave, reply(0, false)), Err(pallet_forum::Error::<Runtime>::Banned.into()));
	});
}

#[test]
fn the_forums_lead_is_elected_and_goes_by_leaving() {
	run(|| {
		ok(Dave, open(Motion::Elect { office: Office::Lead, account: Eve.into() }));
		[Dave, Eve, Ferdie].into_iter().for_each(|key| ok(key, vote(0, Vote::Aye)));
		go_to(11);
		assert_eq!(
			send(Alice, category(None)),
			Err(pallet_forum::Error::<Runtime>::NotLead.into())
		);
		ok(Eve, category(None));
		ok(Eve, pallet_community::Call::leave { community: 0 });
		assert_eq!(pallet_forum::Leads::<Runtime>::get(0), None);
	});
}

#[test]
fn a_proxy_does_only_what_its_type_names_also_in_a_batch() {
	let calls = [reply(0, true), vote(0, Vote::Aye), ban(Eve), fund(1)];
	let allowed = |kind: ProxyType| calls.each_ref().map(|call| kind.filter(call));
	assert_eq!(allowed(ProxyType::Any), [true; 4]);
	assert_eq!(allowed(ProxyType::Forum), [true, false, false, false]);
	assert_eq!(allowed(ProxyType::Governance), [false, true, true, false]);

	run(|| {
		let delegate = Eve.to_account_id().into();
		ok(
			Dave,
			pallet_proxy::Call::add_proxy { delegate, proxy_type: ProxyType::Forum, delay: 0 },
		);
		let batch = pallet_utility::Call::force_batch { calls: vec![fund(MOOT), reply(0, true)] };
		let (real, call) = (Dave.to_account_id().into(), Box::new(batch.into()));
		ok(Eve, pallet_proxy::Call::proxy { real, force_proxy_type: None, call });
		assert_eq!(pallet_forum::Posts::<Runtime>::get(0, 1).unwrap().author, Dave.into());
		assert_eq!(balance(Community::pot(0)), 0);
	});
}

#[test]
#[should_panic(expected = "Timestamp slot must match")]
fn a_block_with_an_aura_slot_cannot_claim_a_time_outside_it() {
	run(|| {
		System::deposit_log(DigestItem::PreRuntime(sp_consensus_aura::AURA_ENGINE_ID, vec![0; 8]));
		<Runtime as pallet_timestamp::Config>::OnTimestampSet::on_timestamp_set(BLOCK_MILLISECONDS);
	});
}

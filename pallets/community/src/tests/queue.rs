use super::prelude::*;

fn waiting(community: CommunityId) -> usize {
	Changes::<Test>::iter_key_prefix(community).count()
}

/// Founds a community with `count` admissions that are due one delay from now.
fn crowd(count: u128) -> CommunityId {
	let community = NextCommunity::<Test>::get();
	let members = vec![Founder { account: ANN, handle: "ann".into(), power: 1 }];
	let name = community.to_string().into();
	assert_ok!(send(
		ANN,
		Call::found { name, params: params(), members, officers: vec![(Admittor, ANN)] }
	));
	for who in 100..100 + count {
		assert_ok!(send(ANN, Call::decide { community, decision: admit(who, 1) }));
	}
	community
}

#[test]
fn a_backlog_runs_late_in_order_and_loses_nothing() {
	run(|| {
		(100..300).for_each(|who| take(admit(who, 1)));
		go_to(2);
		take(admit(NEWCOMER, 1));
		go_to(2 + D);
		assert!((1..200).contains(&waiting(0)));
		assert_noop!(decide(ADMITTOR, expel(NEWCOMER)), E::MemberEstablished);
		for block in 3 + D..30 {
			assert!(power(NEWCOMER) == 0 || waiting(0) == 0, "a later change jumped the queue");
			Registry::do_try_state().unwrap();
			go_to(block);
		}
		assert_eq!(Rolls::<Test>::get(0).total_power, 206);
		assert_eq!(Turns::<Test>::iter().count(), 0);
	});
}

#[test]
fn one_communitys_backlog_does_not_delay_another() {
	run(|| {
		let crowded = crowd(500);
		go_to(3);
		take(admit(NEWCOMER, 1));
		assert_matures(NEWCOMER, 3 + D, 1);
		assert!(waiting(crowded) > 300);
	});
}

#[test]
fn communities_with_backlogs_take_turns() {
	run(|| {
		let communities = [(); 5].map(|()| crowd(100));
		go_to(D + 6);
		let left = communities.map(waiting);
		assert!(left.iter().all(|left| (20..90).contains(left)), "{left:?}");
	});
}

#[test]
fn a_block_never_searches_a_queue_from_its_head_again() {
	run(|| {
		let community = crowd(40);
		System::set_block_number(1 + D);
		let head = frame_support::storage::storage_prefix(b"Registry", b"Queues");
		let steps = moot_testing::steps_under(&head, || _ = Registry::on_initialize(1 + D));
		assert!(waiting(community) < 20, "it took only one turn");
		assert!(steps.is_sorted_by(|earlier, later| earlier <= later));
		assert_eq!(steps.iter().filter(|key| **key == steps[0]).count(), 1);
	});
}

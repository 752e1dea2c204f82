use super::prelude::*;
use frame_support::traits::Hooks;
use moot_testing::{footprint, weighed};
use moot_traits::Leads as _;

/// Does what a recall of `who` does, and has `BEN` succeed a lead.
fn recall(who: u64) {
	if Forum::lead(0) == Some(who) {
		Forum::replace(0, Some(BEN));
	}
	Forum::end_assignments(0, &who);
}

fn shown(category: u64) -> Vec<u64> {
	Forum::categories(0, Some(category), 1).items.remove(0).moderators
}

#[test]
fn a_recall_ends_what_a_lead_assigned_to_themselves_and_to_others_at_once() {
	with_thread(Light, || {
		ok(LEAD, assign(0, LEAD, true));
		recall(LEAD);
		refused(LEAD, moderate_post(0, 1), E::NotModerator);
		refused(MODERATOR, moderate_post(0, 1), E::NotModerator);
		assert_eq!([0, 1].map(shown), [[0; 0]; 2]);

		Forum::do_try_state().unwrap();
		sweep();
		emitted(Event::ModeratorSet { category: 1, member: MODERATOR, assigned: false });
		assert_eq!(Moderators::<Test>::iter_values().flatten().count(), 0);
	});
}

#[test]
fn a_recall_ends_the_accounts_own_assignments_and_spares_others() {
	with_thread(Light, || {
		ok(LEAD, assign(1, ANN, true));
		recall(MODERATOR);
		refused(MODERATOR, moderate_post(0, 1), E::NotModerator);
		sweep();
		ok(ANN, moderate_post(0, 1));
	});
}

#[test]
fn a_successor_can_assign_the_same_moderator_before_the_pruning() {
	with_thread(Light, || {
		recall(LEAD);
		ok(BEN, assign(1, MODERATOR, true));
		sweep();
		ok(MODERATOR, moderate_post(0, 1));
	});
}

#[test]
fn a_former_lead_has_left_assignments_while_one_that_they_made_or_hold_stands() {
	with_thread(Light, || {
		Forum::replace(0, Some(BEN));
		assert_eq!([LEAD, MODERATOR].map(|who| Forum::left_assignments(0, &who)), [true, false]);
		ok(BEN, assign(1, MODERATOR, false));
		assert!(!Forum::left_assignments(0, &LEAD));
		ok(BEN, assign(1, LEAD, true));
		assert!(Forum::left_assignments(0, &LEAD));
		recall(LEAD);
		assert!(!Forum::left_assignments(0, &LEAD));
	});
}

#[test]
fn a_recall_costs_the_same_however_many_assignments_it_ends_and_pruning_takes_its_time() {
	let mut costs = vec![];
	for count in [0, 8] {
		with_thread(Light, || {
			Policy::mutate(|limits| limits.subcategories = 9);
			for _ in 0..count {
				ok(LEAD, assign(new_category(Some(0), Light), ANN, true));
			}
			costs.push(footprint(|| recall(LEAD)).0);
			let spare = <Test as Config>::WeightInfo::prune_step() * 5;
			let mut blocks = 0;
			while Prunings::<Test>::contains_key(0) {
				weighed(|| Ok(Forum::on_idle(0, spare))).unwrap();
				Forum::do_try_state().unwrap();
				blocks += 1;
			}
			assert_eq!((blocks > 1, Assignments::<Test>::iter().count()), (count > 0, 0));
		});
	}
	assert_eq!(costs[0], costs[1]);
}

#[test]
fn the_assignments_of_storage_version_1_are_those_of_the_lead_at_the_upgrade() {
	with_thread(Light, || {
		_ = Assignments::<Test>::clear(9, None);
		_ = RoleRecords::<Test>::clear(9, None);
		LeadsAtUpgrade::<Test>::remove(0);
		Forum::replace(0, Some(ANN));
		recall(ANN);
		ok(MODERATOR, archive_thread(0, true));

		assert!(Forum::left_assignments(0, &LEAD));
		recall(LEAD);
		refused(MODERATOR, archive_thread(0, false), E::NotModerator);
		assert!(!Forum::left_assignments(0, &LEAD));
	});
}

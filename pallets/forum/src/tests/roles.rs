use super::prelude::*;
use frame_support::{assert_noop, assert_ok};
use sp_runtime::DispatchError::BadOrigin;

#[test]
fn root_sets_the_lead_also_to_nobody() {
	run(|| {
		assert_eq!(send(LEAD, Call::set_lead { community: 0, lead: Some(ANN) }), Err(BadOrigin));
		assert_ok!(Forum::set_lead(RuntimeOrigin::root(), 0, Some(ANN)));
		emitted(Event::LeadSet { community: 0, old: Some(LEAD), new: Some(ANN) });
		refused(LEAD, create_category(None, Light), E::NotLead);
		assert_ok!(Forum::set_lead(RuntimeOrigin::root(), 0, None));
		emitted(Event::LeadSet { community: 0, old: Some(ANN), new: None });
		refused(ANN, create_category(None, Light), E::NotLead);
	});
}

#[test]
fn a_lead_is_a_member_of_a_community_that_exists() {
	run(|| {
		assert_noop!(Forum::set_lead(RuntimeOrigin::root(), 0, Some(OUTSIDER)), E::NotMember);
		assert_noop!(Forum::set_lead(RuntimeOrigin::root(), 2, None), E::CommunityNotFound);
	});
}

#[test]
fn only_an_unbanned_member_speaks() {
	with_thread(Light, || {
		for (standing, error) in [(Standing::Banned, E::Banned), (Standing::Outsider, E::NotMember)]
		{
			Registry::set(0, ANN, standing);
			let error = Err(error.into());
			speech().into_iter().for_each(|call| assert_eq!(send(ANN, call), error));
		}
		Registry::set(0, ANN, Standing::Member);
		speech().into_iter().for_each(|call| _ = ok(ANN, call));
	});
}

#[test]
fn membership_elsewhere_gives_no_voice() {
	with_thread(Light, || {
		Registry::set(1, OUTSIDER, Standing::Member);
		refused(OUTSIDER, reply(0, false), E::NotMember);
	});
}

#[test]
fn a_moderator_acts_in_every_descendant_and_not_above() {
	with_thread(Light, || {
		let below = new_category(Some(new_category(Some(1), Light)), Light);
		ok(MODERATOR, moderate_thread(new_thread(below)));
		refused(MODERATOR, moderate_thread(new_thread(0)), E::NotModerator);
		refused(MODERATOR, create_category(Some(1), Light), E::NotLead);
		refused(MODERATOR, assign(1, ANN, true), E::NotLead);
	});
}

#[test]
fn a_plain_member_does_not_moderate() {
	with_thread(Light, || {
		let calls = [
			edit_category(1, Some("new"), None),
			archive(1),
			remove(1),
			stick(1, &[0]),
			move_to(0, 0),
			archive_thread(0, true),
			moderate_thread(0),
			moderate_post(0, 1),
		];
		calls.into_iter().for_each(|call| refused(ANN, call, E::NotModerator));
	});
}

#[test]
fn a_moderator_is_authorised_against_where_the_thread_is_not_what_they_name() {
	with_thread(Light, || {
		let elsewhere = new_thread(new_category(None, Light));
		refused(MODERATOR, move_to(elsewhere, 1), E::NotModerator);
		refused(MODERATOR, stick(1, &[elsewhere]), E::ThreadNotInCategory);
		ok(LEAD, move_to(0, 0));
		refused(MODERATOR, moderate_post(0, 1), E::NotModerator);
	});
}

#[test]
fn a_ban_stops_a_moderator_and_only_silences_the_lead() {
	with_thread(Light, || {
		Registry::set(0, MODERATOR, Standing::Banned);
		Registry::set(0, LEAD, Standing::Banned);
		refused(MODERATOR, moderate_post(0, 1), E::Banned);
		refused(LEAD, reply(0, false), E::Banned);
		ok(LEAD, moderate_post(0, 1));
		Registry::set(0, LEAD, Standing::Outsider);
		refused(LEAD, moderate_thread(0), E::NotModerator);
	});
}

#[test]
fn assigning_twice_counts_once_and_removal_works_at_the_cap() {
	with_thread(Light, || {
		idle(LEAD, assign(1, MODERATOR, true));
		refused(LEAD, assign(1, OUTSIDER, true), E::NotMember);
		ok(LEAD, assign(1, ANN, true));
		refused(LEAD, assign(1, BEN, true), E::TooManyModerators);
		Registry::set(0, MODERATOR, Standing::Outsider);
		ok(LEAD, assign(1, MODERATOR, false));
		emitted(Event::ModeratorSet { category: 1, member: MODERATOR, assigned: false });
		assert_eq!(Moderators::<Test>::get(1).into_inner(), [ANN]);
	});
}

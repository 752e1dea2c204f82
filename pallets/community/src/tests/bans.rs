use super::prelude::*;

#[test]
fn a_ban_silences_at_once_and_takes_power_after_the_delay() {
	run(|| {
		take(ban(BEN));
		assert_eq!(standing(BEN), Standing::Banned);
		assert_matures(BEN, 1 + D, 0);
	});
}

#[test]
fn a_bans_reason_is_sound_text() {
	run(|| {
		for (reason, error) in [
			(&b""[..], E::ReasonBlank),
			(b"123456789", E::ReasonTooLong),
			(b"\xff", E::InvalidUtf8),
		] {
			assert_noop!(
				decide(ENFORCER, Decision::Ban { account: BEN, reason: reason.into() }),
				error
			);
		}
		assert_noop!(decide(ENFORCER, ban(OUTSIDER)), E::NotMember);
	});
}

#[test]
fn repeating_a_ban_does_not_move_its_deadline() {
	run(|| {
		take(ban(BEN));
		go_to(4);
		take(ban(BEN));
		assert_noop!(decide(ENFORCER, Decision::Disenfranchise { account: BEN }), E::ChangePending);
		assert_matures(BEN, 1 + D, 0);
	});
}

#[test]
fn an_unban_in_time_cancels_the_loss() {
	run(|| {
		assert_noop!(decide(ENFORCER, unban(BEN)), E::NotBanned);
		take(ban(BEN));
		go_to(D);
		take(unban(BEN));
		assert_eq!((standing(BEN), status(BEN)), (Standing::Member, None));
		assert_never_matures(BEN);
	});
}

#[test]
fn a_later_unban_restores_the_former_power_after_the_delay() {
	run(|| {
		assert_ok!(set_power(BEN, 9));
		take(ban(BEN));
		go_to(20);
		take(unban(BEN));
		take(ban(BEN));
		assert_never_matures(BEN);
		take(unban(BEN));
		assert_eq!((standing(BEN), power(BEN)), (Standing::Member, 0));
		assert_matures(BEN, System::block_number() + D, 9);
	});
}

#[test]
fn a_ban_cancels_a_grant_and_admittors_cannot_undo_a_ban() {
	run(|| {
		take(grant(BEN, 5));
		take(ban(BEN));
		assert_noop!(decide(ADMITTOR, grant(BEN, 4)), E::Banned);
		take(unban(BEN));
		assert_never_matures(BEN);

		assert_ok!(leave(BEN));
		take(ban(BEN));
		assert_noop!(decide(ADMITTOR, admit(BEN, 1)), E::Banned);
	});
}

#[test]
fn a_ban_stops_an_admission_and_an_unban_restarts_it_with_a_new_delay() {
	run(|| {
		take(admit(NEWCOMER, 2));
		take(ban(NEWCOMER));
		assert_never_matures(NEWCOMER);
		assert_eq!((status(NEWCOMER), view(NEWCOMER).established), (Some(Stopped), false));
		take(unban(NEWCOMER));
		assert_eq!(view(NEWCOMER).change.unwrap().approvers, [ADMITTOR, ENFORCER]);
		assert_matures(NEWCOMER, System::block_number() + D, 2);
	});
}

#[test]
fn a_ban_silences_an_officer_and_takes_no_office_away() {
	run(|| {
		take(ban(ADMITTOR));
		go_to(1 + D);
		assert_ok!(decide(ADMITTOR, admit(NEWCOMER, 1)));
	});
}

#[test]
fn setting_a_banned_members_power_leaves_the_ban_its_course() {
	run(|| {
		[ANN, BEN].into_iter().for_each(|who| take(ban(who)));
		assert_ok!(set_power(ANN, 0));
		assert_ok!(set_power(BEN, 4));
		assert_eq!(status(ANN), None);
		assert_matures(BEN, 1 + D, 0);
	});
}

#[test]
fn the_first_bans_on_content_are_free_and_the_rest_take_a_deposit() {
	run(|| {
		let items = [Content::Thread(1), Content::Post(1, 2), Content::Message([3; 32])];
		for content in items.into_iter().chain(items) {
			take(Decision::BanContent { content });
			System::assert_has_event(Event::ContentBanned { community: 0, content }.into());
		}
		assert_eq!(held(ENFORCER), 2 * 30);
		Registry::do_try_state().unwrap();
		items.into_iter().for_each(|content| take(Decision::UnbanContent { content }));
		assert_eq!((held(ENFORCER), BannedContent::<Test>::iter().count()), (0, 0));
		assert_noop!(
			decide(ENFORCER, Decision::UnbanContent { content: items[0] }),
			E::ContentNotBanned
		);
	});
}

use super::mock::*;
use crate::*;
use frame_support::{assert_noop, assert_ok, traits::OnRuntimeUpgrade};

fn rename(who: u128, nickname: &str) -> DispatchResult {
	send(who, Call::rename { group: 0, nickname: nickname.into() })
}

/// Gives `who` a nickname as storage version 1 did, whatever it reads like.
fn rename_as_in_version_1(who: u128, nickname: &str) {
	let new = Nickname::truncate_from(nickname.into());
	let mut seat = Seats::<Test>::get(0, who).unwrap();
	Nicknames::<Test>::remove(0, seat.nickname.replace(new.clone()).unwrap());
	Nicknames::<Test>::insert(0, new, ());
	Seats::<Test>::insert(0, who, seat);
}

#[test]
fn a_nickname_that_reads_like_a_taken_one_is_taken_until_that_is_given_up() {
	run(|| {
		assert_ok!(enter(2));
		for (taken, twin) in
			[("é", "e\u{301}"), ("e\u{301}", "É"), ("a", "a\u{200b}"), ("b\u{200b}", "b")]
		{
			assert_ok!(rename(1, taken));
			assert_noop!(rename(2, twin), Error::<Test>::NicknameTaken);
			assert_ok!(rename(1, "n1"));
			assert_ok!(rename(2, twin));
			assert_ok!(rename(2, "n2"));
		}
		assert_noop!(rename(2, "\u{2060}"), Error::<Test>::NicknameBlank);
		assert_eq!(FoldedNicknames::<Test>::iter().count(), 0);
	});
}

#[test]
fn twins_of_storage_version_1_stay_and_take_no_third() {
	run(|| {
		(2..=4).for_each(|who| enter(who).unwrap());
		rename_as_in_version_1(2, "é");
		rename_as_in_version_1(3, "e\u{301}");
		StorageVersion::new(1).put::<Judges>();
		<migrations::ToV2<Test> as OnRuntimeUpgrade>::on_runtime_upgrade();
		assert_ok!(moot_testing::weighed(|| Ok(Judges::on_idle(1, Weight::MAX))));
		assert!(!NicknameBackfill::<Test>::exists());

		assert_noop!(rename(4, "É"), Error::<Test>::NicknameTaken);
		for account in [2, 3] {
			assert_ok!(send(1, Call::set_weight { group: 0, account, weight: 2 }));
		}
		[2, 3].into_iter().for_each(|who| send(who, Call::leave { group: 0 }).unwrap());
		assert_ok!(rename(4, "É"));
	});
}

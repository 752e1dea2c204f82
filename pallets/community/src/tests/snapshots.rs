use super::prelude::*;

#[test]
fn a_snapshot_keeps_each_power_as_it_was() {
	run(|| {
		let first = snapshot();
		assert_ok!(set_power(ANN, 2));
		assert_ok!(set_power(ANN, 3));
		let second = snapshot();
		assert_ok!(leave(ANN));
		let third = snapshot();
		assert_eq!([first, second, third].map(|it| Registry::power_at(0, &ANN, it.id)), [1, 3, 0]);
		assert_eq!([first, second, third].map(|it| it.total_power), [5, 7, 4]);
	});
}

#[test]
fn a_long_ballot_keeps_its_powers_after_the_voting_period_is_cut() {
	run(|| {
		let long = snapshot();
		assert_ok!(amend(|it| it.voting_period = 1));
		for block in 2..=V {
			snapshot();
			go_to(block);
			assert_ok!(set_power(ANN, block as Power));
		}
		assert_eq!(Registry::power_at(0, &ANN, long.id), 1);
	});
}

#[test]
fn old_powers_are_kept_only_while_a_ballot_needs_them() {
	run(|| {
		snapshot();
		assert_ok!(set_power(ANN, 2));
		go_to(1 + V);
		assert_ok!(set_power(ANN, 3));
		assert_eq!(Checkpoints::<Test>::iter().count(), 0);
	});
}

#[test]
fn past_the_bound_a_voter_can_lose_weight_and_never_gains_any() {
	run(|| {
		let taken: Vec<_> = (0..bounds::CHECKPOINTS + 2)
			.map(|step| {
				let taken = (snapshot().id, power(ANN));
				assert_ok!(set_power(ANN, 50 - step));
				taken
			})
			.collect();
		let counted: Vec<_> =
			taken.iter().map(|(id, _)| Registry::power_at(0, &ANN, *id)).collect();
		assert_eq!(counted[..3], [1; 3]);
		assert!(counted[3..].iter().eq(taken[3..].iter().map(|(_, power)| power)));
	});
}

use super::prelude::*;
use rand::{Rng, SeedableRng, rngs::StdRng};

fn any_call(random: &mut StdRng) -> Call<Test> {
	let (group, account, weight) = (0, random.gen_range(1..=7), random.gen_range(-2..=7));
	let nickname = nick(random.gen_range(1..=20));
	match random.gen_range(0..20) {
		0..4 => join { group, nickname },
		4..9 => add_member { group, account, nickname, weight },
		9..13 => set_weight { group, account, weight },
		13..15 => remove_member { group, account },
		15..17 => leave { group },
		17 => rename { group, nickname },
		_ => set_settings {
			group,
			settings: settings(Kind::Public { weight, default_score: 0 }, false),
		},
	}
}

#[test]
fn no_sequence_of_calls_gives_anyone_more_weight_than_its_giver_had() {
	let mut rises = 0;
	for seed in 0..60 {
		run(|| {
			let mut random = StdRng::seed_from_u64(seed);
			// The weight of whoever last set the joining weight, at that time.
			let mut behind_joining = Some(5);
			for _ in 0..150 {
				let (who, call) = (random.gen_range(1..=7), any_call(&mut random));
				let before = Vec::from_iter((0..=7).map(weight_of));
				if send(who, call.clone()).is_err() {
					continue;
				}
				let own = before[who as usize];
				if let set_settings { .. } = call {
					behind_joining = own;
				}
				for (account, old) in (0..).zip(before) {
					let new = weight_of(account);
					let is_join = matches!(call, join { .. });
					if new > old {
						rises += 1;
						assert!(
							new <= if is_join { behind_joining } else { own },
							"seed {seed}: {call:?}"
						);
						assert!(
							account != who || is_join && old.is_none(),
							"seed {seed}: {call:?}"
						);
					}
					if new != old
						&& account != who && Groups::<Test>::get(0).is_some_and(|it| !it.closed)
					{
						assert!(old < own && own > Some(0), "seed {seed}: {call:?}");
					}
				}
				Judges::do_try_state().unwrap();
			}
		});
	}
	assert!(rises > 500, "only {rises} weights rose");
}

use super::prelude::*;
use moot_protocol::events::Groups;

const THREAD: Target = Target::Thread(0);

fn vote(target: Target, value: i64) -> Activity {
	if value > 0 { Like(target) } else { Dislike(target) }
}

#[test]
fn the_worked_scores_hold() {
	let row = |default_score, weights: &[i32], votes: &[(u8, Activity)]| {
		let (mut world, mut pens) = (World::new(), Pens::default());
		world.block([vec![thread(0, 4, "text")], group(0, default_score, weights)].concat());
		world.relay(&Vec::from_iter(
			votes.iter().map(|(who, activity)| pens.say_in(0, None, *who, activity.clone())),
		));
		world.through(0, |at| at.score(THREAD)).unwrap().verdict.score
	};
	let (up, down) = (|who| (who, Like(THREAD)), |who| (who, Dislike(THREAD)));
	assert_eq!(row(1, &[2], &[up(0), up(0), down(0)]), 3);
	assert_eq!(row(1, &[0], &[up(0)]), 1);
	assert_eq!([up(0), down(0)].map(|vote| row(1, &[-3], &[vote])), [1, 1]);
	assert_eq!(row(0, &[1, 5], &[(0, Announce(THREAD)), down(1), down(1), down(1)]), -4);
}

#[test]
fn scores_lists_and_overlays_agree_with_a_naive_model() {
	for seed in 0..10 {
		let (mut random, mut pens) = (StdRng::seed_from_u64(seed), Pens::default());
		let (mut worlds, default_score) =
			([World::new(), World::with_overlays(vec![0])], random.gen_range(-1..=2));
		let notes = Vec::from_iter((0..4).map(|who| pens.say_in(0, None, who, note("word"))));
		for world in &mut worlds {
			world.block(
				[
					vec![thread(0, 0, "text"), post(0, 1, 1, "text")],
					group(0, default_score, &[]),
					group(1, 9, &[9; 5]),
				]
				.concat(),
			);
			world.relay(&notes);
		}
		let items = Vec::from_iter(
			[(THREAD, 0), (Target::Post(0, 1), 1)]
				.into_iter()
				.chain(notes.iter().map(|it| Target::Message(it.id)).zip(0..)),
		);
		// Each vote's group, voter, target and value. To post is a vote.
		let mut votes =
			Vec::from_iter(items[2..].iter().map(|(target, who)| (0, *who, *target, 1)));
		let (mut weights, mut is_banned) = ([None::<i64>; 5], false);
		for _ in 0..80 {
			let (who, mut events, mut messages) = (random.gen_range(0..5), Vec::new(), Vec::new());
			match random.gen_range(0..12) {
				0..3 => events.push(seat(
					0,
					who,
					*weights[who as usize].insert(random.gen_range(-1..5)) as i32,
				)),
				3 => events.extend(
					weights[who as usize]
						.take()
						.map(|_| Groups::SeatRemoved { group: 0, account: account(who) }.into()),
				),
				4 => {
					is_banned = !is_banned;
					events.extend(ban(Target::Member(account(4)), is_banned));
				}
				_ if who == 4 && is_banned => {}
				_ => {
					let cast = (
						random.gen_range(0..4) / 3,
						who,
						items.choose(&mut random).unwrap().0,
						*[1, -1].choose(&mut random).unwrap(),
					);
					messages.push(pens.say_in(cast.0, None, who, vote(cast.2, cast.3)));
					votes.push(cast);
				}
			}
			for world in &mut worlds {
				world.block(events.clone());
				world.relay(&messages);
			}

			let judge = |(target, author): (Target, u8)| {
				let said = |who: u8| {
					votes
						.iter()
						.filter(|it| (it.0, it.1, it.2) == (0, who, target))
						.map(|it| it.3)
						.sum::<i64>()
				};
				let counted = (0..5)
					.filter(|who| !(*who == 4 && is_banned) && weights[*who as usize] > Some(0));
				let score = i64::from(default_score)
					+ counted
						.map(|who| weights[who as usize].unwrap() * said(who).clamp(-1, 1))
						.sum::<i64>();
				(score, weights[author as usize].is_some_and(|weight| weight < 0))
			};
			let is_served = |item| matches!(judge(item), (0.., false));
			for &(target, author) in &items {
				let ((score, is_blacklisted), verdict) = (
					judge((target, author)),
					worlds[0].through(0, |at| at.score(target)).unwrap().verdict,
				);
				assert_eq!(
					(verdict.score, verdict.shows),
					(score, score > 0 && !is_blacklisted),
					"seed {seed}"
				);
				let expected = is_served((target, author))
					&& (matches!(target, Target::Message(_)) || is_served(items[0]));
				assert_eq!(
					worlds[1].read(|at| at.hit(0, target)).is_some(),
					expected,
					"seed {seed}"
				);
			}
			let page = worlds[0].through(0, |at| at.group_items(&all())).unwrap().items;
			let expected = items[2..]
				.iter()
				.rev()
				.filter(|item| judge(**item).0 > 0 && weights[item.1 as usize] >= Some(0));
			assert!(
				page.iter()
					.map(|hit| hit.note.as_ref().unwrap().create.urn)
					.eq(expected.map(|item| item.0)),
				"seed {seed}"
			);
		}
	}
}

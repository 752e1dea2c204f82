use super::prelude::*;
use moot_protocol::events::Governance;

/// The index keeps only what a word does not share with the one before, so the mark is at its end.
fn marked(random: &mut StdRng, who: u8) -> String {
	let words = (0..random.gen_range(1..40))
		.map(|_| format!("{:x}{}", random.r#gen::<u64>(), if who == 0 { "zqzq" } else { "kept" }));
	Vec::from_iter(words).join(" ")
}

#[test]
fn erased_words_are_in_none_of_the_files_however_the_pages_have_split_and_merged() {
	let (mut random, mut world, mut pens) =
		(StdRng::seed_from_u64(1), World::new(), Pens::default());
	for id in 0..60 {
		let who = (id % 3) as u8;
		let mut events = vec![thread(id, who, &marked(&mut random, who))];
		events.extend(
			(1..20).map(|at| post(id, at, (at % 3) as u8, &marked(&mut random, (at % 3) as u8))),
		);
		events.push(
			PostTextUpdated { thread: id, position: 3, revision: 1, text: marked(&mut random, 0) }
				.into(),
		);
		world.block(events);
		world.send(&pens.say(who, note(marked(&mut random, who)))).unwrap();
		world.search("anything");
	}
	world.block(ban(Target::Member(account(0)), true));
	world.settle(Patience::AfterDelay);
	assert!(world.files().contains("zqzq"));
	(0..DELAY).for_each(|_| world.block([]));
	world.settle(Patience::AfterDelay);
	let files = world.files();
	assert_eq!(files.matches("zqzq").count(), 0);
	assert!(files.contains("kept"));
}

#[test]
fn a_disputed_ban_is_not_erased_until_it_stands() {
	let recall = json!({"Remove": {"forCause": true, "accounts": [account(ENFORCER)]}});
	let appeal = json!({"Decide": {"Unban": {"account": account(0)}}});
	for (motion, is_recalled) in [(&recall, false), (&recall, true), (&appeal, false)] {
		let mut world = World::new();
		let mut is_kept_after = |events| {
			world.block(events);
			(0..DELAY).for_each(|_| world.block([]));
			world.settle(Patience::AfterDelay);
			world.files().contains("zqzq")
		};
		let imposed = ban(Target::Member(account(0)), true);
		assert!(is_kept_after(
			[vec![thread(0, 0, "zqzq"), ballot(0, motion.clone(), 99)], imposed.clone()].concat()
		));
		let recalled =
			is_recalled.then(|| Recalled { community: 0, account: account(ENFORCER) }.into());
		let closed = Governance::BallotClosed { ballot: 0, passed: is_recalled }.into();
		assert_eq!(is_kept_after([closed].into_iter().chain(recalled).collect()), is_recalled);
		assert!(!is_kept_after(imposed[1..].into()));
	}
}

#[test]
fn a_ban_that_a_ballot_repeats_is_erased_although_its_enforcer_is_recalled() {
	for is_repeated in [false, true] {
		let mut world = World::new();
		world.block([vec![thread(0, 0, "zqzq")], ban(Target::Member(account(0)), true)].concat());
		let decision = json!({"Ban": {"account": account(0)}});
		let by_ballot = DecisionTaken { community: 0, decision, approvers: Vec::new() };
		world.block(is_repeated.then(|| by_ballot.into()));
		world.block([Recalled { community: 0, account: account(ENFORCER) }.into()]);
		(2..DELAY).for_each(|_| world.block([]));
		world.settle(Patience::AfterDelay);
		assert_eq!(world.files().contains("zqzq"), !is_repeated);
	}
}

#[test]
fn text_that_comes_under_a_standing_ban_is_erased_too() {
	let mut world = World::new();
	world.block(
		[vec![thread(0, 0, "first")], ban(Target::Thread(0), true), ban(Target::Thread(1), true)]
			.concat(),
	);
	world.settle(Patience::AtOnce);
	let (edit, title) = (
		PostTextUpdated { thread: 0, position: 0, revision: 1, text: "zqzq".into() },
		ThreadTitleUpdated { thread: 0, title: "zqzq".into() },
	);
	world.block([edit.into(), title.into(), post(0, 1, 1, "zqzq"), thread(1, 1, "zqzq")]);
	world.settle(Patience::AtOnce);
	assert!(!world.files().contains("zqzq"));
	world.block(ban(Target::Thread(0), false));
	world.settle(Patience::AtOnce);
	let revisions = world.read(|at| at.revisions(0, (0, 0), &all())).unwrap().items;
	assert_eq!(Vec::from_iter(revisions.iter().map(|it| it.text.as_str())), ["first", "zqzq"]);
}

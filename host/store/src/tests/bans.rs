use super::prelude::*;
use std::collections::BTreeSet;

#[test]
fn lists_counts_and_search_follow_bans_moderation_erasure_and_restoration() {
	for seed in 0..6 {
		let (mut random, mut world) = (StdRng::seed_from_u64(seed), World::new());
		let (mut threads, mut banned, mut removed) =
			(Vec::<Vec<u8>>::new(), BTreeSet::new(), BTreeSet::new());
		for _ in 0..40 {
			let mut events = Vec::new();
			for _ in 0..random.gen_range(1..6) {
				let (who, id, position) =
					(random.gen_range(0..3), random.gen_range(0..4), random.gen_range(0..6));
				let is_open =
					(id as usize) < threads.len() && !removed.contains(&Target::Thread(id));
				let speaks = !banned.contains(&Target::Member(account(who)));
				let (moderator, rationale) = (account(4), "why".to_owned());
				match random.gen_range(0..20) {
					0..2 if speaks && threads.len() < 4 => {
						events.push(thread(threads.len() as u64, who, "word"));
						threads.push(vec![who]);
					}
					2..11 if speaks && is_open => {
						events.push(post(id, threads[id as usize].len() as u32, who, "word"));
						threads[id as usize].push(who);
					}
					11 if is_open
						&& (1..threads[id as usize].len()).contains(&(position as usize))
						&& removed.insert(Target::Post(id, position)) =>
					{
						events.push(
							PostModerated { thread: id, position, moderator, rationale }.into(),
						);
					}
					12 if is_open && position == 0 && removed.insert(Target::Thread(id)) => {
						events.push(ThreadModerated { thread: id, moderator, rationale }.into());
					}
					13.. => {
						let target = *[
							Target::Member(account(who)),
							Target::Thread(id),
							Target::Post(id, position),
						]
						.choose(&mut random)
						.unwrap();
						events
							.extend(ban(target, banned.insert(target) || !banned.remove(&target)));
					}
					_ => {}
				}
			}
			world.block(events);
			world.settle(*[Patience::AtOnce, Patience::AfterDelay].choose(&mut random).unwrap());

			let is_hidden = |target| banned.contains(&target) || removed.contains(&target);
			let places = (0..)
				.zip(&threads)
				.flat_map(|(id, authors)| (0..).zip(authors).map(move |(at, who)| (id, at, *who)));
			let shown = places.filter(|(id, at, who)| {
				![Target::Thread(*id), Target::Post(*id, *at), Target::Member(account(*who))]
					.into_iter()
					.any(is_hidden)
			});
			let expected = BTreeSet::from_iter(shown.map(|(id, at, _)| Target::Post(id, at)));

			let listed = world.read(|at| at.threads(0, None, &all())).items;
			let posts = (0..4)
				.filter_map(|id| world.read(|at| at.posts(0, id, &all())))
				.flat_map(|page| page.items);
			assert_eq!(
				BTreeSet::from_iter(
					posts.filter(|it| it.text.as_deref() == Some("word")).map(|it| it.urn)
				),
				expected,
				"seed {seed}"
			);
			assert_eq!(
				BTreeSet::from_iter(
					world.search("word").into_iter().map(|hit| hit.post.unwrap().urn)
				),
				expected
			);
			let category = &world.read(|at| at.categories(0, &all())).items[0];
			assert_eq!(
				(category.posts as usize, category.threads as usize),
				(expected.len(), listed.len())
			);
			assert_eq!(listed.iter().map(|it| it.posts as usize).sum::<usize>(), expected.len());
			assert!(listed.iter().all(|it| [it.title.is_some(), it.poll.is_some()]
				== [expected.contains(&Target::Post(it.id, 0)); 2]));
		}
	}
}

#[test]
fn a_ban_in_one_community_does_not_reach_another() {
	let mut world = World::new();
	let other = Founded {
		community: 1,
		name: "other".into(),
		params: json!({"delayPeriod": 1}),
		members: Vec::new(),
	};
	world.block([thread(0, 0, "word"), other.into()]);
	let contents = [
		Content::Thread(0),
		Content::Post(0, 0),
		Content::Thread(u64::MAX),
		Content::Post(u64::MAX, 0),
	];
	world.block(contents.into_iter().flat_map(|content| {
		let decision = json!({"BanContent": {"content": content}});
		[
			ContentBanned { community: 1, content }.into(),
			DecisionTaken { community: 1, decision, approvers: Vec::new() }.into(),
		]
	}));
	world.settle(Patience::AtOnce);
	assert_eq!(world.search("word").len(), 1);
}

#[test]
fn any_text_is_a_valid_search() {
	let (mut random, mut world) = (StdRng::seed_from_u64(1), World::new());
	world.block([thread(0, 0, "Crème brûlée\0 AND 東京都 in_one")]);
	for query in ["creme", "\"BRULEE and\"", "京都", "one AND", "in_one"] {
		assert_eq!(world.search(query).len(), 1, "{query}");
	}
	assert_eq!(
		["\"and brulee\"", "都京", "creme OR x"].map(|query| world.search(query).len()),
		[0; 3]
	);
	let pieces = [
		"\"", "'", "*", "^", ":", "(", ")", "-", "+", " ", "\0", "NEAR", "NOT", "words:", "{",
		"\u{301}", "½", "\u{e47}", "x",
	];
	for _ in 0..2_000 {
		let query: String =
			(0..random.gen_range(0..8)).map(|_| *pieces.choose(&mut random).unwrap()).collect();
		assert_eq!(world.search(&query), [], "{query:?}");
	}
}

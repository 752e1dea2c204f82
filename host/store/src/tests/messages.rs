use super::prelude::*;
use moot_protocol::sync::{Request, Response};

fn any_messages(random: &mut StdRng, count: usize) -> Vec<Message> {
	let (mut pens, mut messages) = (Pens::default(), Vec::<Message>::new());
	for serial in 0..count {
		let earlier = messages.choose(random).map(|it| (it.id, it.statement.author.0[0]));
		let (id, owner) = earlier.unwrap_or_default();
		let (who, target, text) = (
			if random.gen_bool(0.7) { owner } else { random.gen_range(0..4) },
			Target::Message(id),
			format!("word n{serial}"),
		);
		let activity = match random.gen_range(0..12) {
			0..3 => note(text),
			3 | 4 => Create { content: format!("{text} @member1"), in_reply_to: Some(target) },
			5 | 6 => Update { note: id, content: text },
			7 => Delete(id),
			8 => Like(target),
			9 => Announce(target),
			10 => Undo(id),
			_ => Flag { target, reason: text },
		};
		let statement = pens.statement(who, activity);
		let sequence = if random.gen_bool(0.1) { 1 } else { statement.sequence };
		messages.push(Statement { sequence, ..statement }.sign(&key(who)).unwrap());
	}
	messages
}

fn everything(world: &World) -> Value {
	let mut found =
		Vec::from_iter(world.search("word").into_iter().map(|hit| hit.note.unwrap().create.id));
	found.sort();
	world.read(|at| {
		let outboxes = (0..4)
			.map(|who| at.outbox(0, &format!("member{who}"), &all()))
			.collect::<Result<Vec<_>>>()?;
		let notes = [NoteFilter::All, NoteFilter::For("member1".into())]
			.map(|filter| at.notes(0, &filter, &all()).unwrap());
		Ok(json!([notes, at.reports(0, &all())?, outboxes, found]))
	})
}

#[test]
fn every_order_of_messages_and_blocks_gives_the_same_state() {
	for seed in 0..8 {
		let mut random = StdRng::seed_from_u64(seed);
		let mut messages = any_messages(&mut random, 120);
		let new_key = MessageKeySet {
			community: 0,
			account: account(2),
			key: proof::public(&key(9)),
			last_sequence: 8,
		};
		let bans = messages
			.choose_multiple(&mut random, 6)
			.flat_map(|it| ban(Target::Message(it.id), true));
		let events = Vec::from_iter(bans.chain([new_key.into()]));
		let states = [0, 40, 120].map(|early| {
			let mut world = World::new();
			messages.shuffle(&mut random);
			world.relay(&messages[..early]);
			world.block(events.clone());
			// What a deletion kept out, and is no longer deleted, comes again by comparing.
			world.relay(&messages);
			everything(&world)
		});
		assert!(states[0][0][0]["items"].as_array().unwrap().len() > 10);
		assert!(states.iter().all(|state| *state == states[0]), "seed {seed}");
	}
}

#[test]
fn only_its_author_edits_deletes_or_undoes_a_message() {
	let (world, mut pens) = (World::new(), Pens::default());
	let id = world.send(&pens.say(0, note("first"))).unwrap();
	let like = world.send(&pens.say(1, Like(Target::Message(id)))).unwrap();
	let mut after = |who, activity| {
		world.send(&pens.say(who, activity)).unwrap();
		world.read(|at| at.note(0, id)).map(|note| (note.content, note.likes))
	};
	let edit = || Update { note: id, content: "second".into() };
	for activity in [edit(), Delete(id), Undo(like)] {
		assert_eq!(after(2, activity), Some(("first".into(), 1)));
	}
	assert_eq!(after(0, edit()), Some(("second".into(), 1)));
	assert_eq!(after(1, Undo(like)), Some(("second".into(), 0)));
	assert_eq!(after(0, Delete(id)), None);
}

#[test]
fn a_peer_may_bring_what_a_member_wrote_before_they_left() {
	let (mut world, mut pens) = (World::new(), Pens::default());
	world.block([Left { community: 0, account: account(0) }.into()]);
	let before = pens.say(0, note("before"));
	let after = Statement { published: 3 + limits::TIME_AHEAD, ..pens.statement(0, note("after")) }
		.sign(&key(0))
		.unwrap();
	assert_eq!(world.send(&before), Err(Refusal::Departed));
	assert_eq!(
		world.relay([&before, &after]),
		[Ok(Stored::New { gap: None }), Err(Refusal::Departed)]
	);
}

/// Has `asker` fetch what it lacks of `peer`, and gives the bytes of the comparison.
async fn pull(asker: &World, peer: &World) -> usize {
	let (mut probes, mut bytes) = (asker.store.first_probes(vec![0]).await.unwrap(), 0);
	while !probes.is_empty() {
		let request = Request::Compare(probes.clone());
		let response = peer.store.answer(request.clone()).await.unwrap();
		bytes += request.to_bytes().len() + response.to_bytes().len();
		let Response::Findings(findings) = response else { panic!("not findings") };
		let (deeper, mut lacking) =
			asker.store.differences(probes.into_iter().zip(findings).collect()).await.unwrap();
		probes = deeper;
		for ids in lacking.remove(&0).unwrap_or_default().chunks(256) {
			let Ok(Response::Messages(found)) =
				peer.store.answer(Request::Fetch(0, ids.into())).await
			else {
				panic!("not messages")
			};
			asker.relay(&Vec::from_iter(
				found.iter().flatten().map(|bytes| Message::verify(bytes).unwrap()),
			));
		}
	}
	bytes
}

#[tokio::test]
async fn comparing_finds_every_difference_at_a_cost_that_follows_it() {
	let (mut random, mut pens, mut worlds) =
		(StdRng::seed_from_u64(1), Pens::default(), [World::new(), World::new()]);
	let messages =
		Vec::from_iter((0..3_000).map(|serial| pens.say(serial as u8 % 4, note("word"))));
	worlds[0].relay(&messages[..2_000]);
	worlds[1].relay(&messages[1_000..]);
	for round in 0..4 {
		let cost = pull(&worlds[0], &worlds[1]).await + pull(&worlds[1], &worlds[0]).await;
		assert!(round == 0 || cost < 20_000, "{cost} bytes for a few messages");
		let [one, other] = [0, 1].map(|at| worlds[at].read(|at| at.outbox(0, "member0", &all())));
		assert_eq!(
			(one, pull(&worlds[0], &worlds[1]).await),
			(other, 31 + 3),
			"one probe, found the same"
		);
		(0..3)
			.for_each(|_| _ = worlds.choose(&mut random).unwrap().send(&pens.say(0, note("new"))));
		let banned = Target::Message(messages.choose(&mut random).unwrap().id);
		worlds.iter_mut().for_each(|world| world.block(ban(banned, true)));
	}
}

//! From format 1 to format 2. `e2e/long/host-migration.test.ts` does the same with the released program.

use super::prelude::*;
use crate::ArticleFilter;
use moot_protocol::events::{Event, Governance, Groups, Settings};

/// Takes a database back to the tables of format 1, runs `changes` on it, and opens it again.
fn migrated(world: World, changes: &str) -> World {
	let World { store, folder, blocks } = world;
	drop(store);
	let path = folder.path().join("host.db");
	let connection = rusqlite::Connection::open(&path).unwrap();
	let undo =
		"ALTER TABLE ballots DROP COLUMN closed_early; ALTER TABLE ballots DROP COLUMN withdrawn;
		ALTER TABLE categories DROP COLUMN removal; DROP TABLE backfill; PRAGMA user_version = 1";
	connection.execute_batch(undo).unwrap();
	connection.execute_batch(changes).unwrap();
	drop(connection);
	World { store: Store::open(&path, Durability::Process, Vec::new()).unwrap(), folder, blocks }
}

/// What readers get of the forum and the ballots.
fn answers(world: &World) -> Value {
	let threads = Vec::from_iter(
		(0..3).map(|id| world.read(|at| Ok(json!([at.thread(0, id)?, at.posts(0, id, &all())?])))),
	);
	let lists = world.read(|at| {
		let (categories, listed) = (at.categories(0, &all())?, at.threads(0, None, &all())?);
		Ok(json!([categories, listed, at.actions(0, &all())?, at.ballots(0, &all())?]))
	});
	json!([threads, lists, world.search("reply")])
}

#[test]
fn the_replies_of_a_hidden_thread_come_back_even_if_they_were_erased() {
	let history = |hide: fn(u64) -> Event| {
		let mut world = World::new();
		world.block((0..3).map(|id| thread(id, 0, "zqzq")));
		world.block([post(0, 1, 1, "reply"), post(0, 2, 2, "reply"), post(2, 1, 1, "reply")]);
		world.block([
			PostDeleted { thread: 0, position: 2, hidden: true }.into(),
			hide(0),
			hide(1),
			ThreadModerated { thread: 2, moderator: account(4), rationale: "spam".into() }.into(),
		]);
		world
	};
	let expected = answers(&history(|thread| ThreadDeleted { thread, hidden: true }.into()));
	for patience in [Patience::AfterDelay, Patience::AtOnce] {
		// Format 1 kept a hidden thread as it kept a moderated one, but with no action.
		let old = history(|thread| {
			ThreadModerated { thread, moderator: account(4), rationale: "hidden".into() }.into()
		});
		old.settle(patience);
		let world = migrated(
			old,
			"UPDATE threads SET action = NULL WHERE id < 2; DELETE FROM actions WHERE detail = 'hidden'",
		);
		assert_eq!(world.store.wanted().unwrap().is_some(), patience == Patience::AtOnce);
		world.settle(Patience::AtOnce);
		assert_eq!(answers(&world), expected);
		assert_eq!(world.search("reply").len(), 1);
		assert!(!world.files().contains("zqzq"));
	}
}

#[test]
fn a_backfill_gives_what_a_host_that_skipped_nothing_has() {
	let moderator = account(4);
	let history = |is_skipping: bool| {
		// An event that changes nothing keeps the indices of the others.
		let new = |event: Event| -> Event {
			if is_skipping {
				StickiesSet { category: 0, threads: Vec::new() }.into()
			} else {
				event
			}
		};
		let mut world = World::new();
		world.block([category(0, 1, None), category(0, 2, None), ballot(0, json!("Motion"), 99)]);
		world.block((0..3).flat_map(|id| [thread(id, 0, "first"), post(id, 1, 1, "reply")]));
		world.block([ThreadMoved { thread: 2, category: 2, moderator }.into()]);
		world.block((0..3).map(|thread| ThreadDeleted { thread, hidden: false }.into()));
		world.block([
			new(moderate_gone(0, 0, Some(1), "post")),
			PostDeleted { thread: 0, position: 1, hidden: true }.into(),
			new(moderate_gone(0, 1, None, "thread")),
			new(moderate_gone(1, 2, None, "before the removal")),
			CategoryRemoved { category: 2, moderator }.into(),
			new(moderate_gone(1, 2, None, "after the removal")),
			new(Governance::BallotWithdrawn { ballot: 0 }.into()),
			Governance::BallotClosed { ballot: 0, passed: false }.into(),
		]);
		world.block([]);
		world
	};
	let fresh = history(false);
	assert_eq!(fresh.store.backfill_range().unwrap(), None);
	let world = migrated(history(true), "");
	assert_eq!(world.store.backfill_range().unwrap(), Some(1..=7));
	assert_ne!(answers(&world), answers(&fresh));

	world.store.backfill(&fresh.blocks[1..7]).unwrap();
	assert_eq!(answers(&world), answers(&fresh));
	assert_eq!(*world.store.block().borrow(), 7);
	assert_eq!(world.store.backfill_range().unwrap(), Some(7..=7));
	world.store.end_backfill().unwrap();
	assert_eq!(world.store.backfill_range().unwrap(), None);
}

#[test]
fn a_stored_subject_is_found_in_either_normal_form() {
	let (composed, decomposed) = ("Cr\u{e8}me", "Cre\u{300}me");
	let (mut world, mut pens) = (World::new(), Pens::default());
	world.block(group(0, 1, &[1]));
	let settings = Settings {
		name: "cooks".into(),
		kind: GroupKind::ReadOnly,
		listed: true,
		subject: Some(decomposed.into()),
	};
	world.block([Groups::Created { group: 1, community: 0, settings }.into()]);
	let paragraph = pens.say(0, Paragraph("Thick milk.".into()));
	let article = wiki::Article {
		answers: wiki::Question::Subject(decomposed.into()),
		title: None,
		paragraphs: vec![paragraph.id],
		as_group: false,
	};
	world.send(&paragraph).unwrap();
	world.send(&pens.say_in(0, None, 0, Article(article))).unwrap();

	let old_key = receipt::blake2(decomposed.to_lowercase().as_bytes()).to_string();
	let changes = format!(
		"UPDATE messages SET subject = x'{0}' WHERE subject IS NOT NULL; UPDATE groups SET subject_key = x'{0}' WHERE id = 1",
		&old_key[2..]
	);
	let world = migrated(world, &changes);
	for subject in [composed, decomposed] {
		let filter = ArticleFilter { subject: Some(subject.into()), ..ArticleFilter::default() };
		assert_eq!(world.read(|at| at.articles(0, &filter, &all())).unwrap().items.len(), 1);
		assert_eq!(world.read(|at| at.groups(0, Some(subject), None, &all())).items.len(), 1);
	}
}

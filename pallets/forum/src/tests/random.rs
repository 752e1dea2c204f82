//! Seeded random histories, held to the model after every call.

use super::{model::Model, prelude::*};
use frame_support::traits::GetCallName;
use rand::{
	Rng, SeedableRng,
	rngs::StdRng,
	seq::{IteratorRandom, SliceRandom},
};
use std::collections::BTreeSet;

const PEOPLE: [u64; 5] = [LEAD, MODERATOR, ANN, BEN, OUTSIDER];

/// Mostly a call that has a chance, from someone who has one.
fn random_call(rng: &mut StdRng, model: &Model, custodies: &[Custody]) -> (u64, ForumCall) {
	let category =
		model.categories.keys().copied().choose(rng).filter(|_| rng.gen_bool(0.95)).unwrap_or(99);
	let count = model.threads.len() as u64;
	let thread = rng.gen_range(count.saturating_sub(6)..=count);
	let posts = model.threads.get(thread as usize).map_or(&[][..], |it| &it.posts);
	let position = rng.gen_range(0..=posts.len() as u32);
	let anyone = *PEOPLE.choose(rng).unwrap();
	let author = |at: u32| posts.get(at as usize).map_or(anyone, |post| post.author);
	let officer = *[LEAD, LEAD, MODERATOR].choose(rng).unwrap();
	let (often, seldom) = (rng.gen_bool(0.6), rng.gen_bool(0.25));
	let text = "x".repeat(rng.gen_range(1..20));
	let mut status = || rng.gen_bool(0.7).then(|| rng.gen_bool(0.25));
	let status = update(category, status(), status());
	let (who, call) = match rng.gen_range(0..32) {
		0 | 1 => {
			(LEAD, create_category(often.then_some(category), *custodies.choose(rng).unwrap()))
		}
		2 => (officer, edit_category(category, Some("new"), None)),
		3 | 4 => (officer, status),
		5 => (officer, remove(category)),
		6 => (LEAD, assign(category, anyone, often)),
		7 => (officer, stick(category, &[thread, thread.saturating_sub(1)][..rng.gen_range(0..3)])),
		8..=10 => {
			(anyone, create_thread(category, often.then(|| poll(model.now + rng.gen_range(0..40)))))
		}
		11 => (author(0), retitle(thread, "new")),
		12 => (officer, move_to(thread, category)),
		13 => (officer, archive_thread(thread, seldom)),
		14 => (author(0), delete_thread(thread, seldom)),
		15 => (officer, moderate_thread(thread)),
		16..=21 => (
			anyone,
			Call::add_post {
				thread,
				text: text.into(),
				editable: often,
				reply_to: seldom.then_some(position),
			},
		),
		22 | 23 => (author(position), edit(thread, position, &text)),
		24 => (anyone, react(thread, position)),
		25 => (
			author(position),
			delete_posts(&[(thread, position), (thread, 1)][..rng.gen_range(1..3)], seldom),
		),
		26 => (anyone, delete_posts(&[(rng.gen_range(0..=count), 1)], seldom)),
		27 => (officer, moderate_post(thread, position)),
		28 => (officer, moderate_gone_thread(category, thread)),
		29 => (officer, moderate_gone_post(category, thread, position)),
		_ => (anyone, vote(thread, rng.gen_range(0..3))),
	};
	(if rng.gen_bool(0.1) { anyone } else { who }, call)
}

fn assert_matches(model: &Model) {
	let categories = Forum::categories(0, None, 99).items;
	assert!(categories.iter().map(|view| &view.id).eq(model.categories.keys()));
	for (view, (&id, expected)) in categories.iter().zip(&model.categories) {
		let count = |keep: fn(bool, bool) -> bool| {
			model.threads_in(id).filter(|it| keep(it.gone, it.moderated)).count() as u32
		};
		let counts = (
			model.children(id),
			count(|gone, moderated| !gone && !moderated),
			count(|_, moderated| moderated),
		);
		assert_eq!(category_counts(id), counts);
		assert_eq!(
			view.category.status,
			Status { archived: expected.archived, deleted: expected.deleted }
		);
		assert_eq!(BTreeSet::from_iter(view.moderators.clone()), expected.moderators);
		assert_eq!(view.stickies, expected.stickies);
	}
	for (id, expected) in (0..).zip(&model.threads) {
		let thread = Threads::<Test>::get(id).map(|it| (it.category, it.archived, it.moderated));
		assert_eq!(
			thread,
			(!expected.gone).then_some((expected.category, expected.archived, expected.moderated))
		);
		for (position, post) in (0..).zip(&expected.posts) {
			let stored =
				Posts::<Test>::get(id, position).map(|it| (it.author, it.revision as usize + 1));
			assert_eq!(stored, post.stored.then_some((post.author, post.texts.len())));
			if expected.custody == Record {
				let texts = Forum::revisions(id, position, None, 9).items;
				assert!(
					texts
						.iter()
						.map(|(_, it)| &it.text[..])
						.eq(post.texts.iter().map(Vec::as_slice))
				);
			}
		}
		if !expected.gone {
			let moderated = expected.posts.iter().filter(|it| it.moderated).count() as u32;
			assert_eq!(post_counts(id), (expected.posts.len() as u32 - moderated, moderated));
			assert_eq!(expected.votes, PollVotes::<Test>::iter_prefix(id).collect());
		}
	}
	for who in PEOPLE.into_iter().chain([TREASURY]) {
		let posts = model.threads.iter().flat_map(|it| &it.posts).filter(|it| it.author == who);
		let categories = if who == LEAD { model.categories.len() as u64 * CATEGORY } else { 0 };
		assert_eq!(held(who), categories + posts.map(|it| it.deposit).sum::<u64>());
		assert_eq!(
			(free(who) + held(who)) as i64 - FUNDS as i64,
			model.gains.get(&who).copied().unwrap_or(0)
		);
	}
}

fn play(model: &mut Model, who: u64, call: ForumCall) -> bool {
	let allowed = model.apply(who, &call);
	let result = send(who, call.clone());
	assert_eq!(result.is_ok(), allowed, "{who} sent {call:?}: {result:?}");
	Forum::do_try_state().unwrap();
	assert_matches(model);
	allowed
}

/// Everybody reclaims what they can, and the lead removes what categories are then empty.
fn clean_up(model: &mut Model) {
	for (id, thread) in (0..).zip(model.threads.clone()).filter(|(_, it)| it.custody == Light) {
		for (position, post) in (0..).zip(thread.posts).filter(|(_, it)| it.stored) {
			let call = if position == 0 {
				delete_thread(id, false)
			} else {
				delete_posts(&[(id, position)], false)
			};
			assert!(play(model, post.author, call));
		}
	}
	for id in model.categories.clone().into_keys().rev() {
		play(model, LEAD, remove(id));
	}
	sweep();
}

/// Plays a history, cleans up, and returns the names of the calls that succeeded.
fn history(seed: u64, custodies: &[Custody]) -> BTreeSet<&'static str> {
	println!("seed {seed}");
	let (mut rng, mut succeeded) = (StdRng::seed_from_u64(seed), BTreeSet::new());
	let mut model = Model { now: 1, ..Default::default() };
	Policy::mutate(|limits| *limits = Limits { depth: 3, categories: 6, posts: 8, ..*limits });
	for _ in 0..250 {
		if rng.gen_bool(0.15) {
			model.now += rng.gen_range(1..6);
			go_to(model.now);
			System::reset_events();
			sweep();
		}
		if rng.gen_bool(0.04) {
			let (who, banned) = (*PEOPLE[..4].choose(&mut rng).unwrap(), rng.gen_bool(0.4));
			Registry::set(0, who, if banned { Standing::Banned } else { Standing::Member });
			_ = if banned { model.silenced.insert(who) } else { model.silenced.remove(&who) };
		}
		let (who, call) = random_call(&mut rng, &model, custodies);
		if play(&mut model, who, call.clone()) {
			succeeded.insert(call.get_call_name());
		}
	}
	clean_up(&mut model);
	succeeded
}

#[test]
fn light_histories_follow_the_model_and_clean_up_to_no_key_and_no_hold() {
	let mut succeeded = BTreeSet::new();
	for seed in 0..20 {
		run(|| {
			let before = moot_testing::keys_of("Forum");
			succeeded.extend(history(seed, &[Light]));
			// The two id counters stay, since ids are never reused.
			let counters = [NextCategory::<Test>::hashed_key(), NextThread::<Test>::hashed_key()];
			let mut after = moot_testing::keys_of("Forum");
			after.retain(|key| counters.iter().all(|counter| counter != &key[..]));
			assert_eq!(after, before);
			assert_eq!(pallet_balances::Holds::<Test>::iter().count(), 0);
		});
	}
	succeeded.insert("set_lead");
	assert_eq!(succeeded, ForumCall::get_call_names().iter().copied().collect());
}

#[test]
fn mixed_histories_follow_the_model_and_clean_up_to_the_record() {
	for seed in 100..120 {
		run(|| {
			history(seed, &[Record, Light]);
			assert!(
				Posts::<Test>::iter_values()
					.all(|post| matches!(post.content, Content::Record { .. }))
			);
			assert_eq!(LightMarks::<Test>::iter().count() + Sweeps::<Test>::iter().count(), 0);
		});
	}
}

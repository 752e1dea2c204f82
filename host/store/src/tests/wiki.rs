use super::prelude::*;
use moot_protocol::wiki::{self, Change, Question, Slot};

/// Group 0 has three equals and a default score of 1. In group 1, only member 3 has a say.
fn world() -> World {
	let mut world = World::new();
	world.block([group(0, 1, &[1, 1, 1, 0]), group(1, 0, &[0, 0, 0, 1])].concat());
	world
}

/// Signs what members write, and keeps it.
#[derive(Default)]
struct Desk {
	pens: Pens,
	messages: Vec<Message>,
	article: MessageId,
}

impl Desk {
	fn keep(&mut self, message: Message) -> MessageId {
		self.messages.push(message);
		self.messages.last().unwrap().id
	}

	fn paragraphs(&mut self, who: u8, texts: &str) -> Vec<MessageId> {
		let signed =
			Vec::from_iter(texts.split(' ').map(|text| self.pens.say(who, Paragraph(text.into()))));
		signed.into_iter().map(|message| self.keep(message)).collect()
	}

	fn say(&mut self, group: u64, who: u8, activity: Activity) -> MessageId {
		let context = matches!(activity, Like(_) | Dislike(_)).then_some(self.article);
		let message = self.pens.say_in(group, context, who, activity);
		self.keep(message)
	}

	fn write(&mut self, answers: Question, texts: &str) -> MessageId {
		let paragraphs = self.paragraphs(0, texts);
		self.say(0, 0, Article(wiki::Article { answers, title: None, paragraphs, as_group: false }))
	}

	/// With member 0's article `a b c` in group 0.
	fn new() -> Self {
		let mut desk = Self::default();
		desk.article = desk.write(Question::Subject("Bees".into()), "a b c");
		desk
	}

	fn modify(&mut self, group: u64, who: u8, change: Change) -> MessageId {
		self.say(group, who, Modification { article: self.article, changes: vec![change] })
	}

	fn replace(&mut self, group: u64, who: u8, index: u16, texts: &str) -> MessageId {
		let with = self.paragraphs(who, texts);
		self.modify(group, who, Change::Replace { replace: Slot(self.article, index), with })
	}

	/// The author's view, and those of the two groups.
	fn views(&self, world: &World) -> [String; 3] {
		world.relay(&self.messages);
		let read = |at: &Snapshot| at.paragraphs(0, self.article, false, &all());
		let pages = [world.read(read), world.through(0, read), world.through(1, read)];
		pages.map(|page| {
			Vec::from_iter(page.unwrap().items.into_iter().map(|it| it.content)).join(" ")
		})
	}
}

#[test]
fn each_view_has_its_own_text_and_a_vote_brings_a_paragraph_back() {
	let (world, mut desk) = (world(), Desk::new());
	assert_eq!(desk.views(&world), ["a b c", "a b c", ""]);
	desk.say(1, 3, Announce(Target::Message(desk.article)));
	desk.replace(0, 0, 0, "A");
	desk.replace(0, 1, 1, "B1 B2");
	desk.replace(1, 3, 2, "C");
	assert_eq!(desk.views(&world), ["A b c", "A B1 B2 c", "a b C"]);
	desk.say(0, 2, Like(Target::Message(desk.messages[1].id)));
	assert_eq!(desk.views(&world), ["A b c", "A b B1 B2 c", "a b C"]);
	let found = |word| {
		Vec::from_iter(world.search(word).into_iter().map(|hit| hit.article.unwrap().signed.id))
	};
	assert_eq!([found("b2"), found("bees")], [[desk.article]; 2]);
}

#[test]
fn concurrent_edits_both_stay_and_a_member_without_weight_removes_nothing() {
	let (world, mut desk) = (world(), Desk::new());
	desk.replace(0, 1, 0, "one");
	desk.replace(0, 2, 0, "two");
	desk.replace(0, 3, 2, "grey");
	desk.replace(0, 4, 1, "outsider");
	assert_eq!(desk.views(&world)[1], "two one b c grey");
}

#[test]
fn a_banned_paragraph_shows_nowhere_and_what_follows_it_keeps_its_place() {
	let (mut world, mut desk) = (world(), Desk::new());
	let banned = desk.messages[1].id;
	let insert = desk.paragraphs(1, "after");
	desk.modify(0, 1, Change::Insert { insert, after: Some(Slot(desk.article, 1)) });
	desk.say(1, 3, Like(Target::Message(banned)));
	assert_eq!(desk.views(&world), ["a b c", "a b after c", "b"]);
	world.block(ban(Target::Message(banned), true));
	assert_eq!(desk.views(&world), ["a c", "a after c", ""]);
}

#[test]
fn a_client_is_told_of_a_message_that_would_have_no_effect() {
	let (world, mut desk) = (world(), Desk::new());
	desk.views(&world);
	for (group, who, refusal) in [
		(1, 3, Refusal::ArticleNotInGroup),
		(0, 4, Refusal::NotInGroup),
		(2, 0, Refusal::UnknownGroup),
	] {
		desk.replace(group, who, 0, "x");
		assert_eq!(world.send(desk.messages.last().unwrap()), Err(refusal));
	}
	let mut parent = desk.article;
	for depth in 1..=wiki::DEPTH + 1 {
		parent = desk.write(Question::Message(parent), "answer");
		assert_eq!(
			world.send(desk.messages.last().unwrap()).err(),
			(depth > wiki::DEPTH).then_some(Refusal::TooDeep)
		);
	}
}

#[test]
fn what_comes_before_its_article_waits_in_bounded_space() {
	let (world, mut desk) = (world(), Desk::new());
	let article = std::mem::take(&mut desk.messages);
	(0..1_001)
		.for_each(|_| _ = desk.modify(0, 1, Change::Delete { delete: Slot(desk.article, 0) }));
	let last = desk.messages.pop().unwrap();
	assert!(world.relay(&desk.messages).iter().all(Result::is_ok));
	assert_eq!(world.send(&last), Err(Refusal::TooManyEarly));
	world.relay(&article);
	assert_eq!((desk.views(&world)[1].as_str(), world.send(&last)), ("b c", Ok(last.id)));
}

#[test]
fn every_order_of_modifications_and_votes_gives_the_same_article() {
	for seed in 0..12 {
		let (mut random, mut desk) = (StdRng::seed_from_u64(seed), Desk::new());
		let mut slots = Vec::from_iter(
			(0..3).map(|at| (Slot(desk.article, at), desk.messages[at as usize].id)),
		);
		desk.say(1, 3, Announce(Target::Message(desk.article)));
		for serial in 0..40 {
			let (group, who, (slot, paragraph)) = (
				random.gen_range(0..2),
				random.gen_range(0..5),
				*slots.choose(&mut random).unwrap(),
			);
			let new = if random.gen_bool(0.9) {
				desk.paragraphs(who, &format!("p{serial} q{serial}"))
			} else {
				vec![paragraph]
			};
			let change = match random.gen_range(0..7) {
				0 => Change::Delete { delete: slot },
				1 | 2 => Change::Replace { replace: slot, with: new },
				3 | 4 => {
					Change::Insert { insert: new, after: random.gen_bool(0.8).then_some(slot) }
				}
				kind => {
					desk.say(
						group,
						who,
						if kind == 5 { Like } else { Dislike }(Target::Message(paragraph)),
					);
					continue;
				}
			};
			let id = desk.modify(group, who, change.clone());
			slots.extend(
				(0..).zip(change.placed().1).map(|(at, paragraph)| (Slot(id, at), *paragraph)),
			);
		}
		let results = [(); 4].map(|()| {
			let world = world();
			desk.messages.shuffle(&mut random);
			// Reading in between leaves layouts behind, which must not outlive their messages.
			for some in desk.messages.chunks(25) {
				world.relay(some);
				world.read(|at| at.paragraphs(0, desk.article, true, &all()));
			}
			(
				desk.views(&world),
				world.through(0, |at| at.paragraphs(0, desk.article, true, &all())).unwrap().items,
			)
		});
		assert_eq!(results[0].1.len(), slots.len());
		assert!(results.iter().all(|result| *result == results[0]), "seed {seed}");
	}
}

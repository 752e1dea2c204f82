//! Fills a new database for `scripts/bench host`, through the store's own methods and with no chain.
//!
//! Usage: `fill DATABASE GENESIS COUNT ADDRESS`. Community 0 gets COUNT posts in threads of 100, a tenth as
//! many notes in group 0 with COUNT votes on them, and an article of 50 paragraphs with a thousandth as many
//! modifications. ADDRESS is one of its 1,000 members. All of it counts as the genesis block.

use moot_protocol::{
	Account, Activity, Hash, Message, MessageId, SigningKey, Statement, Target,
	events::{Block, Community, Event, Forum, GroupKind, Groups, Settings},
	proof,
	receipt::blake2,
	wiki::{Article, Change, Question, Slot},
};
use moot_store::{Arrival, Durability, Store};
use rand::{Rng, SeedableRng, rngs::StdRng};
use serde_json::json;

const MEMBERS: usize = 1_000;
const GROUP: Option<Target> = Some(Target::Group(0));

/// Fifty of 20,000 words, each as common as its rank makes it in a language.
fn prose(random: &mut StdRng) -> String {
	Vec::from_iter((0..50).map(|_| format!("w{}", 20_000f64.powf(random.r#gen()) as u32))).join(" ")
}

struct Filler {
	store: Store,
	chain: Hash,
	random: StdRng,
	/// Each with their last sequence number.
	members: Vec<(Account, SigningKey, u64)>,
	time: i64,
	unstored: Vec<Message>,
}

impl Filler {
	fn genesis(&mut self, posts: u64) -> moot_store::Result<()> {
		let (community, params, text) = (0, json!({"delayPeriod": 20}), String::from);
		let settings = Settings {
			name: text("judges"),
			kind: GroupKind::Public { weight: 1, default_score: 0 },
			listed: true,
			subject: None,
		};
		let mut events: Vec<Event> = vec![
			Community::Founded { community, name: text("bench"), params, members: Vec::new() }
				.into(),
			Forum::CategoryCreated {
				community,
				category: 0,
				parent: None,
				title: text("all"),
				description: text("all"),
				custody: text("Light"),
			}
			.into(),
			Groups::Created { group: 0, community, settings }.into(),
		];
		for (number, (account, key, _)) in self.members.iter().enumerate() {
			let (account, handle) = (*account, format!("member{number}"));
			events.push(
				Community::Joined {
					community,
					account,
					handle: handle.clone(),
					key: Some(proof::public(key)),
				}
				.into(),
			);
			events.push(
				Groups::SeatSet {
					group: 0,
					account,
					nickname: Some(handle),
					weight: 1,
					consents: false,
				}
				.into(),
			);
		}
		// The threads grow side by side, so that no thread's posts lie together.
		for (position, thread) in
			(0..100).flat_map(|position| (0..posts / 100).map(move |thread| (position, thread)))
		{
			let (author, text) =
				(self.members[self.random.gen_range(0..MEMBERS)].0, prose(&mut self.random));
			events.push(Event::Forum(match position {
				0 => Forum::ThreadCreated {
					community,
					category: 0,
					thread,
					author,
					title: text[..40].into(),
					text,
					poll: None,
				},
				_ => Forum::PostAdded {
					thread,
					position,
					author,
					text,
					editable: true,
					reply_to: Some(position / 2),
				},
			}));
		}
		self.store.begin(
			&Block { hash: self.chain, events: (0..).zip(events).collect(), ..Block::default() },
			None,
		)
	}

	fn say(&mut self, member: usize, audience: Option<Target>, activity: Activity) -> MessageId {
		let (author, key, sequence) = &mut self.members[member];
		(*sequence, self.time) = (*sequence + 1, self.time + 1);
		let (chain, published) = (self.chain, self.time);
		let statement = Statement {
			chain,
			community: 0,
			author: *author,
			sequence: *sequence,
			previous: None,
			published,
			audience,
			context: None,
			activity,
		};
		let message = statement.sign(key).expect("the filler's messages are valid");
		let id = message.id;
		self.unstored.push(message);
		if self.unstored.len() == 20_000 {
			self.flush();
		}
		id
	}

	fn flush(&mut self) {
		let arrivals = Vec::from_iter(self.unstored.iter().map(|message| Arrival {
			message,
			is_relayed: true,
			is_rated: false,
		}));
		assert!(
			self.store
				.add(&arrivals, |_| true)
				.expect("the database is writable")
				.iter()
				.all(Result::is_ok)
		);
		self.unstored.clear();
	}

	fn votes(&mut self, count: u64) {
		for _ in 0..count / 10 {
			let (author, content) = (self.random.gen_range(0..MEMBERS), prose(&mut self.random));
			let note = Target::Message(self.say(
				author,
				GROUP,
				Activity::Create { content, in_reply_to: None },
			));
			for _ in 0..10 {
				let (voter, vote) = (
					self.random.gen_range(0..MEMBERS),
					if self.random.gen_bool(0.7) { Activity::Like } else { Activity::Dislike },
				);
				self.say(voter, GROUP, vote(note));
			}
		}
	}

	fn paragraph(&mut self, member: usize) -> MessageId {
		let text = prose(&mut self.random);
		self.say(member, None, Activity::Paragraph(text))
	}

	/// Each modification replaces one paragraph, so the visible length stays the same.
	fn article(&mut self, modifications: u64) {
		let (answers, paragraphs) =
			(Question::Subject("bench".into()), (0..50).map(|_| self.paragraph(0)).collect());
		let article = self.say(
			0,
			GROUP,
			Activity::Article(Article { answers, title: None, paragraphs, as_group: false }),
		);
		let mut shown = Vec::from_iter((0..50).map(|index| Slot(article, index)));
		for _ in 0..modifications {
			let (member, at) =
				(self.random.gen_range(0..50), self.random.gen_range(0..shown.len()));
			let changes =
				vec![Change::Replace { replace: shown[at], with: vec![self.paragraph(member)] }];
			shown[at] =
				Slot(self.say(member, GROUP, Activity::Modification { article, changes }), 0);
		}
	}
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
	let [_, path, chain, count, own] = &Vec::from_iter(std::env::args())[..] else {
		return Err("usage: fill DATABASE GENESIS COUNT ADDRESS".into());
	};
	let seeds = (0..MEMBERS).map(|number| blake2(&number.to_le_bytes()).0);
	let mut members =
		Vec::from_iter(seeds.map(|seed| (Account(seed), SigningKey::from_bytes(&seed), 0)));
	members[MEMBERS - 1].0 = own.parse()?;
	let (store, count) =
		(Store::open(path.as_ref(), Durability::Process, Vec::new())?, count.parse()?);
	let mut filler = Filler {
		store,
		chain: chain.parse()?,
		random: StdRng::seed_from_u64(1),
		members,
		time: 0,
		unstored: Vec::new(),
	};
	filler.genesis(count)?;
	filler.article(count / 1_000);
	filler.votes(count);
	filler.flush();
	Ok(())
}

//! A database with community 0, whose members 0 to 5 have keys, and short ways to act on it.

use super::prelude::*;
use moot_protocol::events::{Block, Event, Governance, Groups, Settings};

pub const MEMBERS: u8 = 6;
pub const DELAY: u32 = 3;
pub const ENFORCER: u8 = 5;

pub fn account(who: u8) -> Account {
	Account([who; 32])
}

pub fn key(who: u8) -> SigningKey {
	SigningKey::from_bytes(&[who; 32])
}

pub fn all() -> Paging {
	Paging { cursor: None, limit: 500 }
}

pub fn note(content: impl Into<String>) -> Activity {
	Create { content: content.into(), in_reply_to: None }
}

pub fn thread(thread: u64, who: u8, text: &str) -> Event {
	let (title, poll) = (
		format!("title{text}"),
		Some(
			json!({"description": format!("poll{text}"), "alternatives": ["a", "b"], "deadline": 9}),
		),
	);
	ThreadCreated {
		community: 0,
		category: 0,
		thread,
		author: account(who),
		title,
		text: text.into(),
		poll,
	}
	.into()
}

pub fn post(thread: u64, position: u32, who: u8, text: &str) -> Event {
	PostAdded {
		thread,
		position,
		author: account(who),
		text: text.into(),
		editable: true,
		reply_to: None,
	}
	.into()
}

/// The events of a ban on a member or on content, or of its end.
pub fn ban(target: Target, is_imposed: bool) -> Vec<Event> {
	let (event, decision) = match (target, target.content(), is_imposed) {
		(Target::Member(account), _, true) => (
			Banned { community: 0, account, reason: "why".into() },
			json!({"Ban": {"account": account}}),
		),
		(Target::Member(account), _, false) => {
			(Unbanned { community: 0, account }, json!({"Unban": {"account": account}}))
		}
		(_, Some(content), true) => {
			(ContentBanned { community: 0, content }, json!({"BanContent": {"content": content}}))
		}
		(_, content, _) => (
			ContentUnbanned { community: 0, content: content.unwrap() },
			json!({"UnbanContent": {"content": content}}),
		),
	};
	vec![
		event.into(),
		DecisionTaken { community: 0, decision, approvers: vec![account(ENFORCER)] }.into(),
	]
}

pub fn category(community: CommunityId, category: u64, parent: Option<u64>) -> Event {
	let (title, description, custody) = ("talk".into(), "all".into(), "Light".into());
	CategoryCreated { community, category, parent, title, description, custody }.into()
}

/// Member 4 names `category`, and moderates a gone thread or the post at `position` in it.
pub fn moderate_gone(category: u64, thread: u64, position: Option<u32>, rationale: &str) -> Event {
	let (moderator, rationale) = (account(4), rationale.to_owned());
	let event = match position {
		Some(position) => GonePostModerated { category, thread, position, moderator, rationale },
		None => GoneThreadModerated { category, thread, moderator, rationale },
	};
	event.into()
}

pub fn ballot(ballot: u64, motion: Value, ends: BlockNumber) -> Event {
	let threshold = views::Threshold { quorum: 1, approval: 50 };
	Governance::BallotOpened {
		ballot,
		community: 0,
		proposer: account(1),
		motion,
		rationale: "why".into(),
		snapshot: events::Snapshot { total_power: 1, threshold, ends },
	}
	.into()
}

pub fn seat(group: u64, who: u8, weight: i32) -> Event {
	Groups::SeatSet {
		group,
		account: account(who),
		nickname: Some(format!("nick{who}")),
		weight,
		consents: false,
	}
	.into()
}

/// A group with these weights for the first members.
pub fn group(group: u64, default_score: i32, weights: &[i32]) -> Vec<Event> {
	let settings = Settings {
		name: format!("group{group}"),
		kind: GroupKind::Public { weight: 1, default_score },
		listed: true,
		subject: None,
	};
	let seats = (0..).zip(weights).map(|(who, weight)| seat(group, who, *weight));
	[Groups::Created { group, community: 0, settings }.into()].into_iter().chain(seats).collect()
}

/// Signs for all members, with a clock that ticks for each message.
#[derive(Default)]
pub struct Pens {
	sequences: [u64; MEMBERS as usize],
	time: Time,
}

impl Pens {
	pub fn statement(&mut self, who: u8, activity: Activity) -> Statement {
		self.sequences[who as usize] += 1;
		self.time += 1;
		let (sequence, published) = (self.sequences[who as usize], self.time);
		Statement {
			chain: Hash::default(),
			community: 0,
			author: account(who),
			sequence,
			previous: None,
			published,
			audience: None,
			context: None,
			activity,
		}
	}

	pub fn say(&mut self, who: u8, activity: Activity) -> Message {
		self.statement(who, activity).sign(&key(who)).unwrap()
	}

	pub fn say_in(
		&mut self,
		group: u64,
		context: Option<MessageId>,
		who: u8,
		activity: Activity,
	) -> Message {
		Statement { audience: Some(Target::Group(group)), context, ..self.statement(who, activity) }
			.sign(&key(who))
			.unwrap()
	}
}

pub struct World {
	pub store: Store,
	pub folder: tempfile::TempDir,
	pub blocks: Vec<Block>,
}

impl World {
	pub fn new() -> Self {
		Self::with_overlays(Vec::new())
	}

	pub fn with_overlays(overlays: Vec<u64>) -> Self {
		let folder = tempfile::tempdir().unwrap();
		let store =
			Store::open(&folder.path().join("host.db"), Durability::Process, overlays).unwrap();
		store.begin(&Block::default(), None).unwrap();
		let mut world = Self { store, folder, blocks: vec![Block::default()] };
		let founding = [
			Founded {
				community: 0,
				name: "test".into(),
				params: json!({"delayPeriod": DELAY}),
				members: Vec::new(),
			}
			.into(),
			category(0, 0, None),
		];
		let joined = |who| {
			Joined {
				community: 0,
				account: account(who),
				handle: format!("member{who}"),
				key: Some(proof::public(&key(who))),
			}
			.into()
		};
		world.block(founding.into_iter().chain((0..MEMBERS).map(joined)));
		world
	}

	pub fn block(&mut self, events: impl IntoIterator<Item = Event>) {
		let number = self.blocks.len() as u32;
		self.blocks.push(Block {
			number,
			time: number.into(),
			events: (0..).zip(events).collect(),
			..Block::default()
		});
		self.store.apply(&self.blocks[number as usize..]).unwrap();
	}

	fn offer<'a>(
		&self,
		messages: impl IntoIterator<Item = &'a Message>,
		is_relayed: bool,
	) -> Vec<Result<Stored, Refusal>> {
		let arrivals = Vec::from_iter(messages.into_iter().map(|message| Arrival {
			message,
			is_relayed,
			is_rated: false,
		}));
		self.store.add(&arrivals, |_| true).unwrap()
	}

	/// As from another host.
	pub fn relay<'a>(
		&self,
		messages: impl IntoIterator<Item = &'a Message>,
	) -> Vec<Result<Stored, Refusal>> {
		self.offer(messages, true)
	}

	/// As from a client.
	pub fn send(&self, message: &Message) -> Result<MessageId, Refusal> {
		self.offer([message], false)[0].map(|_| message.id)
	}

	pub fn read<T>(&self, job: impl FnOnce(&Snapshot) -> Result<T>) -> T {
		self.store.read_blocking(job).unwrap()
	}

	pub fn through<T>(&self, group: u64, job: impl FnOnce(&Snapshot) -> Result<T>) -> T {
		self.read(|at| at.read_through(0, &group.to_string()).and_then(|_| job(at)))
	}

	pub fn search(&self, query: &str) -> Vec<views::Hit> {
		self.store.write(|writer| writer.index_all()).unwrap();
		self.read(|at| at.search(0, query, &all())).items
	}

	/// Erases all that is due, and restores all that is wanted.
	pub fn settle(&self, patience: Patience) {
		while self.store.erase(patience).unwrap() {}
		while let Some(number) = self.store.wanted().unwrap() {
			self.store.restore(&self.blocks[number as usize]).unwrap();
		}
	}

	/// The bytes of all the database's files.
	pub fn files(&self) -> String {
		let read = |entry: std::io::Result<std::fs::DirEntry>| {
			String::from_utf8_lossy(&std::fs::read(entry.unwrap().path()).unwrap()).into_owned()
		};
		self.folder.path().read_dir().unwrap().map(read).collect()
	}
}

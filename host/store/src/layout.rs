//! The one order of all the paragraphs that an article has ever had.
//!
//! Each paragraph hangs under the slot after which it was put, with later modifications first. The order
//! is a walk of that tree, and so follows from the set of messages alone. It is the same in every group:
//! groups differ only in which paragraphs they show.

use crate::{Error, Result, sql::Sql};
use moot_protocol::{
	Activity, CommunityId, Hash, MessageId, Statement, Target,
	wiki::{Change, Slot},
};
use parking_lot::Mutex;
use std::{
	collections::{HashMap, VecDeque},
	sync::Arc,
};

/// The slots of the layouts that are kept, which take about 120 bytes each.
const KEPT_SLOTS: usize = 200_000;
/// The slots of one article. Modifications past them are left out, from the latest back.
const MAX_SLOTS: usize = 100_000;

/// The article, or one of its modifications.
pub(crate) struct Source {
	pub author: i64,
	pub audience: Option<Target>,
}

pub(crate) struct Placed {
	pub slot: Slot,
	pub paragraph: MessageId,
	/// The source that placed it. The article is 0, and modifications follow by date and then by id.
	pub source: usize,
	/// The sources that mark it as deleted or replaced.
	pub marks: Vec<usize>,
}

pub(crate) struct Layout {
	article: MessageId,
	/// Tells one set of modifications from another.
	stamp: Vec<i64>,
	pub sources: Vec<Source>,
	pub slots: Vec<Placed>,
}

fn changes(activity: Activity) -> Vec<Change> {
	match activity {
		Activity::Article(article) => {
			vec![Change::Insert { insert: article.paragraphs, after: None }]
		}
		Activity::Modification { changes, .. } => changes,
		_ => Vec::new(),
	}
}

/// Orders the paragraphs of messages that are in the order of their sources.
fn arrange(messages: &[(MessageId, Vec<Change>)]) -> Vec<Placed> {
	let (mut slots, mut anchors) = (Vec::new(), Vec::new());
	for (source, (id, changes)) in messages.iter().enumerate() {
		let placed = changes
			.iter()
			.map(Change::placed)
			.flat_map(|(after, ids)| ids.iter().map(move |id| (after, *id)));
		for (index, (after, paragraph)) in (0..).zip(placed) {
			slots.push(Some(Placed {
				slot: Slot(*id, index),
				paragraph,
				source,
				marks: Vec::new(),
			}));
			anchors.push((source, after));
		}
	}
	let found: HashMap<_, _> =
		slots.iter().flatten().enumerate().map(|(at, placed)| (placed.slot, at)).collect();
	for (source, (_, changes)) in messages.iter().enumerate() {
		for at in changes.iter().filter_map(|change| found.get(&change.marked()?)) {
			slots[*at].iter_mut().for_each(|placed| placed.marks.push(source));
		}
	}

	// Each list is in the reverse of its order, ready for a stack. What hangs under a slot that is
	// missing, as after a ban, comes last.
	let (mut under, mut first, mut stack) = (vec![Vec::new(); slots.len()], Vec::new(), Vec::new());
	let mut order = Vec::from_iter(0..slots.len());
	order.sort_by_key(|at| (anchors[*at].0, std::cmp::Reverse(*at)));
	for at in order {
		match anchors[at].1.map(|slot| found.get(&slot)) {
			Some(Some(parent)) => under[*parent].push(at),
			Some(None) => stack.push(at),
			None => first.push(at),
		}
	}
	stack.sort_by_key(|at| std::cmp::Reverse(*at));
	stack.extend(first);
	let mut arranged = Vec::with_capacity(slots.len());
	while let Some(at) = stack.pop() {
		arranged.extend(slots[at].take());
		stack.append(&mut under[at]);
	}
	arranged
}

/// The layouts that were last asked for. With them, an answer's cost hardly grows with the history.
#[derive(Default)]
pub(crate) struct Layouts(Mutex<VecDeque<Arc<Layout>>>);

impl Layouts {
	/// `text` is the row of the article, which is served.
	pub fn of(
		&self,
		database: &impl Sql,
		community: CommunityId,
		article: MessageId,
		text: i64,
	) -> Result<Arc<Layout>> {
		let stamp = database.column(
			"SELECT text FROM messages INDEXED BY messages_by_target
			WHERE community = ? AND target = ? AND kind = 'Modification' AND NOT hidden",
			(community, Target::Message(article).to_string()),
		)?;
		let kept =
			self.0.lock().iter().find(|it| it.article == article && it.stamp == stamp).cloned();
		let layout = kept.map_or_else(|| load(database, article, text, stamp).map(Arc::new), Ok)?;
		let (mut kept, mut slots) = (self.0.lock(), 0);
		kept.retain(|other| other.article != article);
		kept.push_front(layout.clone());
		kept.retain(|it| {
			slots += it.slots.len() + it.stamp.len() + 500;
			slots <= KEPT_SLOTS
		});
		Ok(layout)
	}
}

fn load(database: &impl Sql, article: MessageId, text: i64, stamp: Vec<i64>) -> Result<Layout> {
	let rows = database.rows::<(i64, [u8; 32], i64)>(
		"SELECT text, id, author FROM messages WHERE text = ?1 OR text IN (SELECT value FROM json_each(?2))
		ORDER BY text != ?1, published, id",
		(text, serde_json::to_string(&stamp)?),
	)?;
	let (mut sources, mut messages, mut size) = (Vec::new(), Vec::new(), 0);
	for (text, id, author) in rows {
		let bytes: Vec<u8> =
			database.value("SELECT bytes FROM texts WHERE id = ?", [text])?.unwrap_or_default();
		let statement = Statement::read(&serde_json::from_slice(&bytes)?)
			.map_err(|_| Error::Damaged("a message"))?;
		let changes = changes(statement.activity);
		size += changes.iter().map(|change| change.placed().1.len().max(1)).sum::<usize>();
		if size > MAX_SLOTS {
			break;
		}
		sources.push(Source { author, audience: statement.audience });
		messages.push((Hash(id), changes));
	}
	Ok(Layout { article, stamp, sources, slots: arrange(&messages) })
}

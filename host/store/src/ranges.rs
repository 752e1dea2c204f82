//! Both sides of the sync protocol, over the messages that the host serves.

use crate::{Result, Snapshot, Store, messages::holds, sql::Sql};
use moot_protocol::{
	CommunityId, Hash, MessageId,
	sync::{FULL_RESPONSE, Finding, Fingerprint, MAX_LISTED, Probe, Range, Request, Response},
};
use parking_lot::Mutex;
use rusqlite::Connection;
use std::collections::{BTreeMap, BTreeSet};

/// The flat ranges of one community in which messages have come or gone.
#[derive(Default)]
pub(crate) struct Stale(BTreeSet<Range>);

impl Stale {
	pub fn add(&mut self, id: &MessageId) {
		self.0.insert(Range::around(id, Range::FLAT));
	}
}

/// The fingerprints of one community's flat ranges, but for the empty ones.
type Leaves = BTreeMap<Range, Fingerprint>;

/// Keeps what would otherwise take a pass over all ids for each comparison.
#[derive(Default)]
pub(crate) struct Fingerprints {
	known: Mutex<BTreeMap<CommunityId, Leaves>>,
	/// Apart from `known`, so that the writer never waits for a reader.
	stale: Mutex<BTreeMap<CommunityId, BTreeSet<Range>>>,
}

fn ids(
	reader: &Connection,
	community: CommunityId,
	range: Range,
	most: i64,
) -> Result<Vec<MessageId>> {
	let (first, last) = range.ids().into_inner();
	let found = reader.column(
		"SELECT id FROM messages WHERE community = ? AND id BETWEEN ? AND ? AND NOT hidden ORDER BY id LIMIT ?",
		(community, first.0, last.0, most),
	)?;
	Ok(found.into_iter().map(Hash).collect())
}

/// Adds the flat ranges within `range` that have messages.
fn occupied(
	reader: &Connection,
	community: CommunityId,
	range: Range,
	found: &mut BTreeSet<Range>,
) -> Result<()> {
	match range.parts() {
		_ if ids(reader, community, range, 1)?.is_empty() => {}
		Some(parts) if range.digits() < Range::FLAT => {
			parts.into_iter().try_for_each(|part| occupied(reader, community, part, found))?;
		}
		_ => _ = found.insert(range),
	}
	Ok(())
}

fn from_leaves(leaves: &Leaves, range: Range) -> Fingerprint {
	let end = Range::around(range.ids().end(), Range::FLAT);
	match (leaves.range(range..=end).next(), range.parts()) {
		(None, _) => Fingerprint::default(),
		(_, Some(parts)) if range.digits() < Range::FLAT => {
			Fingerprint::of_parts(&parts.map(|part| from_leaves(leaves, part)))
		}
		(Some((_, fingerprint)), _) => *fingerprint,
	}
}

impl Fingerprints {
	/// Call this after the commit: whoever then takes the ranges reads them as changed.
	pub fn note(&self, changed: BTreeMap<CommunityId, Stale>) {
		let mut stale = self.stale.lock();
		for (community, Stale(ranges)) in changed {
			stale.entry(community).or_default().extend(ranges);
		}
	}

	/// `reader` must be outside any transaction.
	fn of(&self, reader: &Connection, community: CommunityId, range: Range) -> Result<Fingerprint> {
		let flat =
			|range| Ok::<_, crate::Error>(Fingerprint::of_ids(&ids(reader, community, range, -1)?));
		if range.digits() > Range::FLAT {
			return flat(range);
		}
		let mut known = self.known.lock();
		let mut stale = self.stale.lock().remove(&community).unwrap_or_default();
		// After an error the community is unknown again, and nothing stale is left behind.
		let mut leaves = match known.remove(&community) {
			Some(leaves) => leaves,
			None => {
				occupied(reader, community, Range::default(), &mut stale).map(|()| Leaves::new())?
			}
		};
		for range in stale {
			match flat(range)? {
				empty if empty == Fingerprint::default() => leaves.remove(&range),
				fingerprint => leaves.insert(range, fingerprint),
			};
		}
		let fingerprint = from_leaves(&leaves, range);
		if !leaves.is_empty() {
			known.insert(community, leaves);
		}
		Ok(fingerprint)
	}

	fn probe(&self, reader: &Connection, community: CommunityId, range: Range) -> Result<Probe> {
		Ok(Probe { community, range, fingerprint: self.of(reader, community, range)? })
	}

	fn find(
		&self,
		reader: &Connection,
		Probe { community, range, fingerprint }: Probe,
	) -> Result<Finding> {
		if self.of(reader, community, range)? == fingerprint {
			return Ok(Finding::Same);
		}
		let mut listed = ids(reader, community, range, MAX_LISTED as i64 + 1)?;
		let Some(parts) = range.parts().filter(|_| listed.len() > MAX_LISTED) else {
			listed.truncate(MAX_LISTED);
			return Ok(Finding::Ids(listed));
		};
		let mut fingerprints = Box::new([Fingerprint::default(); 16]);
		for (fingerprint, part) in fingerprints.iter_mut().zip(parts) {
			*fingerprint = self.of(reader, community, part)?;
		}
		Ok(Finding::Parts(fingerprints))
	}
}

fn fetch(snapshot: &Snapshot, community: CommunityId, ids: &[MessageId]) -> Result<Response> {
	let (mut messages, mut bytes) = (Vec::new(), 0);
	for id in ids {
		let message = snapshot.canonical(community, *id)?.map(String::into_bytes);
		bytes += message.as_ref().map_or(0, Vec::len);
		messages.push(message);
		if bytes >= FULL_RESPONSE {
			break;
		}
	}
	Ok(Response::Messages(messages))
}

impl Store {
	async fn compare<T: Send + 'static>(
		&self,
		job: impl FnOnce(&Connection, &Fingerprints) -> Result<T> + Send + 'static,
	) -> Result<T> {
		self.run_reader(|store| store.with_reader(|reader| job(reader, &store.0.fingerprints)))
			.await
	}

	/// The communities that it has.
	pub async fn communities(&self) -> Result<Vec<CommunityId>> {
		self.compare(|reader, _| reader.column("SELECT id FROM communities ORDER BY id", ())).await
	}

	/// Answers a peer.
	pub async fn answer(&self, request: Request) -> Result<Response> {
		let probes = match request {
			Request::Compare(probes) => probes,
			Request::Fetch(community, ids) => {
				return self.read(move |at| fetch(at, community, &ids)).await;
			}
		};
		self.compare(|reader, fingerprints| {
			let findings = probes.into_iter().map(|probe| fingerprints.find(reader, probe));
			findings.collect::<Result<_>>().map(Response::Findings)
		})
		.await
	}

	/// The probes with which a comparison of these communities starts.
	pub async fn first_probes(&self, communities: Vec<CommunityId>) -> Result<Vec<Probe>> {
		self.compare(|reader, fingerprints| {
			communities
				.into_iter()
				.map(|id| fingerprints.probe(reader, id, Range::default()))
				.collect()
		})
		.await
	}

	/// From a peer's findings: the ranges to look into next, and the messages that this host lacks.
	pub async fn differences(
		&self,
		answered: Vec<(Probe, Finding)>,
	) -> Result<(Vec<Probe>, BTreeMap<CommunityId, Vec<MessageId>>)> {
		self.compare(|reader, fingerprints| {
			let (mut probes, mut lacking) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
			for (Probe { community, range, .. }, finding) in answered {
				match finding {
					Finding::Same => {}
					Finding::Ids(ids) => {
						for id in ids {
							if !holds(reader, community, &id)? {
								lacking.entry(community).or_default().push(id);
							}
						}
					}
					Finding::Parts(theirs) => {
						let parts = range.parts().into_iter().flatten().zip(*theirs);
						for (part, theirs) in
							parts.filter(|(_, theirs)| *theirs != Fingerprint::default())
						{
							let probe = fingerprints.probe(reader, community, part)?;
							probes.extend((probe.fingerprint != theirs).then_some(probe));
						}
					}
				}
			}
			Ok((probes, lacking))
		})
		.await
	}

	/// Whether the host has this message, served or hidden.
	pub async fn holds(&self, community: CommunityId, id: MessageId) -> Result<bool> {
		self.compare(move |reader, _| holds(reader, community, &id)).await
	}
}

//! The table of all erasable text, and the search index over it.

use crate::{Result, Store, sql::Sql, words, writer::Writer};
use moot_protocol::CommunityId;
use serde_json::Value;
use std::{borrow::Cow, ops::RangeInclusive, time::Duration};

/// What a text is. The numbers are stored.
pub(crate) mod part {
	pub const POST: u8 = 0;
	pub const TITLE: u8 = 1;
	/// As JSON.
	pub const POLL: u8 = 2;
	/// A message that makes or changes a note, or makes an article or a paragraph.
	pub const NOTE: u8 = 3;
	pub const OTHER_MESSAGE: u8 = 4;
}

/// The index takes texts in lots of this many: it costs several times as much in small ones.
const LOT: i64 = 4_096;

const TEXT_BITS: u32 = 36;

/// A text's row in the index. Each community has a stretch of rows, so a search skips the others.
pub(crate) fn index_row(community: CommunityId, text: i64) -> i64 {
	((i64::from(community) << TEXT_BITS) & i64::MAX) | text
}

pub(crate) fn index_rows(community: CommunityId) -> RangeInclusive<i64> {
	index_row(community, 0)..=index_row(community, (1 << TEXT_BITS) - 1)
}

/// What the index has of a text. Deleting needs the very same, so a change here needs a migration.
fn indexed_words(part: u8, bytes: &[u8]) -> Result<Option<String>> {
	Ok(match part {
		part::POST | part::TITLE => {
			// The strict check is several times as fast as the lossy one.
			let text =
				str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::from);
			Some(words::spaced(&text).into())
		}
		part::NOTE => {
			let object = &serde_json::from_slice::<Value>(bytes)?["object"];
			let fields: &[_] =
				if object["type"] == "Article" { &["name", "subject"] } else { &["content"] };
			let texts = Vec::from_iter(fields.iter().filter_map(|field| object[field].as_str()));
			Some(words::spaced(&texts.join("\n")).into())
		}
		_ => None,
	})
}

impl Writer<'_> {
	/// Stores a text of the post at `place`, as of the event that is being applied, and gives its id.
	pub fn add_post_text(
		&self,
		community: CommunityId,
		place: (u64, u32),
		(part, revision): (u8, u32),
		text: &str,
	) -> Result<i64> {
		self.run(
			"INSERT INTO texts (community, part, thread, position, revision, origin, time, bytes)
			VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
			(
				community,
				part,
				place.0,
				place.1,
				revision,
				self.origin.0,
				self.time,
				text.as_bytes(),
			),
		)?;
		Ok(self.connection().last_insert_rowid())
	}

	pub fn add_message_text(&self, community: CommunityId, part: u8, text: &str) -> Result<i64> {
		let sql = "INSERT INTO texts (community, part, bytes) VALUES (?, ?, ?)";
		self.run(sql, (community, part, text.as_bytes()))?;
		Ok(self.connection().last_insert_rowid())
	}

	/// Runs a statement on the index with a text's row and words.
	fn change_index(&self, sql: &'static str, text: i64) -> Result<()> {
		let row = self.row("SELECT community, part, bytes FROM texts WHERE id = ?", [text])?;
		if let Some::<(_, _, Vec<u8>)>((community, part, bytes)) = row
			&& let Some(words) = indexed_words(part, &bytes)?
		{
			self.run(sql, (index_row(community, text), words))?;
		}
		Ok(())
	}

	fn index(&self, text: i64) -> Result<()> {
		self.change_index("INSERT INTO search (rowid, words) VALUES (?, ?)", text)
	}

	/// Indexes the texts that wait, if there are `least` or more.
	fn index_at_least(&self, least: i64) -> Result<()> {
		let row =
			self.row("SELECT indexed, (SELECT ifnull(max(id), 0) FROM texts) FROM host", ())?;
		let Some::<(i64, i64)>((indexed, last)) = row else { return Ok(()) };
		if last - indexed >= least {
			// The index writes itself out whenever a row is lower than the one before.
			let waiting = "SELECT id FROM texts WHERE id > ? ORDER BY community, id";
			self.column(waiting, [indexed])?.into_iter().try_for_each(|text| self.index(text))?;
			self.run("UPDATE host SET indexed = ?", [last])?;
		}
		Ok(())
	}

	pub fn index_full_lot(&self) -> Result<()> {
		self.index_at_least(LOT)
	}

	pub fn index_all(&self) -> Result<()> {
		self.index_at_least(1)
	}

	/// Takes an indexed text out of the index, and overwrites it.
	pub fn erase_text(&self, text: i64) -> Result<()> {
		self.change_index(
			"INSERT INTO search (search, rowid, words) VALUES ('delete', ?, ?)",
			text,
		)?;
		let sql = "UPDATE texts SET erased = 1, bytes = zeroblob(length(bytes)) WHERE id = ?";
		self.run(sql, [text]).map(drop)
	}

	pub fn restore_text(&self, text: i64, bytes: &[u8]) -> Result<()> {
		self.run("UPDATE texts SET erased = 0, bytes = ? WHERE id = ?", (bytes, text))?;
		self.index(text)
	}
}

impl Store {
	/// Brings the search index up to date. Rather than wait long for the writer, it leaves it behind.
	pub async fn index(&self) -> Result<()> {
		let sql = "SELECT 1 FROM host WHERE indexed < (SELECT max(id) FROM texts)";
		if !self.run_reader(|store| store.with_reader(|reader| reader.exists(sql, ()))).await? {
			return Ok(());
		}
		self.run(|store| match store.0.writer.try_lock_for(Duration::from_secs(1)) {
			Some(connection) => store.write_with(connection, |writer| writer.index_all()),
			None => Ok(()),
		})
		.await
	}

	/// The same as `write`, for a job that adds texts.
	pub(crate) fn write_texts<T>(&self, job: impl FnOnce(&mut Writer) -> Result<T>) -> Result<T> {
		self.write(|writer| {
			let result = job(writer)?;
			writer.index_full_lot().map(|()| result)
		})
	}
}

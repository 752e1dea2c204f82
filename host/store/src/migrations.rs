//! The steps from each format of the database to the next.

use crate::{Error, Result, sql::Sql};
use moot_protocol::wiki::subject_key;
use rusqlite::Connection;
use serde_json::Value;

/// A step to the next format. Both its parts run in one transaction.
pub(crate) struct Migration {
	pub sql: &'static str,
	/// The work that SQL cannot do, which runs second.
	pub code: Option<fn(&Connection) -> Result<()>>,
}

/// A file's format is the number of these that have run on it. A released one never changes.
pub(crate) const MIGRATIONS: &[Migration] = &[
	Migration { sql: include_str!("../migrations/1.sql"), code: None },
	Migration { sql: include_str!("../migrations/2.sql"), code: Some(recompute_subject_keys) },
];

/// Format 1 gave a subject a different key in each Unicode normal form.
fn recompute_subject_keys(database: &Connection) -> Result<()> {
	let groups = "SELECT id, subject FROM groups WHERE subject IS NOT NULL";
	for (group, subject) in database.rows::<(i64, String)>(groups, ())? {
		let sql = "UPDATE groups SET subject_key = ? WHERE id = ?";
		database.run(sql, (subject_key(&subject).0, group))?;
	}
	for text in database.column::<i64>("SELECT text FROM messages WHERE subject IS NOT NULL", ())? {
		let bytes: Option<Vec<u8>> =
			database.value("SELECT bytes FROM texts WHERE id = ?", [text])?;
		let message: Value = serde_json::from_slice(&bytes.ok_or(Error::Damaged("a text"))?)?;
		let subject =
			message["object"]["subject"].as_str().ok_or(Error::Damaged("an article's subject"))?;
		let sql = "UPDATE messages SET subject = ?1 WHERE text = ?2 AND subject != ?1";
		database.run(sql, (subject_key(subject).0, text))?;
	}
	Ok(())
}

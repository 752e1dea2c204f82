//! Opening the file, and bringing it to this release's format.

use crate::{
	Error, Result,
	migrations::{MIGRATIONS, Migration},
	sql::Sql,
};
use rusqlite::{Connection, ErrorCode, OpenFlags};
use std::{
	fs::{File, TryLockError},
	path::Path,
	time::Duration,
};

/// Marks a file as a host's database.
const APPLICATION: u32 = u32::from_be_bytes(*b"moot");

/// What a commit survives.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Durability {
	/// The end of the process. A loss of power can undo the last commits.
	Process,
	/// A loss of power too: each commit waits for the disk.
	Power,
}

/// Keeps other hosts out until the file is dropped. Locking the database itself would undo SQLite's locks.
pub(crate) fn lock(path: &Path) -> Result<File> {
	if path.is_dir() {
		return Err(std::io::Error::from(std::io::ErrorKind::IsADirectory).into());
	}
	let lock = File::create(path.with_added_extension("lock"))?;
	match lock.try_lock() {
		Ok(()) => Ok(lock),
		Err(TryLockError::WouldBlock) => Err(Error::InUse),
		Err(TryLockError::Error(error)) => Err(error.into()),
	}
}

fn open(path: &Path, access: OpenFlags) -> Result<Connection> {
	// An absolute path cannot be taken for a URI, or for `:memory:`.
	let path = std::path::absolute(path)?;
	let connection = Connection::open_with_flags(path, access | OpenFlags::SQLITE_OPEN_NO_MUTEX)?;
	connection.busy_timeout(Duration::from_secs(2))?;
	connection.set_prepared_statement_cache_capacity(256);
	Ok(connection)
}

pub(crate) fn open_reader(path: &Path) -> Result<Connection> {
	let connection = open(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
	connection.execute_batch("PRAGMA cache_size = -8192; PRAGMA temp_store = MEMORY")?;
	Ok(connection)
}

pub(crate) fn open_writer(path: &Path, durability: Durability) -> Result<Connection> {
	let mut connection =
		open(path, OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_CREATE)?;
	let format = format(&connection, MIGRATIONS)?;
	// With temporary files in memory, erased text cannot linger in one.
	connection.execute_batch(
		"PRAGMA journal_mode = WAL; PRAGMA secure_delete = ON; PRAGMA temp_store = MEMORY;
		PRAGMA cache_size = -49152; PRAGMA wal_autocheckpoint = 16384; PRAGMA journal_size_limit = 134217728",
	)?;
	let synchronous = if durability == Durability::Power { "FULL" } else { "NORMAL" };
	connection.pragma_update(None, "synchronous", synchronous)?;
	migrate(&mut connection, format, MIGRATIONS)?;
	Ok(connection)
}

/// The format of a file that is ours, or empty. Nothing is written to any other.
fn format(connection: &Connection, migrations: &[Migration]) -> Result<usize> {
	let marks = connection.row(
		"SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version",
		(),
	);
	match marks {
		Ok(Some((0, 0, 0))) => Ok(0),
		Ok(Some((APPLICATION, format, _))) if format as usize <= migrations.len() => {
			Ok(format as usize)
		}
		Ok(Some::<(u32, u32, u32)>((APPLICATION, format, _))) => Err(Error::Newer(format)),
		Err(Error::Sql(error)) if error.sqlite_error_code() != Some(ErrorCode::NotADatabase) => {
			Err(error.into())
		}
		_ => Err(Error::Foreign),
	}
}

/// Each step commits with its number, so a kill leaves the file in one format or the next.
fn migrate(connection: &mut Connection, format: usize, migrations: &[Migration]) -> Result<()> {
	for (step, next) in migrations.iter().zip(1u32..).skip(format) {
		let transaction = connection.transaction()?;
		transaction.execute_batch(step.sql)?;
		if let Some(code) = step.code {
			code(&transaction)?;
		}
		transaction.pragma_update(None, "application_id", APPLICATION)?;
		transaction.pragma_update(None, "user_version", next)?;
		transaction.commit()?;
	}
	Ok(())
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::Store;

	#[test]
	fn migrations_run_once_and_a_failed_one_changes_nothing() {
		let mut connection = Connection::open_in_memory().unwrap();
		let steps =
			["CREATE TABLE a (x)", "INSERT INTO a VALUES (1)", "INSERT INTO a VALUES (2); wrong"]
				.map(|sql| Migration { sql, code: None });
		for known in [1, 2, 2, 3] {
			let from = format(&connection, &steps).unwrap();
			assert_eq!(migrate(&mut connection, from, &steps[..known]).is_ok(), known < 3);
		}
		assert_eq!(connection.column::<u8>("SELECT x FROM a", ()).unwrap(), [1]);
		assert!(matches!(format(&connection, &steps[..1]), Err(Error::Newer(2))));
	}

	#[test]
	fn another_programs_file_is_refused_and_left_alone() {
		let folder = tempfile::tempdir().unwrap();
		let (text, theirs) = (folder.path().join("notes.txt"), folder.path().join("theirs.db"));
		std::fs::write(&text, "some notes").unwrap();
		Connection::open(&theirs).unwrap().execute_batch("CREATE TABLE a (x)").unwrap();
		for path in [text, theirs] {
			let before = std::fs::read(&path).unwrap();
			assert!(matches!(Store::open(&path, Durability::Power, vec![]), Err(Error::Foreign)));
			assert_eq!(std::fs::read(&path).unwrap(), before);
		}
	}

	#[test]
	fn one_host_at_a_time_has_a_database() {
		let folder = tempfile::tempdir().unwrap();
		let open = || Store::open(&folder.path().join("host.db"), Durability::Power, vec![]);
		let first = open().unwrap();
		assert!(matches!(open(), Err(Error::InUse)));
		drop(first);
		assert!(open().is_ok());
	}
}

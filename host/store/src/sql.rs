//! Short forms of queries. A statement's text is always a constant: values go in as parameters.

use crate::Result;
use rusqlite::{Connection, OptionalExtension, Params, Row, types::FromSql};

pub(crate) trait FromRow: for<'a> TryFrom<&'a Row<'a>, Error = rusqlite::Error> {}

impl<T: for<'a> TryFrom<&'a Row<'a>, Error = rusqlite::Error>> FromRow for T {}

pub(crate) trait Sql {
	fn connection(&self) -> &Connection;

	/// Runs a statement, and says whether it changed any row.
	fn run(&self, sql: &'static str, params: impl Params) -> Result<bool> {
		Ok(self.connection().prepare_cached(sql)?.execute(params)? > 0)
	}

	fn row<T: FromRow>(&self, sql: &'static str, params: impl Params) -> Result<Option<T>> {
		let mut statement = self.connection().prepare_cached(sql)?;
		Ok(statement.query_row(params, |row| row.try_into()).optional()?)
	}

	fn rows<T: FromRow>(&self, sql: &'static str, params: impl Params) -> Result<Vec<T>> {
		let mut statement = self.connection().prepare_cached(sql)?;
		Ok(statement.query_map(params, |row| row.try_into())?.collect::<Result<_, _>>()?)
	}

	/// The first value of the first row.
	fn value<T: FromSql>(&self, sql: &'static str, params: impl Params) -> Result<Option<T>> {
		Ok(self.row(sql, params)?.map(|(value,)| value))
	}

	/// The first value of each row.
	fn column<T: FromSql>(&self, sql: &'static str, params: impl Params) -> Result<Vec<T>> {
		Ok(self.rows(sql, params)?.into_iter().map(|(value,)| value).collect())
	}

	fn exists(&self, sql: &'static str, params: impl Params) -> Result<bool> {
		Ok(self.connection().prepare_cached(sql)?.exists(params)?)
	}

	/// The first row, as `read` makes it by the names of its columns.
	fn view<T>(
		&self,
		sql: &'static str,
		params: impl Params,
		read: impl FnOnce(&Row) -> Result<T>,
	) -> Result<Option<T>> {
		self.connection().prepare_cached(sql)?.query(params)?.next()?.map(read).transpose()
	}
}

impl Sql for Connection {
	fn connection(&self) -> &Connection {
		self
	}
}

/// A column that has JSON.
pub(crate) fn json<T: serde::de::DeserializeOwned>(row: &Row, column: &str) -> Result<T> {
	Ok(serde_json::from_str(&row.get::<_, String>(column)?)?)
}

/// SQLite's integers are signed. No counter on a chain reaches the greatest, so it names nothing.
pub(crate) fn clamped(number: u64) -> i64 {
	number.try_into().unwrap_or(i64::MAX)
}

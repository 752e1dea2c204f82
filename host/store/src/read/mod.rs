//! Reading. A list's query finds keys, and one function for each kind of item loads it or leaves it out.

mod community;
mod forum;
mod government;
mod groups;
mod messages;
mod network;
mod search;
mod wiki;

pub use messages::NoteFilter;
pub use wiki::ArticleFilter;

use crate::{Error, Result, Store, layout::Layouts, lens::Lens, sql::Sql};
use moot_protocol::{
	Account, BlockNumber, CommunityId,
	views::{Author, Page},
};
use rusqlite::Connection;
use std::{
	cell::{Cell, OnceCell},
	str::FromStr,
};

/// A page ends early once it has this many bytes of text.
const PAGE_BYTES: usize = 1 << 20;

/// Which page of a list to give.
#[derive(Clone, Debug)]
pub struct Paging {
	/// The `next` of the page before.
	pub cursor: Option<String>,
	/// The most items.
	pub limit: u32,
}

impl Paging {
	fn start<Key: FromStr>(&self, first: Key) -> Result<Key> {
		self.cursor.as_ref().map_or(Ok(first), |cursor| cursor.parse().map_err(|_| Error::Cursor))
	}

	/// Where a list in rising order starts.
	fn rising(&self) -> Result<i64> {
		self.start(0)
	}

	/// Where a list in falling order starts.
	fn falling(&self) -> Result<i64> {
		self.start(i64::MAX)
	}

	/// The keys to find: one more than the page takes, to learn where the next starts.
	fn keys(&self) -> u32 {
		self.limit + 1
	}
}

/// The database at one moment.
pub struct Snapshot<'a> {
	connection: &'a Connection,
	block: BlockNumber,
	/// The bytes of text loaded so far.
	loaded: Cell<usize>,
	layouts: &'a Layouts,
	/// The groups that the host follows.
	overlays: Vec<Lens>,
	/// The group through which the reader reads.
	lens: OnceCell<Lens>,
}

impl Sql for Snapshot<'_> {
	fn connection(&self) -> &Connection {
		self.connection
	}
}

impl Store {
	/// Runs `job` on a snapshot.
	pub async fn read<T: Send + 'static>(
		&self,
		job: impl FnOnce(&Snapshot) -> Result<T> + Send + 'static,
	) -> Result<T> {
		self.run_reader(|store| store.read_blocking(job)).await
	}

	/// The same, on this thread.
	pub fn read_blocking<T>(&self, job: impl FnOnce(&Snapshot) -> Result<T>) -> Result<T> {
		self.with_reader(|reader| {
			let transaction = reader.unchecked_transaction()?;
			let block = transaction.value("SELECT block FROM host", ())?.unwrap_or(0);
			let overlays =
				self.0.overlays.iter().map(|group| Lens::of_group(&*transaction, *group));
			job(&Snapshot {
				connection: &transaction,
				block,
				loaded: Cell::new(0),
				layouts: &self.0.layouts,
				overlays: overlays.filter_map(Result::transpose).collect::<Result<_>>()?,
				lens: OnceCell::new(),
			})
		})
	}
}

impl Snapshot<'_> {
	/// The finalized block that everything in it reflects.
	pub fn block(&self) -> BlockNumber {
		self.block
	}

	/// Loads the items of `keys`, which start at the cursor and each give their own.
	fn page<Key, Item, Cursor: ToString>(
		&self,
		paging: &Paging,
		keys: Vec<Key>,
		cursor: impl Fn(&Key) -> Cursor,
		mut load: impl FnMut(Key) -> Result<Option<Item>>,
	) -> Result<Page<Item>> {
		let mut items = Vec::new();
		for (key, taken) in keys.into_iter().zip(0..) {
			if taken == paging.limit || self.loaded.get() >= PAGE_BYTES && taken > 0 {
				return Ok(Page { items, next: Some(cursor(&key).to_string()) });
			}
			items.extend(load(key)?);
		}
		Ok(Page { items, next: None })
	}

	/// Whether a page with this many items takes no more.
	fn is_full(&self, paging: &Paging, items: usize) -> bool {
		items >= paging.limit as usize || items > 0 && self.loaded.get() >= PAGE_BYTES
	}

	/// A page of keys that are each their own cursor.
	fn page_of<Item>(
		&self,
		paging: &Paging,
		keys: Vec<i64>,
		load: impl FnMut(i64) -> Result<Option<Item>>,
	) -> Result<Page<Item>> {
		self.page(paging, keys, |key| *key, load)
	}

	/// A text, unless it is erased.
	fn text(&self, id: i64) -> Result<Option<String>> {
		let bytes: Option<Vec<u8>> =
			self.value("SELECT bytes FROM texts WHERE id = ? AND NOT erased", [id])?;
		self.loaded.set(self.loaded.get() + bytes.as_ref().map_or(0, Vec::len));
		bytes
			.map(|bytes| String::from_utf8(bytes).map_err(|_| Error::Damaged("a text")))
			.transpose()
	}

	fn author(&self, member: i64) -> Result<Author> {
		let row = self.row("SELECT account, handle FROM members WHERE id = ?", [member])?;
		let (account, handle) = row.ok_or(Error::Damaged("a member"))?;
		Ok(Author { account: Account(account), handle })
	}

	fn find_author(&self, community: CommunityId, account: Account) -> Result<Option<Author>> {
		let sql = "SELECT handle FROM members WHERE community = ? AND account = ?";
		Ok(self.value(sql, (community, account.0))?.map(|handle| Author { account, handle }))
	}

	/// Someone who has acted as a member. The chain never forgets one.
	fn named(&self, community: CommunityId, account: [u8; 32]) -> Result<Author> {
		self.find_author(community, Account(account))?.ok_or(Error::Damaged("a member"))
	}

	fn all_named(&self, community: CommunityId, accounts: Vec<Account>) -> Result<Vec<Author>> {
		accounts.into_iter().map(|account| self.named(community, account.0)).collect()
	}
}

//! Paging for runtime APIs.

use alloc::vec::Vec;
use codec::{Decode, Encode, FullCodec};
use frame_support::storage::IterableStorageDoubleMap;
use scale_info::TypeInfo;

/// The most items in a page.
pub const MAX_PAGE_ITEMS: u32 = 500;

/// A page takes no more items once it has reached this size.
const MAX_PAGE_BYTES: usize = 1 << 20;

/// Part of a list.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct Page<Item, Cursor> {
	/// The items, in the list's order.
	pub items: Vec<Item>,
	/// Where the next page starts, unless this is the last.
	pub next: Option<Cursor>,
}

impl<Item: Encode, Cursor> Page<Item, Cursor> {
	/// Loads items for `cursors` until it has `limit` of them (1 to [`MAX_PAGE_ITEMS`]) or 1 MiB.
	pub fn collect(
		cursors: impl IntoIterator<Item = Cursor>,
		limit: u32,
		load: impl Fn(Cursor) -> Option<Item>,
	) -> Self {
		let mut cursors = cursors.into_iter();
		let mut items = Vec::new();
		let mut bytes = 0usize;
		for item in cursors.by_ref().take(limit.clamp(1, MAX_PAGE_ITEMS) as usize).filter_map(load)
		{
			bytes = bytes.saturating_add(item.encoded_size());
			items.push(item);
			if bytes >= MAX_PAGE_BYTES {
				break;
			}
		}
		Self { items, next: cursors.next() }
	}

	/// Pages through the second keys that a double map has under `prefix`, in the map's order.
	pub fn of_prefix<Map, Prefix, Value>(
		prefix: Prefix,
		start: Option<Cursor>,
		limit: u32,
		load: impl Fn(Cursor) -> Option<Item>,
	) -> Self
	where
		Map: IterableStorageDoubleMap<Prefix, Cursor, Value>,
		Prefix: FullCodec,
		Cursor: FullCodec,
		Value: FullCodec,
	{
		let Some(start) = start else {
			return Self::collect(Map::iter_key_prefix(prefix), limit, load);
		};
		let key = Map::hashed_key_for(&prefix, &start);
		let first = Map::contains_key(&prefix, &start).then_some(start);
		Self::collect(first.into_iter().chain(Map::iter_key_prefix_from(prefix, key)), limit, load)
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_page_ends_at_its_limit_and_names_the_next_item() {
		assert_eq!(Page::collect(0..3u32, 2, Some), Page { items: vec![0, 1], next: Some(2) });
		assert_eq!(Page::collect(0..2u32, 2, Some).next, None);
		assert_eq!(Page::collect(0..2u32, 0, Some).next, Some(1));
		assert_eq!(Page::collect(0..999u32, u32::MAX, Some).next, Some(MAX_PAGE_ITEMS));
	}

	#[test]
	fn large_items_end_a_page_early() {
		let page = Page::collect(0..9u32, 9, |_| Some(vec![0u8; MAX_PAGE_BYTES / 2]));
		assert_eq!((page.items.len(), page.next), (2, Some(2)));
	}
}

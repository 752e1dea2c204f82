//! What slashing needs in order to judge a host: its key, and what is banned.

use crate::CommunityId;

/// Something that was written. A ban on it binds only within the community that made the ban.
#[frame_support::stored]
#[derive(Copy)]
pub enum Content {
	/// A signed message, by its id.
	Message([u8; 32]),
	/// A thread.
	Thread(u64),
	/// A post, by its thread and position.
	Post(u64, u32),
}

/// The bans that hosts must obey. Use `()` where there are none.
pub trait Bans<AccountId, BlockNumber> {
	/// The first block of the oldest standing ban on `content`, on its thread, or on its `author`.
	fn since(community: CommunityId, content: Content, author: &AccountId) -> Option<BlockNumber>;
}

impl<AccountId, BlockNumber> Bans<AccountId, BlockNumber> for () {
	fn since(_: CommunityId, _: Content, _: &AccountId) -> Option<BlockNumber> {
		None
	}
}

/// The ed25519 key in a host's metadata, which has the form `moot-host/1 0x<key> <URL>`.
pub fn host_key(metadata: &[u8]) -> Option<[u8; 32]> {
	let (digits, _) = metadata.strip_prefix(b"moot-host/1 0x")?.split_first_chunk::<64>()?;
	let mut key = [0; 32];
	for (byte, pair) in key.iter_mut().zip(digits.as_chunks::<2>().0) {
		let [high, low] = pair.map(|digit| char::from(digit).to_digit(16));
		*byte = (high?.checked_mul(16)? | low?).try_into().ok()?;
	}
	Some(key)
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_key_is_64_hex_digits_after_the_formats_name() {
		let key =
			|digits: &str| host_key(format!("moot-host/1 0x{digits} https://a.example").as_bytes());
		assert_eq!(key(&"a7".repeat(32)), Some([0xa7; 32]));
		assert_eq!([key(&"a7".repeat(31)), key(&"+7".repeat(32)), host_key(b"")], [None; 3]);
	}
}

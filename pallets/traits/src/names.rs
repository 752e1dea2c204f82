//! When two names count as the same.
//!
//! A pallet indexes each name by its [`plain_key`]. Where the name's [`Folded`] form differs from
//! that key, which is rare, it also indexes the hash of that form. A new name is taken if either
//! index has its folded form.

use crate::text::is_invisible;
use alloc::{string::String, vec::Vec};
use sp_runtime::traits::{BlakeTwo256, Hash};
use unicode_normalization::UnicodeNormalization;

/// The BLAKE2b-256 hash of a [`Folded`] name, which can be many times as long as the name.
pub type FoldedHash = [u8; 32];

/// Invisible characters that fonts draw as a gap: Hangul's fillers, and the blank Braille pattern.
const GAPS: [char; 4] = ['\u{115f}', '\u{2800}', '\u{3164}', '\u{ffa0}'];

/// A name without ASCII white space at its ends, and with ASCII letters in lower case.
pub fn plain_key(name: &[u8]) -> Vec<u8> {
	name.trim_ascii().to_ascii_lowercase()
}

/// A name in Unicode's normal form KD, without invisible characters, with single spaces between its
/// words, and with ASCII letters in lower case.
///
/// Unicode never changes the normal form of an assigned character. It makes no such promise for
/// case, so other scripts keep theirs.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Folded(String);

impl Folded {
	/// Folds a name that is valid UTF-8.
	pub fn new(name: &[u8]) -> Self {
		let name = String::from_utf8_lossy(name);
		let spaced = name.chars().map(|it| if GAPS.contains(&it) { ' ' } else { it });
		let visible = spaced.filter(|it| it.is_whitespace() || !is_invisible(*it));
		let normal: String = visible.nfkd().collect();
		Self(Vec::from_iter(normal.split_whitespace()).join(" ").to_ascii_lowercase())
	}

	/// The form itself, which is the [`plain_key`] of a name that needs no further folding.
	pub fn as_bytes(&self) -> &[u8] {
		self.0.as_bytes()
	}

	/// Its hash.
	pub fn hash(&self) -> FoldedHash {
		BlakeTwo256::hash(self.as_bytes()).0
	}

	/// The hash under which the name with this plain `key` is indexed, if it needs one.
	pub fn index_of(key: &[u8]) -> Option<FoldedHash> {
		let folded = Self::new(key);
		(folded.as_bytes() != key).then(|| folded.hash())
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	fn fold(name: &str) -> Folded {
		Folded::new(name.as_bytes())
	}

	#[test]
	fn names_that_read_alike_fold_alike() {
		for twin in [
			"Café Noir\u{200b}",
			"Cafe\u{301} Noir",
			"Cafe\u{2060}\u{301} No\u{ad}ir",
			"CAFÉ\u{a0}\tnoir\u{3000}",
			"Ｃａｆé Noir",
			"Café\u{2800}Noir\u{3164}",
		] {
			assert_eq!(fold(twin), fold("Café Noir"), "{twin:?}");
		}
	}

	#[test]
	fn accents_and_spaces_still_tell_names_apart() {
		for other in ["Cafe Noir", "Cafè Noir", "CaféNoir"] {
			assert_ne!(fold(other), fold("Café Noir"), "{other:?}");
		}
	}

	#[test]
	fn only_a_name_that_folds_beyond_its_plain_key_needs_a_second_index() {
		assert_eq!(Folded::index_of(&plain_key(b" Tea Club ")), None);
		assert_eq!(Folded::index_of(&plain_key("Thé".as_bytes())), Some(fold("THÉ").hash()));
	}
}

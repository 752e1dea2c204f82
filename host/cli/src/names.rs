//! Compares names as a reader sees them.

use anyhow::{Result, bail};
use std::ops::RangeInclusive;
use unicode_normalization::UnicodeNormalization;

/// Starts the flag of a region such as Scotland, which tag characters then spell.
const BLACK_FLAG: char = '\u{1f3f4}';

/// The characters that Unicode gives the property `Default_Ignorable_Code_Point`.
const IGNORABLE: [RangeInclusive<u32>; 17] = [
	0xad..=0xad,
	0x34f..=0x34f,
	0x61c..=0x61c,
	0x115f..=0x1160,
	0x17b4..=0x17b5,
	0x180b..=0x180f,
	0x200b..=0x200f,
	0x202a..=0x202e,
	0x2060..=0x206f,
	0x3164..=0x3164,
	0xfe00..=0xfe0f,
	0xfeff..=0xfeff,
	0xffa0..=0xffa0,
	0xfff0..=0xfff8,
	0x1bca0..=0x1bca3,
	0x1d173..=0x1d17a,
	0xe0000..=0xe0fff,
];

/// The characters that are not white space, and that fonts draw as a gap. The chain has the same list.
const GAPS: [char; 4] = ['\u{115f}', '\u{2800}', '\u{3164}', '\u{ffa0}'];

fn is_ignorable(character: char) -> bool {
	IGNORABLE.iter().any(|range| range.contains(&u32::from(character)))
}

/// The text in normal form C, with no invisible characters, and with single spaces between its words.
fn visible(text: &str) -> String {
	let (mut kept, mut is_in_flag) = (String::new(), false);
	for character in text.chars() {
		let is_tag = ('\u{e0020}'..='\u{e007f}').contains(&character);
		is_in_flag = character == BLACK_FLAG || is_in_flag && is_tag;
		let is_invisible =
			is_ignorable(character) || character.is_control() && !character.is_whitespace();
		if GAPS.contains(&character) {
			kept.push(' ');
		} else if is_in_flag || !is_invisible {
			kept.push(character);
		}
	}
	Vec::from_iter(kept.split_whitespace()).join(" ").chars().nfc().collect()
}

/// Whether a reader would see nothing of it.
pub fn is_blank(text: &str) -> bool {
	visible(text).is_empty()
}

/// The indices of the first two texts that look the same.
pub fn twins(texts: &[String]) -> Option<(usize, usize)> {
	let looks = Vec::from_iter(texts.iter().map(|text| visible(text)));
	looks.iter().enumerate().find_map(|(second, look)| {
		looks[..second].iter().position(|earlier| earlier == look).map(|first| (first, second))
	})
}

/// The id of the community with this name, among pairs of an id and a name.
///
/// A chain can have communities with twin names from before it refused those. The closest match wins.
pub fn find_community(communities: &[(u32, &str)], name: &str) -> Result<u32> {
	let keys: [fn(&str) -> String; 3] = [
		|name| name.trim().to_ascii_lowercase(),
		|name| name.trim().chars().nfc().collect::<String>().to_ascii_lowercase(),
		// As the chain compares a new name with those that are taken.
		|name| visible(name).chars().nfkd().collect::<String>().to_ascii_lowercase(),
	];
	for key in keys {
		let wanted = key(name);
		let matching = communities.iter().filter(|(_, other)| key(other) == wanted);
		match Vec::from_iter(matching.map(|(id, _)| *id))[..] {
			[] => {}
			[id] => return Ok(id),
			[one, other, ..] => {
				bail!("communities {one} and {other} both have a name like {name}: give an id")
			}
		}
	}
	bail!("there is no community named {name}")
}

#[cfg(test)]
mod tests {
	use super::*;

	fn twins_of(texts: &[&str]) -> Option<(usize, usize)> {
		twins(&Vec::from_iter(texts.iter().map(|text| text.to_string())))
	}

	#[test]
	fn texts_are_twins_only_if_they_look_the_same() {
		for twin in
			["Thé vert", " Thé  vert\t", "The\u{301} vert", "The\u{200b}\u{301} vert\u{2060}"]
		{
			assert_eq!(twins_of(&["Thé vert", "Café", twin]), Some((0, 2)), "{twin:?}");
		}
		let scotland = "\u{1f3f4}\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
		let wales = "\u{1f3f4}\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}";
		assert_eq!(twins_of(&["Thé", "The", "thé", "x²", "x2", scotland, wales]), None);
	}

	#[test]
	fn a_character_that_is_drawn_as_a_gap_counts_as_a_space() {
		assert_eq!(twins_of(&["Tea Club", "TeaClub", "Tea\u{2800}Club\u{3164}"]), Some((0, 2)));
		assert!(is_blank("\u{2800} \u{200b}\0") && !is_blank("\u{2800}x"));
	}

	#[test]
	fn the_closest_name_is_found_and_a_tie_is_refused() {
		let stored =
			[(0, "Café"), (1, "Cafe\u{301}"), (2, "Crème"), (3, "Crème\u{200b}"), (4, "Été")];
		let find = |name: &str| find_community(&stored, name).map_err(|error| error.to_string());
		for (name, id) in [("café ", 0), ("Cafe\u{301}", 1), ("cre\u{300}me", 2), ("ÉTÉ", 4)] {
			assert_eq!(find(name), Ok(id), "{name:?}");
		}
		assert!(find("Café\u{2060}").unwrap_err().contains("communities 0 and 1"));
		assert!(find("Cafe").unwrap_err().contains("no community named Cafe"));
	}
}

//! Words in people's text: for the search index, in queries, and as mentions.

use std::{borrow::Cow, collections::BTreeSet};

/// The most bytes in a query.
pub const MAX_QUERY: usize = 1_000;

/// The most members that one text gives notice to.
const MAX_MENTIONS: usize = 10;

/// Whether it belongs to a script that puts no spaces between words: Thai, Lao, kana or Han.
fn runs_on(character: char) -> bool {
	matches!(u32::from(character), 0xe00..=0xeff | 0x3040..=0x30ff | 0x3400..=0x9fff | 0x20000..=0x3134f)
}

/// Makes each character of such scripts a word, so that a phrase finds any run of them.
pub(crate) fn spaced(text: &str) -> Cow<'_, str> {
	// Only these bytes begin such characters. With no early exit, the scan takes many at a step.
	let may_run_on = text.bytes().fold(false, |found, byte| found | matches!(byte, 0xe0 | 0xe3..));
	if !may_run_on {
		return text.into();
	}
	let mut spaced = String::with_capacity(2 * text.len());
	for character in text.chars() {
		if runs_on(character) {
			spaced.extend([' ', character, ' '])
		} else {
			spaced.push(character)
		}
	}
	spaced.into()
}

/// The FTS5 query that asks for every word of `text`, and for what stands in quotes as a phrase.
///
/// Everything goes inside quotes, where FTS5 has no operators. There is none for text with no word.
pub(crate) fn query(text: &str) -> Option<String> {
	let text = text.replace('\0', " ");
	let parts = text.split(['"', '“', '”']).enumerate().flat_map(|(index, part)| {
		part.split(move |character: char| index % 2 == 0 && character.is_whitespace())
	});
	let phrases = parts.filter(|part| part.chars().any(char::is_alphanumeric));
	let quoted: BTreeSet<_> = phrases.map(|phrase| format!("\"{}\"", spaced(phrase))).collect();
	(!quoted.is_empty()).then(|| Vec::from_iter(quoted).join(" "))
}

/// The first handles that `text` names with an `@`.
pub(crate) fn mentions(text: &str) -> impl Iterator<Item = &str> {
	let in_handle = |it: char| it.is_ascii_lowercase() || it.is_ascii_digit() || "_-".contains(it);
	let handles = text.match_indices('@').filter_map(move |(at, _)| {
		let handle = text[at + 1..].split(|it| !in_handle(it)).next()?;
		let is_address = text[..at].ends_with(char::is_alphanumeric);
		(!is_address && (3..=32).contains(&handle.len())).then_some(handle)
	});
	handles.take(MAX_MENTIONS)
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_query_has_no_operators() {
		assert_eq!(query("a OR b* \"c  d\" e:\"f").unwrap(), r#""OR" "a" "b*" "c  d" "e:" "f""#);
		assert_eq!(query(" \"\" * - \0 "), None);
	}

	#[test]
	fn exactly_the_characters_that_run_on_are_spaced() {
		for character in '\0'..=char::MAX {
			let text = character.to_string();
			let expected = if runs_on(character) { format!(" {text} ") } else { text.clone() };
			assert_eq!(spaced(&text), expected);
		}
	}

	#[test]
	fn an_email_address_mentions_nobody() {
		let found: Vec<_> = mentions("@ann, (@bo_b-1) me@example @x @@dee").collect();
		assert_eq!(found, ["ann", "bo_b-1", "dee"]);
	}
}

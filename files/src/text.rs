//! From bytes to text.

use crate::Error;
use std::{fs::File, io::Read, path::Path};

/// The most bytes in a file that a person wrote.
pub const MAX_BYTES: u64 = 16 << 20;

/// Reads a text file with [`decode`]. The path `-` is standard input.
pub fn read(path: &Path) -> Result<String, Error> {
	let source: Box<dyn Read> =
		if path == "-" { Box::new(std::io::stdin()) } else { Box::new(File::open(path)?) };
	let mut bytes = Vec::new();
	if source.take(MAX_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_BYTES {
		return Err(Error::TooLarge);
	}
	decode(&bytes)
}

/// Decodes UTF-8 or UTF-16, drops any byte-order mark, and ends every line with a line feed alone.
///
/// UTF-16 with no mark is recognized if its first character is in Latin-1.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
	let text = match bytes {
		[0xff, 0xfe, ..] | [1..=0xff, 0, ..] => from_utf16(bytes, u16::from_le_bytes),
		[0xfe, 0xff, ..] | [0, 1..=0xff, ..] => from_utf16(bytes, u16::from_be_bytes),
		_ => from_utf8(bytes),
	}?;
	// No editor writes this character, but UTF-32 and binary files are full of it.
	if let Some((before, _)) = text.split_once('\0') {
		return Err(fault_after(before));
	}
	Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn fault_after(text: &str) -> Error {
	Error::Encoding { line: text.matches('\n').count() + 1 }
}

fn from_utf8(bytes: &[u8]) -> Result<String, Error> {
	match bytes.utf8_chunks().next() {
		Some(chunk) if !chunk.invalid().is_empty() => Err(fault_after(chunk.valid())),
		chunk => Ok(chunk.map_or("", |chunk| chunk.valid()).into()),
	}
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
	let (pairs, odd) = bytes.as_chunks();
	let mut text = String::new();
	for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
		text.push(character.map_err(|_| fault_after(&text))?);
	}
	if odd.is_empty() { Ok(text) } else { Err(fault_after(&text)) }
}

/// Escapes the characters of `text` that would control a terminal.
pub fn printable(text: &str) -> String {
	let escape =
		|it: char| if it.is_control() { it.escape_default().to_string() } else { it.into() };
	text.chars().map(escape).collect()
}

#[cfg(test)]
mod tests {
	use super::*;

	const TEXT: &str = "{\n\"é\": \"😀\"\n}";

	fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
		text.encode_utf16().flat_map(bytes).collect()
	}

	#[test]
	fn every_common_way_of_saving_reads_alike() {
		for mark in ["", "\u{feff}"] {
			for ending in ["\n", "\r\n", "\r"] {
				let saved = format!("{mark}{}", TEXT.replace('\n', ending));
				let encodings = [
					utf16(&saved, u16::to_le_bytes),
					utf16(&saved, u16::to_be_bytes),
					saved.into(),
				];
				for bytes in encodings {
					assert_eq!(decode(&bytes).unwrap(), TEXT, "{bytes:?}");
				}
			}
		}
	}

	#[test]
	fn another_encoding_is_refused_at_its_line() {
		let utf32 = b"\xff\xfe\0\0a\0\0\0";
		let cut = [&utf16("a\nb", u16::to_le_bytes)[..], b"c"].concat();
		let surrogate = b"a\0\n\0\n\0\0\xd8";
		for (bytes, at) in [(&b"a\ncaf\xe9"[..], 2), (utf32, 1), (&cut, 2), (surrogate, 3)] {
			assert!(
				matches!(decode(bytes), Err(Error::Encoding { line }) if line == at),
				"{bytes:?}"
			);
		}
	}

	#[test]
	fn a_file_past_the_limit_is_refused() {
		let file = tempfile::NamedTempFile::new().unwrap();
		std::fs::write(&file, vec![b' '; MAX_BYTES as usize]).unwrap();
		assert!(read(file.path()).is_ok());
		file.as_file().set_len(MAX_BYTES + 1).unwrap();
		assert!(matches!(read(file.path()), Err(Error::TooLarge)));
	}

	#[test]
	fn control_characters_are_shown_and_not_obeyed() {
		assert_eq!(printable("é\u{1b}[2J\n"), "é\\u{1b}[2J\\n");
	}
}

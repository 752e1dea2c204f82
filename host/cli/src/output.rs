//! What a command prints. Everything passes through here, so nobody's text can control the terminal.

use anyhow::Result;
use moot_protocol::{
	Time,
	views::{Page, Verdict},
};
use serde::Serialize;
use serde_json::Value;
use std::{
	fmt::Write as _,
	io::{ErrorKind, Write},
};

/// The token's decimal places.
pub const DECIMALS: usize = 12;

/// A result, for programs and for people.
pub struct Report {
	json: Value,
	text: String,
}

/// Whether a terminal would obey it, or would reorder the text around it.
fn is_unsafe(character: char) -> bool {
	matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
		|| character.is_control() && !matches!(character, '\n' | '\t')
}

/// Writes such characters as JSON does, so JSON keeps its meaning.
fn harmless(text: &str) -> String {
	text.chars().fold(String::new(), |mut out, character| {
		_ = match is_unsafe(character) {
			true => write!(out, "\\u{:04x}", u32::from(character)),
			false => out.write_char(character),
		};
		out
	})
}

/// Tells the user something, on one line and apart from the result.
pub fn say(text: &str) {
	_ = writeln!(std::io::stderr(), "{}", harmless(&line(text)));
}

/// Someone's text, on one line, so that it cannot pass for the next item of a list.
pub fn line(text: &str) -> String {
	text.replace(['\r', '\n'], " ")
}

/// Someone's text, indented, so that it cannot pass for the heading of another's.
pub fn block(text: &str) -> String {
	text.lines().map(|line| format!("    {line}\n")).collect()
}

/// A time, to the minute.
pub fn date(time: Time) -> String {
	format!("{:.16} UTC", moot_protocol::date(time).replace('T', " "))
}

/// An item's score, to go at the end of its heading, if it was read through a group.
pub fn score(verdict: Option<Verdict>) -> String {
	verdict.map(|verdict| format!("  score {}", verdict.score)).unwrap_or_default()
}

/// An amount in the smallest unit, as tokens.
pub fn tokens(amount: &str) -> String {
	let digits = format!("{amount:0>width$}", width = DECIMALS + 1);
	let (whole, fraction) = digits.split_at_checked(digits.len() - DECIMALS).unwrap_or_default();
	format!("{} MOOT", format!("{whole}.{fraction}").trim_end_matches('0').trim_end_matches('.'))
}

impl Report {
	pub fn new(json: impl Serialize, text: impl Into<String>) -> Self {
		Self { json: serde_json::to_value(json).unwrap_or_default(), text: text.into() }
	}

	/// Text that is a JSON document already, or else a string in JSON.
	pub fn plain(text: String) -> Self {
		Self { json: serde_json::from_str(&text).unwrap_or_else(|_| text.clone().into()), text }
	}

	/// A page, with `show` giving each item's lines.
	pub fn page<Item: Serialize>(page: &Page<Item>, show: impl Fn(&Item) -> String) -> Self {
		let mut lines = Vec::from_iter(page.items.iter().map(show));
		match &page.next {
			Some(next) => lines.push(format!("There is more: add --cursor {}", line(next))),
			None if lines.is_empty() => lines.push("There are none.".into()),
			None => {}
		}
		Self::new(page, lines.join("\n"))
	}

	/// The same, with one more field in its JSON.
	pub fn with(mut self, name: &str, value: impl Serialize) -> Self {
		self.json[name] = serde_json::to_value(value).unwrap_or_default();
		self
	}

	/// The same, with a heading above its text.
	pub fn under(self, heading: &str) -> Self {
		Self { text: format!("{heading}\n{}", self.text), ..self }
	}

	/// The same, with one more line below its text.
	pub fn above(self, line: &str) -> Self {
		Self { text: format!("{}\n{line}", self.text), ..self }
	}

	pub fn print(self, as_json: bool) -> Result<()> {
		if self.text.is_empty() {
			return Ok(());
		}
		let text = if as_json { self.json.to_string() } else { self.text };
		match writeln!(std::io::stdout(), "{}", harmless(text.trim_end())) {
			// As after `| head`.
			Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
			result => Ok(result?),
		}
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	const HOSTILE: &str = "é\u{1b}[2J\u{9b}H\r\u{7f}\u{202e}\0";

	#[test]
	fn no_control_character_reaches_the_terminal_and_json_keeps_its_meaning() {
		assert_eq!(harmless(HOSTILE), r"é\u001b[2J\u009bH\u000d\u007f\u202e\u0000");
		let printed = harmless(&Value::from(HOSTILE).to_string());
		assert!(!printed.contains(is_unsafe));
		assert_eq!(serde_json::from_str::<String>(&printed).unwrap(), HOSTILE);
	}

	#[test]
	fn amounts_lose_only_their_trailing_zeros() {
		let amounts = ["0", "1", "1500000000000", "100000000000000"];
		assert_eq!(amounts.map(tokens), ["0 MOOT", "0.000000000001 MOOT", "1.5 MOOT", "100 MOOT"]);
	}
}

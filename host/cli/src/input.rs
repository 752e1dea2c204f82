//! Arguments that several commands take.

use crate::{
	keys::Identity,
	output::{self, DECIMALS},
};
use anyhow::{Context, Result};
use clap::Args;
use moot_protocol::{Target, limits::PAGE_ITEMS};
use serde::{Serialize, Serializer, de::DeserializeOwned};
use std::{
	fmt,
	io::IsTerminal,
	path::{Path, PathBuf},
	str::FromStr,
};

#[derive(Args)]
pub struct Text {
	/// The text. Without it or --file, it is read from standard input.
	text: Option<String>,
	/// Read the text from this file.
	#[arg(long, short, conflicts_with = "text")]
	file: Option<PathBuf>,
}

fn name(path: &Path) -> String {
	if path == "-" { "standard input".into() } else { path.display().to_string() }
}

/// A file's text, less the line ends that editors put after it.
pub fn read(path: &Path) -> Result<String> {
	if path == "-" && std::io::stdin().is_terminal() {
		output::say("Type the text, and then Ctrl-D on a line of its own.");
	}
	Ok(moot_files::read(path).with_context(|| name(path))?.trim_end_matches('\n').into())
}

pub fn read_json<T: DeserializeOwned>(path: &Path) -> Result<T> {
	let text = read(path)?;
	let parsed = moot_files::parse(&text).with_context(|| name(path))?;
	// A key that comes twice is a slip that would otherwise go unseen.
	match moot_protocol::json::parse(text.as_bytes()) {
		Err(error) => Err(error).with_context(|| name(path)),
		Ok(_) => Ok(parsed),
	}
}

impl Text {
	pub fn file(&self) -> Option<PathBuf> {
		self.file.clone().filter(|path| path != "-")
	}

	pub fn read(self) -> Result<String> {
		match self.text.filter(|text| text != "-") {
			Some(text) => Ok(text),
			None => read(&self.file.unwrap_or("-".into())),
		}
	}
}

#[derive(Args)]
pub struct Pages {
	/// The most items to show.
	#[arg(long, short = 'n', default_value_t = 20, value_parser = clap::value_parser!(u32).range(1..=i64::from(PAGE_ITEMS)))]
	limit: u32,
	/// Go on from where an earlier page ended.
	#[arg(long)]
	cursor: Option<String>,
}

impl Pages {
	pub fn query(&self) -> Vec<(&'static str, String)> {
		self.and("", None::<u8>)
	}

	/// The query, with one more parameter if that has a value.
	pub fn and(
		&self,
		name: &'static str,
		value: Option<impl ToString>,
	) -> Vec<(&'static str, String)> {
		let all = [
			("limit", Some(self.limit.to_string())),
			("cursor", self.cursor.clone()),
			(name, value.map(|it| it.to_string())),
		];
		all.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
	}
}

/// A list that can be read through a group.
#[derive(Args)]
pub struct Scored {
	/// Only what this group shows: its id, or @HANDLE for a personal one.
	#[arg(long, short, value_parser = member)]
	group: Option<String>,
	#[command(flatten)]
	pages: Pages,
}

impl Scored {
	pub fn and(
		&self,
		name: &'static str,
		value: Option<impl ToString>,
	) -> Vec<(&'static str, String)> {
		[
			self.pages.and(name, value),
			Vec::from_iter(self.group.clone().map(|group| ("group", group))),
		]
		.concat()
	}
}

/// A post, as `THREAD/POSITION`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
	pub thread: u64,
	pub position: u32,
}

impl FromStr for Place {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Self, Self::Err> {
		let read = |(thread, position): (&str, &str)| {
			Some(Self { thread: thread.parse().ok()?, position: position.parse().ok()? })
		};
		text.split_once('/').and_then(read).ok_or("expected THREAD/POSITION, such as 7/0")
	}
}

impl fmt::Display for Place {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		write!(formatter, "{}/{}", self.thread, self.position)
	}
}

/// A member or a group as a host knows it: a development account by its address.
pub fn member(text: &str) -> Result<String> {
	Ok(if text.starts_with("//") {
		Identity::from_secret(text)?.account().to_string()
	} else {
		text.into()
	})
}

/// Content, as the commands print it.
pub fn target(text: &str) -> Result<Target, &'static str> {
	let post =
		|| text.parse().ok().map(|Place { thread, position }| Target::Post(thread, position));
	let short = || {
		text.parse()
			.ok()
			.map(Target::Message)
			.or(text.parse().ok().map(Target::Thread))
			.or_else(post)
	};
	text.parse()
		.ok()
		.or_else(short)
		.ok_or("expected a message's id, a thread's id, THREAD/POSITION or a URN")
}

/// Tokens, held in their smallest unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tokens(pub u128);

impl FromStr for Tokens {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Self, Self::Err> {
		let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
		let is_plain = !whole.is_empty()
			&& fraction.len() <= DECIMALS
			&& whole.bytes().all(|it| it.is_ascii_digit());
		let amount = format!("{whole}{fraction:0<DECIMALS$}").parse().ok().filter(|_| is_plain);
		amount.map(Self).ok_or("expected MOOT, such as 12 or 0.5, with at most 12 decimals")
	}
}

impl Serialize for Tokens {
	fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
		serializer.collect_str(&self.0)
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn amounts_are_read_exactly_or_not_at_all() {
		assert_eq!(
			["1.5", "0.000000000001"].map(str::parse),
			[1_500_000_000_000, 1].map(|it| Ok(Tokens(it)))
		);
		for text in ["", ".", "1,5", "-1", "+1", "1e3", "1.2.3", "0.0000000000001", &"9".repeat(30)]
		{
			assert!(text.parse::<Tokens>().is_err(), "{text}");
		}
	}

	#[test]
	fn content_has_a_short_name() {
		assert_eq!(
			["7", "7/1", "urn:moot:post:7:1"].map(target),
			[Target::Thread(7), Target::Post(7, 1), Target::Post(7, 1)].map(Ok)
		);
		assert!(target("7/").is_err());
	}
}

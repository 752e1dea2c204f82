//! The messages that a person has sent, one on each line. An author can always send theirs again.

use crate::secrets;
use anyhow::{Context, Result};
use moot_protocol::{Account, CommunityId, Hash, Message};
use std::{
	fs::File,
	io::{BufRead, BufReader, Seek, Write},
	path::Path,
};

/// It is locked while it is open, so that two commands never take one sequence number.
pub struct Journal(File);

impl Journal {
	pub fn open(home: &Path, chain: Hash, community: CommunityId, author: Account) -> Result<Self> {
		let folder = home.join("messages").join(chain.to_string());
		secrets::make_folder(&folder)?;
		let path = folder.join(format!("{community}-{author}.jsonl"));
		let open = || {
			File::options()
				.read(true)
				.append(true)
				.create(true)
				.open(&path)
				.and_then(|file| file.lock().map(|()| file))
		};
		open().map(Self).with_context(|| path.display().to_string())
	}

	fn lines(&mut self) -> Result<Vec<Vec<u8>>> {
		self.0.rewind()?;
		Ok(BufReader::new(&self.0).split(b'\n').collect::<Result<_, _>>()?)
	}

	/// Oldest first. A line that a crash cut short is passed over.
	pub fn messages(&mut self) -> Result<impl DoubleEndedIterator<Item = Message> + use<>> {
		Ok(self.lines()?.into_iter().filter_map(|line| Message::verify(&line).ok()))
	}

	pub fn add(&mut self, messages: &[Message]) -> Result<()> {
		let lines: String =
			messages.iter().map(|message| format!("\n{}", message.canonical)).collect();
		self.0.write_all(lines.as_bytes())?;
		Ok(self.0.sync_all()?)
	}
}

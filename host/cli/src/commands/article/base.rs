//! What the user last read of an article. An edit is the difference from that, so others' edits stay.

use super::text::Known;
use crate::{input, secrets};
use anyhow::Result;
use moot_protocol::{Hash, MessageId, wiki::subject_key};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::path::{Path, PathBuf};

#[derive(Deserialize, Serialize)]
pub struct Base {
	pub version: u32,
	pub article: MessageId,
	pub subject: Option<String>,
	pub paragraphs: Vec<Known>,
}

impl Base {
	/// Whether this is its article's id or subject.
	pub fn goes_by(&self, name: &str) -> bool {
		name.parse().ok() == Some(self.article)
			|| self.subject.as_deref().map(subject_key) == Some(subject_key(name))
	}
}

/// The bases of one view: one for each article, and one for each file that was read into.
pub struct Bases {
	folder: PathBuf,
	file: Option<PathBuf>,
}

fn load(path: &Path) -> Result<Option<Base>> {
	path.exists().then(|| input::read_json(path)).transpose()
}

impl Bases {
	pub fn open(home: &Path, view: &str, file: Option<&Path>) -> Result<Self> {
		let folder = home.join("articles").join(view);
		secrets::make_folder(&folder)?;
		let file = file.and_then(|file| file.canonicalize().ok()).map(|file| {
			let name = Hash(Sha256::digest(file.as_os_str().as_encoded_bytes()).into());
			folder.join(format!("file-{name}.json"))
		});
		Ok(Self { folder, file })
	}

	fn path(&self, article: MessageId) -> PathBuf {
		self.folder.join(format!("{article}.json"))
	}

	pub fn of_file(&self) -> Result<Option<Base>> {
		self.file.as_deref().map_or(Ok(None), load)
	}

	pub fn of_article(&self, article: MessageId) -> Result<Option<Base>> {
		load(&self.path(article))
	}

	pub fn keep(&self, base: &Base) -> Result<()> {
		let json = serde_json::to_vec(base)?;
		for path in self.file.iter().chain([&self.path(base.article)]) {
			std::fs::write(path, &json)?;
		}
		Ok(())
	}
}

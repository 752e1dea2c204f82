//! Files that hold a secret, and that only their owner can read. No error ever quotes one.

use anyhow::{Context, Result, anyhow, ensure};
use serde::{Deserialize, Serialize};
use std::{
	fs::{self, DirBuilder},
	io::Write,
	os::unix::fs::{DirBuilderExt, PermissionsExt},
	path::Path,
};

const VERSION: u32 = 1;

#[derive(Deserialize, Serialize)]
struct Stored {
	version: u32,
	secret: String,
}

pub fn make_folder(path: &Path) -> Result<()> {
	DirBuilder::new()
		.recursive(true)
		.mode(0o700)
		.create(path)
		.with_context(|| path.display().to_string())
}

/// Writes the whole file or nothing, and never in place of another.
pub fn write(path: &Path, secret: &str) -> Result<()> {
	let write = || -> Result<()> {
		let path = std::path::absolute(path)?;
		let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
		writeln!(
			file,
			"{}",
			serde_json::to_string(&Stored { version: VERSION, secret: secret.into() })?
		)?;
		file.as_file().sync_all()?;
		Ok(file.persist_noclobber(&path).map(drop).map_err(|failure| failure.error)?)
	};
	write().with_context(|| path.display().to_string())
}

pub fn read(path: &Path) -> Result<String> {
	let read = || {
		let mode = fs::metadata(path)?.permissions().mode();
		ensure!(
			mode & 0o077 == 0,
			"others can read this key file. If nobody has, run chmod 600 on it"
		);
		let stored: Stored = serde_json::from_str(&moot_files::read(path)?)
			.map_err(|_| anyhow!("this is not a key file"))?;
		ensure!(stored.version == VERSION, "this key file is from a later release of moot");
		Ok(stored.secret)
	};
	read().with_context(|| path.display().to_string())
}

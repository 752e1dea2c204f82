//! `moot evidence`: the case and exhibit files of a proposal to slash.

mod document;
mod rules;

use crate::ipfs::{self, Comparison};
use anyhow::{Context, Result, bail, ensure};
use cid::{Cid, Version};
use clap::{Args, Subcommand, ValueEnum};
use document::Document;
use serde_json::json;
use std::{
	fs::File,
	io::Write,
	path::{Path, PathBuf},
};

#[derive(Subcommand)]
pub enum Command {
	/// Make a case: who did what wrong.
	Case(Case),
	/// Make an exhibit: a file that supports a case, described and named by its CID.
	Exhibit(Exhibit),
	/// Check a case or an exhibit.
	Check {
		/// Its JSON file, or - for standard input.
		document: PathBuf,
		/// Check too that this is the file that the exhibit names.
		#[arg(long)]
		file: Option<PathBuf>,
	},
	/// Print a file's IPFS CID.
	Cid(Source),
}

#[derive(Args)]
pub struct Case {
	/// At most 100 characters.
	#[arg(long)]
	title: String,
	/// Markdown, at most 5,000 characters.
	#[arg(long, required_unless_present = "description_file", conflicts_with = "description_file")]
	description: Option<String>,
	/// Read the description from this file, or - for standard input.
	#[arg(long, value_name = "FILE")]
	description_file: Option<PathBuf>,
	/// The id of the subject that is blamed.
	#[arg(long, value_name = "ID")]
	subject: u64,
	/// That subject's kind.
	#[arg(long, ignore_case = true)]
	kind: Kind,
	/// The reason's name, such as operational or malicious, or its id in hex.
	#[arg(long)]
	reason: String,
	#[command(flatten)]
	target: Target,
}

#[derive(Args)]
pub struct Exhibit {
	#[command(flatten)]
	source: Source,
	/// At most 500 characters.
	#[arg(long)]
	description: String,
	/// By default the file's name without its extension.
	#[arg(long)]
	name: Option<String>,
	/// txt, pdf, png or jpg. By default the file's extension.
	#[arg(long = "type", value_name = "TYPE")]
	extension: Option<String>,
	#[command(flatten)]
	target: Target,
}

#[derive(Args)]
pub struct Source {
	/// The file, taken byte for byte.
	file: PathBuf,
	/// As `ipfs add --cid-version` has it: 1 gives baf..., and 0 gives Qm...
	#[arg(long, value_name = "0|1", default_value_t = 1, value_parser = clap::value_parser!(u64).range(0..=1))]
	cid_version: u64,
}

#[derive(Args)]
struct Target {
	/// Write to this new file, and print its IPFS URI. By default the JSON is printed.
	#[arg(long, value_name = "FILE")]
	out: Option<PathBuf>,
}

/// In the order of `subjectType`.
#[derive(Clone, Copy, ValueEnum)]
enum Kind {
	Host,
	Bot,
	Validator,
}

/// The id of the reason with this name, or with this id.
pub fn reason_id(reason: &str) -> String {
	if reason.starts_with("0x") { reason.into() } else { document::keccak(reason) }
}

fn named(path: &Path) -> String {
	path.display().to_string()
}

fn cid_of(path: &Path, version: Version) -> Result<Cid> {
	File::open(path).and_then(|file| ipfs::cid_of(file, version)).with_context(|| named(path))
}

impl Command {
	/// Returns what to print.
	pub fn run(self) -> Result<String> {
		match self {
			Self::Case(case) => case.target.write(&case.document()?),
			Self::Exhibit(exhibit) => exhibit.target.write(&exhibit.document()?),
			Self::Check { document, file } => {
				let form = check(&document, file.as_deref()).with_context(|| named(&document))?;
				Ok(format!("{}: a valid {form}", moot_files::printable(&named(&document))))
			}
			Self::Cid(source) => Ok(source.cid()?.to_string()),
		}
	}
}

fn check(path: &Path, file: Option<&Path>) -> Result<&'static str> {
	let document = Document::parse(&moot_files::read(path)?)?;
	if let Some(file) = file {
		let Some(claimed) = document.file_hash() else { bail!("a case names no file") };
		let name = named(file);
		let compared = File::open(file).and_then(|opened| ipfs::compare(opened, &claimed));
		match compared.with_context(|| name.clone())? {
			Comparison::Same => {}
			Comparison::Different(actual) => {
				bail!("fileHash: is not the CID of {name}, which is {actual}")
			}
			Comparison::Unknown => bail!(
				"fileHash: cannot tell whether this is the CID of {name}. None of the usual settings of IPFS \
				gives it, so either the file differs or it was added with others. Fetch the CID from IPFS, and compare the bytes"
			),
		}
	}
	Ok(document.form())
}

impl Source {
	fn cid(&self) -> Result<Cid> {
		cid_of(&self.file, self.cid_version.try_into()?)
	}
}

impl Case {
	fn document(&self) -> Result<Document> {
		let description = match &self.description_file {
			Some(path) => {
				Some(moot_files::read(path).with_context(|| named(path))?.trim_end().into())
			}
			None => self.description.clone(),
		};
		ensure!(!self.reason.trim().is_empty(), "--reason is blank");
		Document::seal([
			("title", json!(self.title)),
			("description", json!(description)),
			("subjectId", json!(self.subject.to_string())),
			("subjectType", json!(self.kind as u8)),
			("penaltyId", json!(reason_id(&self.reason))),
		])
	}
}

impl Exhibit {
	fn document(&self) -> Result<Document> {
		let (cid, file) = (self.source.cid()?, &self.source.file);
		let given_or = |given: &Option<String>, part: Option<&std::ffi::OsStr>| {
			given.clone().unwrap_or_else(|| part.unwrap_or_default().to_string_lossy().into())
		};
		let extension = given_or(&self.extension, file.extension()).to_lowercase();
		Document::seal([
			("fileURI", json!(format!("ipfs://{cid}"))),
			("fileHash", json!(cid.to_string())),
			("fileTypeExtension", json!(if extension == "jpeg" { "jpg" } else { &extension })),
			("name", json!(given_or(&self.name, file.file_stem()))),
			("description", json!(self.description)),
		])
	}
}

impl Target {
	fn write(&self, document: &Document) -> Result<String> {
		let Some(path) = &self.out else { return document.to_json() };
		let json = document.to_json()? + "\n";
		File::create_new(path)
			.and_then(|mut file| file.write_all(json.as_bytes()))
			.with_context(|| named(path))?;
		Ok(format!("ipfs://{}", ipfs::cid_of(json.as_bytes(), Version::V1)?))
	}
}

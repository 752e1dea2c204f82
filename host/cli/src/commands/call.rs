//! `moot call`

use super::*;

#[derive(Args)]
pub struct Command {
	/// The pallet and the call, as in Forum.set_stickies.
	name: String,
	/// Its arguments, as a JSON object with their names in camel case. By default none.
	arguments: Option<String>,
	/// Read that object from this file, or - for standard input.
	#[arg(long, short, conflicts_with = "arguments")]
	file: Option<PathBuf>,
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		let arguments = match (self.arguments, self.file) {
			(Some(text), _) => moot_protocol::json::parse(text.as_bytes())
				.context("the arguments are not valid JSON")?,
			(_, Some(file)) => input::read_json(&file)?,
			_ => json!({}),
		};
		Ok(session.send(&self.name, arguments).await?.said("Done"))
	}
}

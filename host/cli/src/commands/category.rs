//! `moot category`

use super::*;

#[derive(Subcommand)]
pub enum Command {
	/// List the categories.
	List(Pages),
	/// Create a category, as the forum's lead.
	Create {
		/// Its title.
		title: String,
		/// What it is for.
		description: String,
		/// The category above it.
		#[arg(long, value_name = "ID")]
		parent: Option<u64>,
		/// Keep its posts, with every revision, in the chain's state for good.
		#[arg(long)]
		record: bool,
	},
	/// Have a member moderate a category, as the forum's lead.
	Moderator {
		/// The category.
		category: u64,
		/// A handle or an address.
		member: String,
		/// Remove them instead.
		#[arg(long)]
		remove: bool,
	},
}

fn summary(it: &Category) -> String {
	let parent = it.parent.map(|parent| format!(", in {parent}")).unwrap_or_default();
	let archived = if it.archived { ", archived" } else { "" };
	format!(
		"{:>4}  {} ({}{parent}{archived}; threads: {})",
		it.id,
		line(&it.title),
		it.custody,
		it.threads
	)
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		Ok(match self {
			Self::List(pages) => {
				Report::page(&session.get("/categories", &pages.query()).await?, summary)
			}
			Self::Create { title, description, parent, record } => {
				let custody = if record { "Record" } else { "Light" };
				let category = json!({"parent": parent, "title": title, "description": description, "custody": custody});
				session.send_here("Forum.create_category", category).await?.made(
					"CategoryCreated",
					"category",
					"Created",
				)
			}
			Self::Moderator { category, member, remove } => {
				let arguments = json!({"category": category, "member": session.account(&member).await?, "assigned": !remove});
				session.send("Forum.set_moderator", arguments).await?.said("Done")
			}
		})
	}
}

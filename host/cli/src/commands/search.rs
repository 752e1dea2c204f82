//! `moot search`

use super::*;

#[derive(Args)]
pub struct Command {
	/// The words. What stands in double quotes is a phrase.
	#[arg(required = true)]
	words: Vec<String>,
	#[command(flatten)]
	pages: Scored,
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		let page = session.get("/search", &self.pages.and("q", Some(self.words.join(" ")))).await?;
		Ok(Report::page(&page, show))
	}
}

pub fn show(hit: &Hit) -> String {
	let parts = [
		hit.thread.as_ref().map(|it| format!("In: {}\n", thread::title(it))),
		hit.post.as_ref().map(post::show),
		hit.note.as_ref().map(message::show),
		hit.article.as_ref().map(|it| article::summary(it) + "\n"),
		hit.paragraph.as_ref().map(|it| block(&it.content)),
	];
	parts.into_iter().flatten().collect()
}

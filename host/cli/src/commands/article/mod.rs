//! `moot article`

mod base;
mod text;

use super::{message::Speaker, *};
use crate::names;
use anyhow::ensure;
use base::{Base, Bases};
use moot_protocol::{
	Activity, MessageId,
	wiki::{self, Question},
};
use std::{io::IsTerminal, path::Path};
use text::Known;

#[derive(Subcommand)]
pub enum Command {
	/// List articles, newest first.
	List {
		/// Only those on this subject.
		#[arg(long, conflicts_with = "reply_to")]
		subject: Option<String>,
		/// The answers to this article or paragraph.
		#[arg(long, value_name = "ID")]
		reply_to: Option<MessageId>,
		#[command(flatten)]
		pages: Scored,
	},
	/// Print an article as Markdown.
	Read {
		#[command(flatten)]
		which: Which,
		/// Write it to this new file, to edit it there.
		#[arg(long, short, value_name = "FILE")]
		out: Option<PathBuf>,
	},
	/// Show every paragraph that an article has had, with its id, its author and its score.
	Paragraphs(Which),
	/// Write an article on a subject. Blank lines part its paragraphs, and [[Name]] links to a subject.
	Write {
		/// The subject.
		subject: String,
		#[command(flatten)]
		draft: Draft,
	},
	/// Write an article in answer to another, or to one of its paragraphs.
	Answer {
		/// The article.
		article: MessageId,
		/// The paragraph.
		#[arg(long, value_name = "ID")]
		paragraph: Option<MessageId>,
		#[command(flatten)]
		draft: Draft,
	},
	/// Modify an article by what you have changed since you last read it. Others' edits stay.
	Edit {
		#[command(flatten)]
		which: Which,
		#[command(flatten)]
		text: Text,
	},
}

#[derive(Args)]
pub struct Which {
	/// An article's id, or a subject for its latest article.
	article: String,
	/// Take the wiki view of this group: its id, or @HANDLE. By default the author's own version.
	#[arg(long, short, value_parser = input::member)]
	group: Option<String>,
	/// Take this member's latest article on the subject.
	#[arg(long, value_name = "MEMBER", value_parser = input::member)]
	author: Option<String>,
}

#[derive(Args)]
pub struct Draft {
	#[command(flatten)]
	text: Text,
	/// Its title.
	#[arg(long)]
	title: Option<String>,
	/// The group to post it to. By default your personal one.
	#[arg(long, short)]
	group: Option<String>,
	/// Show it under the group's name.
	#[arg(long, requires = "group")]
	as_group: bool,
}

pub fn summary(it: &Article) -> String {
	let name = it.title.as_deref().or(it.subject.as_deref()).map_or("An answer".into(), line);
	let (byline, handle) = (line(&it.byline), &it.signed.author.handle);
	let author = if byline == *handle { byline } else { format!("{byline} ({handle})") };
	format!("{}  {name}, by {author}  {}{}", it.signed.id, date(it.published), score(it.verdict))
}

fn paragraph(it: &Paragraph) -> String {
	let state = it.score.as_ref().map_or_else(
		|| if it.shows { "Shows" } else { "Does not show" }.into(),
		group::explanation,
	);
	format!(
		"{}  {}  replies: {}\n{state}\n{}",
		it.signed.id,
		it.signed.author.handle,
		it.replies,
		block(&it.content)
	)
}

impl Which {
	async fn find(&self, session: &Session) -> Result<Article> {
		let mut query = Vec::from_iter(self.group.clone().map(|group| ("group", group)));
		if let Ok(id) = self.article.parse::<MessageId>() {
			return session.get(&format!("/articles/{id}"), &query).await;
		}
		query.extend([("subject", self.article.clone()), ("limit", "1".into())]);
		query.extend(self.author.clone().map(|author| ("author", author)));
		let page: Page<Article> = session.get("/articles", &query).await?;
		page.items
			.into_iter()
			.next()
			.with_context(|| format!("no article answers the subject {}", self.article))
	}

	async fn paragraphs(
		&self,
		session: &Session,
		article: MessageId,
		all: bool,
	) -> Result<Vec<Paragraph>> {
		let (mut client, mut found, mut cursor) =
			(session.client().await?, Vec::new(), Some("0".to_owned()));
		// A dishonest host could give pages without end.
		for _ in 0..200 {
			let Some(at) = cursor else { return Ok(found) };
			let mut query = vec![("cursor", at), ("limit", "500".into()), ("all", all.to_string())];
			query.extend(self.group.clone().map(|group| ("group", group)));
			let page: Page<Paragraph> =
				client.get(&format!("/articles/{article}/paragraphs"), &query).await?;
			found.extend(page.items);
			cursor = page.next;
		}
		bail!("the article has more than 200 pages")
	}

	async fn bases(&self, session: &Session, file: Option<&Path>) -> Result<Bases> {
		let view = match &self.group {
			Some(group) => session.group(group).await?.1,
			None => "author".into(),
		};
		Bases::open(&session.home()?, &view, file)
	}

	async fn base(&self, session: &Session, article: &Article) -> Result<Base> {
		let shown = self.paragraphs(session, article.signed.id, false).await?.into_iter();
		Ok(Base {
			version: 1,
			article: article.signed.id,
			subject: article.subject.clone(),
			paragraphs: shown
				.map(|it| Known { slot: it.slot, id: it.signed.id, content: it.content })
				.collect(),
		})
	}

	async fn read(self, session: &Session, out: Option<PathBuf>) -> Result<Report> {
		let article = self.find(session).await?;
		let base = self.base(session, &article).await?;
		let markdown = Vec::from_iter(base.paragraphs.iter().map(|it| it.content.as_str()))
			.join("\n\n")
			+ "\n";
		if let Some(path) = &out {
			let write =
				|mut file: std::fs::File| std::io::Write::write_all(&mut file, markdown.as_bytes());
			std::fs::File::create_new(path)
				.and_then(write)
				.with_context(|| path.display().to_string())?;
		}
		// What is only looked at is not what an edit will start from.
		if out.is_some() || !std::io::stdout().is_terminal() {
			self.bases(session, out.as_deref()).await?.keep(&base)?;
		}
		let json = json!({"article": article, "markdown": markdown});
		Ok(Report::new(
			json,
			out.map_or(markdown, |path| format!("Wrote {}: {}", path.display(), summary(&article))),
		))
	}

	async fn edit(mut self, session: &Session, text: Text) -> Result<Report> {
		let (file, new) = (text.file(), text::paragraphs(&text.read()?));
		let bases = self.bases(session, file.as_deref()).await?;
		let read = bases.of_file()?.filter(|base| base.goes_by(&self.article));
		// The subject may have a later article by now.
		if let Some(base) = &read {
			self.article = base.article.to_string();
		}
		let found = self.find(session).await?;
		let article = found.signed.id;
		let audience = match &self.group {
			Some(group) => session.group(group).await?.0,
			None if found.signed.author.account == session.identity()?.account() => found.audience,
			None => bail!(
				"the article is another member's: name with --group the group in which to modify it"
			),
		};
		ensure!(
			found.verdict.is_none_or(|verdict| verdict.shows),
			"the article does not appear in that group; repost it there first"
		);
		ensure!(!new.is_empty(), "the text is blank");
		text::check(&new)?;
		let base = match read.or(bases.of_article(article)?) {
			Some(base) => base,
			None => self.base(session, &found).await?,
		};
		let mut speaker = Speaker::new(session).await?;
		speaker.prepare().await?;
		let changes = text::changes(&base.paragraphs, &new, |text| {
			speaker.sign(Activity::Paragraph(text.into()))
		})?;
		if changes.is_empty() {
			return Ok(Report::new(json!({"id": null}), "Nothing has changed."));
		}
		let mut speaker = speaker.to(Some(audience), None);
		let id = speaker.sign(Activity::Modification { article, changes: changes.clone() })?;
		let sent = speaker.send().await?;
		// The next edit of the same file starts from this one.
		let paragraphs = text::applied(&base.paragraphs, id, &changes, &new);
		bases.keep(&Base { paragraphs, ..base })?;
		Ok(sent)
	}
}

impl Draft {
	async fn publish(
		self,
		session: &Session,
		answers: Question,
		context: Option<MessageId>,
	) -> Result<Report> {
		// Hosts take these, since all must agree on which messages are valid, the stored ones too.
		ensure!(!self.title.as_deref().is_some_and(names::is_blank), "the title is blank");
		if let Question::Subject(subject) = &answers {
			ensure!(!names::is_blank(subject), "the subject is blank");
		}
		let texts = text::paragraphs(&self.text.read()?);
		ensure!(
			(1..=wiki::PARAGRAPHS).contains(&texts.len()),
			"an article starts with 1 to {} paragraphs",
			wiki::PARAGRAPHS
		);
		text::check(&texts)?;
		let audience = match &self.group {
			Some(group) => session.group(group).await?.0,
			None => Target::Member(session.identity()?.account()),
		};
		let mut speaker = Speaker::new(session).await?;
		speaker.prepare().await?;
		let paragraphs = texts
			.into_iter()
			.map(|text| speaker.sign(Activity::Paragraph(text)))
			.collect::<Result<_>>()?;
		let article =
			wiki::Article { answers, title: self.title, paragraphs, as_group: self.as_group };
		speaker.to(Some(audience), context).say(Activity::Article(article)).await
	}
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		match self {
			Self::List { subject, reply_to, pages } => {
				let mut query = pages.and("subject", subject);
				query.extend(reply_to.map(|id| ("inReplyTo", Target::Message(id).to_string())));
				Ok(Report::page(&session.get("/articles", &query).await?, summary))
			}
			Self::Read { which, out } => which.read(session, out).await,
			Self::Paragraphs(which) => {
				let article = which.find(session).await?;
				let items = which.paragraphs(session, article.signed.id, true).await?;
				Ok(Report::page(&Page { items, next: None }, paragraph)
					.under(&format!("{}\n", summary(&article)))
					.with("article", article))
			}
			Self::Write { subject, draft } => {
				draft.publish(session, Question::Subject(subject), None).await
			}
			Self::Answer { article, paragraph, draft } => {
				draft
					.publish(
						session,
						Question::Message(paragraph.unwrap_or(article)),
						paragraph.and(Some(article)),
					)
					.await
			}
			Self::Edit { which, text } => which.edit(session, text).await,
		}
	}
}

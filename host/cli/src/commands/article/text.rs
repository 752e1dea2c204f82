//! An article as one text, and the modification that leads from one text to another.

use anyhow::{Result, ensure};
use moot_protocol::{
	MessageId,
	wiki::{Change, PARAGRAPH_BYTES, PARAGRAPHS, Slot},
};
use serde::{Deserialize, Serialize};
use similar::{Algorithm, DiffTag, capture_diff_slices};
use unicode_normalization::UnicodeNormalization;

/// A paragraph as it was read.
#[derive(Clone, Deserialize, Serialize)]
pub struct Known {
	pub slot: Slot,
	pub id: MessageId,
	pub content: String,
}

/// Splits Markdown at its blank lines, but for those within a fenced block of code.
pub fn paragraphs(text: &str) -> Vec<String> {
	let (mut found, mut fence) = (vec![Vec::new()], None::<&str>);
	for line in text.lines() {
		let bare = line.trim();
		let run = ['`', '~']
			.map(|mark| &bare[..bare.len() - bare.trim_start_matches(mark).len()])
			.into_iter()
			.find(|run| run.len() >= 3);
		match (fence, run) {
			(None, Some(run)) if !bare[run.len()..].contains('`') => fence = Some(run),
			(Some(open), Some(run)) if run == bare && run.starts_with(open) => fence = None,
			_ => {}
		}
		match found.last_mut() {
			Some(lines) if fence.is_some() || !bare.is_empty() => lines.push(line),
			_ => found.push(Vec::new()),
		}
	}
	found
		.into_iter()
		.filter(|lines| !lines.is_empty())
		.map(|lines| lines.join("\n").trim_end().into())
		.collect()
}

/// A text without what an editor may change as it saves: spaces that end a line, and how accents are encoded.
fn essence(text: &str) -> String {
	Vec::from_iter(text.lines().map(str::trim_end)).join("\n").nfc().collect()
}

fn essences(texts: &[String]) -> Vec<String> {
	texts.iter().map(|text| essence(text)).collect()
}

pub fn check(paragraphs: &[String]) -> Result<()> {
	for (paragraph, number) in paragraphs.iter().zip(1..) {
		ensure!(
			paragraph.len() <= PARAGRAPH_BYTES,
			"paragraph {number} has more than {PARAGRAPH_BYTES} bytes: split it with a blank line"
		);
	}
	Ok(())
}

/// The changes from `old` to `new`. `sign` gives the id of a paragraph with a text that `old` lacks.
pub fn changes(
	old: &[Known],
	new: &[String],
	mut sign: impl FnMut(&str) -> Result<MessageId>,
) -> Result<Vec<Change>> {
	// What another client wrote as one paragraph may read back as several, and is unchanged if they all are.
	let pieces =
		Vec::from_iter(old.iter().enumerate().flat_map(|(at, it)| {
			paragraphs(&it.content).into_iter().map(move |piece| (at, piece))
		}));
	let before = Vec::from_iter(pieces.iter().map(|(_, piece)| essence(piece)));
	let after = essences(new);
	let mut matched = vec![Vec::new(); old.len()];
	for step in capture_diff_slices(Algorithm::Patience, &before, &after)
		.iter()
		.filter(|step| step.tag() == DiffTag::Equal)
	{
		step.old_range()
			.zip(step.new_range())
			.for_each(|(piece, at)| matched[pieces[piece].0].push(at));
	}
	let span = |at: usize| {
		let (first, last) = (*matched[at].first()?, *matched[at].last()?);
		(after[first..=last] == essences(&paragraphs(&old[at].content))).then_some(first..last + 1)
	};
	let kept = Vec::from_iter((0..old.len()).filter_map(|at| Some((at, span(at)?))));
	let loose = (0..old.len()).filter(|at| span(*at).is_none());
	let mut moved = Vec::from_iter(loose.map(|at| (essence(&old[at].content), old[at].id)));

	let (mut changes, mut from) = (Vec::new(), (0, 0));
	for (at, span) in kept.into_iter().chain([(old.len(), new.len()..new.len())]) {
		let mut id = |at: usize| match moved.iter().position(|(text, _)| *text == after[at]) {
			Some(index) => Ok(moved.swap_remove(index).1),
			None => sign(&new[at]),
		};
		let (gone, added) =
			(&old[from.0..at], (from.1..span.start).map(&mut id).collect::<Result<Vec<_>>>()?);
		// Paragraphs replace each other one for one, and the last takes any that are over.
		let mut rest = &added[..];
		for (known, left) in gone.iter().zip((0..gone.len()).rev()) {
			let with = rest
				.split_off(..if left == 0 { rest.len() } else { rest.len().min(1) })
				.unwrap_or_default();
			changes.push(if with.is_empty() {
				Change::Delete { delete: known.slot }
			} else {
				Change::Replace { replace: known.slot, with: with.into() }
			});
		}
		if !rest.is_empty() {
			changes.push(Change::Insert {
				insert: rest.into(),
				after: old[..at].last().map(|known| known.slot),
			});
		}
		from = (at + 1, span.end);
	}
	let placed: usize = changes.iter().map(|change| change.placed().1.len()).sum();
	ensure!(
		placed.max(changes.len()) <= PARAGRAPHS,
		"one edit can change at most {PARAGRAPHS} paragraphs"
	);
	Ok(changes)
}

/// The paragraphs after the modification `id` has made these `changes`, which lead to the text `new`.
pub fn applied(old: &[Known], id: MessageId, changes: &[Change], new: &[String]) -> Vec<Known> {
	let placed = changes
		.iter()
		.map(Change::placed)
		.flat_map(|(after, ids)| ids.iter().map(move |id| (after, *id)));
	let (placed, mut result, mut at) = (Vec::from_iter(placed.zip(0..)), Vec::new(), 0);
	for known in [None].into_iter().chain(old.iter().map(Some)) {
		if let Some(kept) =
			known.filter(|it| changes.iter().all(|change| change.marked() != Some(it.slot)))
		{
			at += paragraphs(&kept.content).len();
			result.push(kept.clone());
		}
		for ((_, paragraph), index) in
			placed.iter().filter(|((after, _), _)| *after == known.map(|it| it.slot))
		{
			result.push(Known { slot: Slot(id, *index), id: *paragraph, content: new[at].clone() });
			at += 1;
		}
	}
	result
}

#[cfg(test)]
mod tests {
	use super::*;
	use moot_protocol::{Hash, receipt::blake2};
	use rand::{Rng, SeedableRng, rngs::StdRng};

	#[test]
	fn blank_lines_part_paragraphs_except_in_code() {
		let text = "\n# One\ntwo  \nthree \n \n\n````\na\n\n```\n\n````\n\n```inline``` code\n\n    indented";
		assert_eq!(
			paragraphs(text),
			["# One\ntwo  \nthree", "````\na\n\n```\n\n````", "```inline``` code", "    indented"]
		);
	}

	fn known(texts: &[String]) -> Vec<Known> {
		let one = |(content, at): (&String, _)| Known {
			slot: Slot(Hash::default(), at),
			id: blake2(content.as_bytes()),
			content: content.clone(),
		};
		texts.iter().zip(0..).map(one).collect()
	}

	#[test]
	fn an_untouched_text_needs_no_change_and_a_move_no_new_paragraph() {
		let (old, unsigned) =
			(known(&["a\n\nb".into(), "c".into(), "d".into()]), |_: &str| unreachable!());
		assert_eq!(changes(&old, &paragraphs("a\n\nb\n\nc\n\nd\n"), unsigned).unwrap(), []);
		assert_eq!(changes(&old, &paragraphs("d\n\na\n\nb\n\nc"), unsigned).unwrap().len(), 2);
	}

	#[test]
	fn what_an_editor_does_to_line_ends_and_accents_is_no_change() {
		let (old, unsigned) =
			(known(&["a  \nb".into(), "c\nd".into(), "café".into()]), |_: &str| unreachable!());
		let saved = "a\nb\n\nc \t\nd\n\ncafe\u{301}";
		assert_eq!(changes(&old, &paragraphs(saved), unsigned).unwrap(), []);
		let moved = "cafe\u{301}\n\na\nb\n\nc\nd";
		assert_eq!(changes(&old, &paragraphs(moved), unsigned).unwrap().len(), 2);
	}

	#[test]
	fn the_changes_always_lead_to_the_new_text() {
		let mut random = StdRng::seed_from_u64(1);
		for _ in 0..2_000 {
			let mut any = || {
				Vec::from_iter(
					(0..random.gen_range(0..8)).map(|_| random.gen_range(0..6).to_string()),
				)
			};
			let (old, new) = (known(&any()), any());
			let changes = changes(&old, &new, |text| Ok(blake2(text.as_bytes()))).unwrap();
			let result = applied(&old, Hash([1; 32]), &changes, &new);
			assert_eq!(
				Vec::from_iter(result.iter().map(|it| it.id)),
				Vec::from_iter(known(&new).iter().map(|it| it.id))
			);
		}
	}
}

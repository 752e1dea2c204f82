use moot_protocol::{limits::MESSAGE_BYTES, wiki::*, *};
use rand::{Rng, SeedableRng, rngs::StdRng, seq::SliceRandom};
use serde_json::{Value, json};

fn key() -> SigningKey {
	SigningKey::from_bytes(&[1; 32])
}

fn any_text(random: &mut StdRng) -> String {
	let characters = ['a', ' ', '"', '\\', '\0', '\n', '\u{7f}', 'é', '\u{2028}', '\u{ffff}', '😀'];
	(0..random.gen_range(0..12)).map(|_| *characters.choose(random).unwrap()).chain(['x']).collect()
}

fn any_statement(random: &mut StdRng) -> Statement {
	let (id, text) = (Hash(random.r#gen()), any_text(random));
	let target =
		[Target::Message(id), Target::Thread(random.r#gen()), Target::Post(1, random.r#gen())]
			[random.gen_range(0..3)];
	let (slot, answers) =
		(Slot(id, random.r#gen()), [Question::Subject(text.clone()), Question::Message(id)]);
	let changes = vec![
		Change::Insert { insert: vec![id], after: random.gen_bool(0.5).then_some(slot) },
		Change::Replace { replace: slot, with: vec![id, id] },
		Change::Delete { delete: slot },
	];
	let article = Article {
		answers: answers.choose(random).unwrap().clone(),
		title: Some(text.clone()),
		paragraphs: vec![id],
		as_group: random.r#gen(),
	};
	let (group, maybe) = (Some(Target::Group(7)), random.gen_bool(0.5).then_some(Target::Group(0)));
	let (activity, audience) = match random.gen_range(0..11) {
		0 => (
			Activity::Create { content: text, in_reply_to: random.gen_bool(0.5).then_some(target) },
			maybe,
		),
		1 => (Activity::Update { note: id, content: text }, None),
		2 => (Activity::Delete(id), None),
		3 => (Activity::Like(target), maybe),
		4 => (Activity::Dislike(target), group),
		5 => (Activity::Announce(target), maybe),
		6 => (Activity::Undo(id), None),
		7 => (Activity::Flag { target, reason: text }, None),
		8 => (Activity::Paragraph(text), None),
		9 => (Activity::Article(article), group),
		_ => (Activity::Modification { article: id, changes }, group),
	};
	Statement {
		chain: Hash(random.r#gen()),
		community: random.r#gen(),
		author: Account(random.r#gen()),
		sequence: random.gen_range(2..=limits::SAFE_INTEGER),
		previous: random.gen_bool(0.5).then_some(id),
		published: random.gen_range(0..4_000_000_000_000),
		audience,
		context: random.gen_bool(0.2).then_some(id),
		activity,
	}
}

#[test]
fn every_statement_reads_back_with_one_id_however_it_is_spaced() {
	let mut random = StdRng::seed_from_u64(1);
	for _ in 0..500 {
		let statement = any_statement(&mut random);
		let message = statement.clone().sign(&key()).unwrap();
		let spaced = format!("{:#}", serde_json::from_str::<Value>(&message.canonical).unwrap());
		assert_eq!(message.statement, statement);
		assert_eq!(Message::verify(spaced.as_bytes()), Ok(message));
	}
}

#[test]
fn no_change_to_its_bytes_gives_another_valid_message() {
	let (mut random, mut unchanged) = (StdRng::seed_from_u64(2), 0);
	for _ in 0..100 {
		let message = any_statement(&mut random).sign(&key()).unwrap();
		for _ in 0..100 {
			if let Ok(read) =
				Message::verify(&crate::mutated(message.canonical.as_bytes(), &mut random))
			{
				assert_eq!(read, message);
				unchanged += 1;
			}
		}
	}
	assert!((1..2_000).contains(&unchanged), "{unchanged} still read");
}

/// A first note with these fields changed, and properly signed.
fn with(fields: Value) -> Result<Message, Invalid> {
	let note = Activity::Create { content: "x".into(), in_reply_to: None };
	let statement = Statement {
		sequence: 1,
		previous: None,
		audience: None,
		activity: note,
		..any_statement(&mut StdRng::seed_from_u64(3))
	};
	let mut document: proof::Document =
		serde_json::from_str(&statement.sign(&key()).unwrap().canonical).unwrap();
	document.remove("proof");
	document.extend(fields.as_object().unwrap().clone());
	proof::sign(&mut document, &key());
	Message::verify(json::canonical(&document).as_bytes())
}

#[test]
fn a_refusal_names_its_field() {
	let (id, group) = (Hash::default(), "urn:moot:group:0");
	let modification = |changes| json!({"type": "Add", "target": Target::Message(id), "audience": group, "object": {"type": "Modification", "changes": changes}});
	for (fields, wrong) in [
		(json!({"version": 2}), "version"),
		(json!({"id": "https://example.org/1"}), "id"),
		(json!({"sequence": 0}), "sequence"),
		(json!({"previous": id}), "previous"),
		(json!({"community": -1}), "community"),
		(json!({"actor": group}), "actor"),
		(json!({"published": "1969-12-31T23:59:59Z"}), "published"),
		(json!({"type": "Follow"}), "type"),
		(json!({"object": {"type": "Note", "content": " \n"}}), "object.content"),
		(
			json!({"object": {"type": "Note", "content": "x", "inReplyTo": group}}),
			"object.inReplyTo",
		),
		(
			json!({"object": {"type": "Paragraph", "content": "x".repeat(PARAGRAPH_BYTES + 1)}}),
			"object.content",
		),
		(json!({"object": {"type": "Article", "subject": "x", "paragraphs": [id]}}), "audience"),
		(
			json!({"object": {"type": "Article", "subject": "x", "paragraphs": vec![id; PARAGRAPHS + 1]}}),
			"object.paragraphs",
		),
		(
			json!({"type": "Dislike", "object": "urn:moot:thread:1", "audience": "urn:moot:thread:1"}),
			"audience",
		),
		(modification(json!([{"delete": Slot(id, 0), "with": [id]}])), "object.changes"),
		(
			modification(json!([{"insert": vec![id; 300]}, {"insert": vec![id; 201]}])),
			"object.changes",
		),
	] {
		assert!(
			matches!(with(fields.clone()), Err(Invalid::Field(field, _)) if field == wrong),
			"{fields}"
		);
	}
}

#[test]
fn unknown_fields_are_kept_up_to_the_limit_on_size() {
	let room = MESSAGE_BYTES - with(json!({"extra": ""})).unwrap().canonical.len();
	// A signature takes 87 or 88 characters.
	assert!(with(json!({"extra": "x".repeat(room - 1)})).unwrap().canonical.contains("xxx"));
	assert_eq!(with(json!({"extra": "x".repeat(room + 2)})), Err(Invalid::TooLarge));
}

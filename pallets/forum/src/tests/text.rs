use super::prelude::*;

type Field = (fn(Vec<u8>) -> ForumCall, u32, E, E);

/// Every place where text enters, with its limit and its errors.
fn fields() -> Vec<Field> {
	fn x() -> Vec<u8> {
		"x".into()
	}
	fn category(title: Vec<u8>, description: Vec<u8>) -> ForumCall {
		Call::create_category { community: 0, parent: None, title, description, custody: Light }
	}
	let limits = Policy::get();
	let title = |call| (call, limits.title, E::TitleBlank, E::TitleTooLong);
	let about = |call| (call, limits.description, E::DescriptionBlank, E::DescriptionTooLong);
	let text = |call| (call, limits.text, E::TextBlank, E::TextTooLong);
	let why = |call| (call, limits.rationale, E::RationaleBlank, E::RationaleTooLong);
	let answer = |call| (call, limits.title, E::AlternativeBlank, E::AlternativeTooLong);
	type Kind<'a> = &'a dyn Fn(fn(Vec<u8>) -> ForumCall) -> Field;
	let [title, about, text, why, answer]: [Kind; 5] = [&title, &about, &text, &why, &answer];
	vec![
		title(|it| category(it, x())),
		about(|it| category(x(), it)),
		title(|it| Call::edit_category { category: 0, title: Some(it), description: None }),
		about(|it| Call::edit_category { category: 0, title: None, description: Some(it) }),
		title(|title| Call::create_thread { category: 0, title, text: x(), poll: None }),
		text(|text| Call::create_thread { category: 0, title: x(), text, poll: None }),
		about(|description| create_thread(0, Some(NewPoll { description, ..poll(9) }))),
		answer(|it| create_thread(0, Some(NewPoll { alternatives: vec![x(), it], ..poll(9) }))),
		title(|title| Call::edit_thread_title { thread: 1, title }),
		text(|text| Call::add_post { thread: 1, text, editable: false, reply_to: None }),
		text(|text| Call::edit_post_text { thread: 1, position: 0, text }),
		why(|rationale| Call::moderate_post { thread: 1, position: 1, rationale }),
		why(|rationale| Call::moderate_thread { thread: 1, rationale }),
	]
}

#[test]
fn all_text_is_utf8_not_blank_and_within_its_limit() {
	for custody in [Record, Light] {
		with_thread(custody, || {
			for (call, limit, blank, too_long) in fields() {
				refused(LEAD, call(" \r\n".into()), blank);
				refused(LEAD, call(vec![b'a', 0xff]), E::InvalidUtf8);
				refused(LEAD, call(vec![b'a'; limit as usize + 1]), too_long);
				ok(LEAD, call(vec![b'a'; limit as usize]));
			}
		});
	}
}

#[test]
fn text_is_kept_byte_for_byte() {
	with_thread(Record, || {
		for (text, position) in
			["0xdead", "a\0b", " a\r\nb ", "\u{202e}שלום", "👩‍💻", "\u{feff}e\u{301}"]
				.into_iter()
				.zip(2..)
		{
			ok(
				ANN,
				Call::add_post { thread: 0, text: text.into(), editable: true, reply_to: None },
			);
			assert_eq!(Forum::posts(0, Some(position), 1).items[0].text, Some(text.into()));
		}
	});
}

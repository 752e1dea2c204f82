use super::prelude::*;
use moot_traits::Page;

/// Follows `next` from the first page to the last.
fn all<Item, Cursor>(page: impl Fn(Option<Cursor>) -> Page<Item, Cursor>) -> Vec<Item> {
	let Page { mut items, mut next } = page(None);
	while next.is_some() {
		let more = page(next);
		items.extend(more.items);
		next = more.next;
	}
	items
}

#[test]
fn pages_of_any_size_cover_each_list_once_and_in_order() {
	with_thread(Record, || {
		foreign_category();
		new_category(None, Record);
		// Little-endian keys would put 256 before 255.
		NextThread::<Test>::put(255);
		[1, 1, 0, 1].into_iter().for_each(|category| _ = new_thread(category));
		ok(ANN, reply(0, false));
		["a", "b"].into_iter().for_each(|text| _ = ok(BEN, edit(0, 1, text)));
		[LEAD, ANN, BEN].into_iter().for_each(|who| _ = ok(who, vote(0, 0)));
		for limit in 0..5 {
			assert!(
				all(|start| Forum::categories(0, start, limit))
					.iter()
					.map(|it| it.id)
					.eq([0, 1, 3])
			);
			assert!(
				all(|start| Forum::threads(1, start, limit))
					.iter()
					.map(|it| it.id)
					.eq([0, 255, 256, 258])
			);
			assert!(
				all(|start| Forum::posts(0, start, limit)).iter().map(|it| it.position).eq(0..3)
			);
			assert!(
				all(|start| Forum::revisions(0, 1, start, limit)).iter().map(|it| it.0).eq(0..3)
			);
			assert_eq!(
				all(|start| Forum::poll_votes(0, start, limit)),
				Forum::poll_votes(0, None, 9).items
			);
		}
	});
}

#[test]
fn a_page_goes_on_when_its_first_item_has_gone() {
	with_thread(Light, || {
		(0..2).for_each(|_| _ = new_thread(1));
		let next = Forum::threads(1, None, 1).next;
		ok(ANN, delete_thread(1, false));
		assert!(Forum::threads(1, next, 9).items.iter().map(|it| it.id).eq([2]));
	});
}

#[test]
fn an_unknown_id_gives_an_empty_page() {
	with_thread(Light, || {
		assert_eq!(Forum::categories(9, None, 9), Page { items: vec![], next: None });
		assert_eq!(Forum::threads(9, None, 9), Page { items: vec![], next: None });
		assert_eq!(Forum::posts(9, None, 9), Page { items: vec![], next: None });
		assert_eq!(Forum::revisions(0, 1, None, 9), Page { items: vec![], next: None });
	});
}

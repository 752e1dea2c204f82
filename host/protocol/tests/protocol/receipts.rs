use moot_protocol::{receipt::*, *};
use serde_json::{Value, json};

const AUTHOR: Account = Account([1; 32]);

fn post(position: u32) -> Value {
	json!({"urn": Target::Post(7, position), "author": {"account": AUTHOR}, "withheld": null})
}

#[test]
fn each_items_path_leads_to_the_root() {
	for count in 1..20 {
		let tree = Tree::of(&(0..count).chain([0]).map(post).collect()).unwrap();
		for position in 0..count {
			let leaf = Tree::of(&post(position)).unwrap().root();
			let path =
				tree.path(&Item { content: Target::Post(7, position), author: AUTHOR }).unwrap();
			let join = |own: Hash, other: Hash| {
				blake2(&[&[1][..], &own.min(other).0, &own.max(other).0].concat())
			};
			assert_eq!(path.into_iter().fold(leaf, join), tree.root());
		}
	}
}

#[test]
fn neither_a_placeholder_nor_what_a_member_writes_into_a_message_is_an_item() {
	let (mut placeholder, mut trap) = (post(1), post(0));
	placeholder["withheld"] = json!({"cause": "moderated"});
	trap["message"] = json!({"extra": post(2)});
	assert!(Tree::of(&placeholder).is_none());
	assert_eq!(
		Tree::of(&json!([trap, placeholder])).unwrap().root(),
		Tree::of(&post(0)).unwrap().root()
	);
}

#[test]
fn a_receipt_holds_on_its_own_chain_alone() {
	let (key, chain) = (SigningKey::from_bytes(&[2; 32]), Hash([3; 32]));
	let signed = Receipt { subject: 1, community: 0, block: 9, root: chain }.sign(&chain, &key);
	assert_eq!(
		[chain, Hash::default()].map(|chain| signed.is_signed_by(&chain, &proof::public(&key))),
		[true, false]
	);
}

//! The formats, against a published vector and under seeded random input.

mod messages;
mod proofs;
mod receipts;
mod sync;

use rand::{Rng, rngs::StdRng};

/// Changes, drops, adds or repeats a few bytes.
fn mutated(bytes: &[u8], random: &mut StdRng) -> Vec<u8> {
	let mut bytes = bytes.to_vec();
	for _ in 0..random.gen_range(1..4) {
		let at = random.gen_range(0..bytes.len().max(1));
		let end = bytes.len().min(at + random.gen_range(1..9));
		let new = match random.gen_range(0..4) {
			0 => vec![random.r#gen(); end - at],
			1 => Vec::new(),
			2 => [b" ", &bytes[at..end]].concat(),
			_ => bytes[at..end].repeat(2),
		};
		bytes.splice(at..end, new);
	}
	bytes
}

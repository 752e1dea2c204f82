use moot_protocol::{Hash, sync::*};
use rand::{Rng, SeedableRng, rngs::StdRng};

#[test]
fn each_id_lies_in_exactly_one_part_of_its_range() {
	let mut random = StdRng::seed_from_u64(1);
	for id in
		[Hash([0; 32]), Hash([0xff; 32])].into_iter().chain((0..200).map(|_| Hash(random.r#gen())))
	{
		for digits in 0..Range::DEEPEST {
			let mut parts = Range::around(&id, digits).parts().unwrap().to_vec();
			parts.retain(|part| part.ids().contains(&id));
			assert_eq!(parts, [Range::around(&id, digits + 1)]);
		}
		assert_eq!(Range::around(&id, Range::DEEPEST).parts(), None);
	}
}

#[test]
fn whatever_reads_has_one_encoding_and_sound_ranges() {
	let (mut random, mut read) = (StdRng::seed_from_u64(2), 0);
	for _ in 0..3_000 {
		let (id, fingerprint) = (Hash(random.r#gen()), Fingerprint(random.r#gen()));
		let probe = Probe {
			community: 1,
			range: Range::around(&id, random.gen_range(0..=16)),
			fingerprint,
		};
		for request in [Request::Compare(vec![probe; 2]), Request::Fetch(1, vec![id])] {
			assert_eq!(Request::parse(&request.to_bytes()).as_ref(), Ok(&request));
			let bytes = crate::mutated(&request.to_bytes(), &mut random);
			let Ok(other) = Request::parse(&bytes) else { continue };
			assert_eq!(other.to_bytes(), bytes);
			if let Request::Compare(probes) = other {
				assert!(
					probes.iter().all(
						|it| Range::around(it.range.ids().end(), it.range.digits()) == it.range
					)
				);
				read += 1;
			}
		}
		let findings = vec![
			Finding::Same,
			Finding::Ids(vec![id]),
			Finding::Parts(Box::new([fingerprint; 16])),
		];
		for response in
			[Response::Findings(findings), Response::Messages(vec![None, Some(id.0.into())])]
		{
			assert_eq!(Response::parse(&response.to_bytes()).as_ref(), Ok(&response));
			let bytes = crate::mutated(&response.to_bytes(), &mut random);
			assert!(Response::parse(&bytes).ok().is_none_or(|other| other.to_bytes() == bytes));
		}
	}
	assert!(read > 50, "only {read} still read");
}

#[test]
fn every_list_ends_at_its_limit() {
	for extra in [0, 1] {
		let ids = |count| vec![Hash::default(); count + extra];
		assert_eq!(
			Request::parse(&Request::Fetch(0, ids(MAX_ITEMS)).to_bytes()).is_ok(),
			extra == 0
		);
		for response in [
			Response::Findings(vec![Finding::Ids(ids(MAX_LISTED))]),
			Response::Messages(vec![None; MAX_ITEMS + extra]),
		] {
			assert_eq!(Response::parse(&response.to_bytes()).is_ok(), extra == 0);
		}
	}
}

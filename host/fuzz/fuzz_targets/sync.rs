//! No bytes make the parsers panic, and what reads has one encoding and ranges that can be walked.

#![no_main]

use moot_protocol::sync::{Request, Response};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
	if let Ok(response) = Response::parse(bytes) {
		assert_eq!(response.to_bytes(), bytes);
	}
	let Ok(request) = Request::parse(bytes) else { return };
	assert_eq!(request.to_bytes(), bytes);
	let Request::Compare(probes) = request else { return };
	for range in probes.into_iter().map(|probe| probe.range) {
		assert!(
			range.parts().into_iter().flatten().all(|part| range.ids().contains(part.ids().end()))
		);
	}
});

//! The form of evidence.

use crate::*;

/// Whether this is `ipfs://` or `/ipfs/`, something in the alphabet of CIDs, and perhaps a path.
fn is_ipfs_uri(uri: &[u8]) -> bool {
	let Some(rest) = uri.strip_prefix(b"ipfs://").or_else(|| uri.strip_prefix(b"/ipfs/")) else {
		return false;
	};
	let cid = rest.split(|byte| b"/?#".contains(byte)).next().unwrap_or_default();
	!cid.is_empty()
		&& cid.iter().all(u8::is_ascii_alphanumeric)
		&& rest.iter().all(u8::is_ascii_graphic)
}

impl<T: Config> Pallet<T> {
	pub(crate) fn check_evidence(evidence: &Evidence) -> Result<StoredEvidence, Error<T>> {
		ensure!(!evidence.is_empty(), Error::EvidenceMissing);
		ensure!(length(evidence) <= bounds::URIS, Error::TooMuchEvidence);
		let checked = evidence.iter().map(|uri| {
			ensure!(length(uri) <= bounds::URI, Error::UriTooLong);
			ensure!(is_ipfs_uri(uri), Error::NotIpfsUri);
			Ok(BoundedVec::truncate_from(uri.clone()))
		});
		checked.collect::<Result<_, _>>().map(BoundedVec::truncate_from)
	}
}

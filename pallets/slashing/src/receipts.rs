//! A host's receipts, and the offence that one can prove.

use crate::*;
use moot_traits::{CommunityId, Gravity, Offence};
use sp_io::hashing::blake2_256;

/// The most hashes between an item and a receipt's root.
pub const MAX_PATH: u32 = 16;

/// What a host says of one of its answers.
#[frame_support::stored(no_skip_type_params)]
pub struct Receipt<BlockNumber> {
	/// The host.
	pub subject: SubjectId,
	/// The community that it answered for.
	pub community: CommunityId,
	/// The finalized block that the answer reflects.
	pub block: BlockNumber,
	/// The root of the Merkle tree over the answer's items, each by its content and its author.
	pub root: [u8; 32],
}

impl<T: Config> Pallet<T> {
	/// The bytes that a host signs. The genesis hash keeps a receipt to its own chain.
	pub fn signed_bytes(receipt: &Receipt<BlockNumberFor<T>>) -> Vec<u8> {
		let genesis = frame_system::Pallet::<T>::block_hash(BlockNumberFor::<T>::zero());
		(b"moot/receipt/1", genesis, receipt).encode()
	}

	/// The root to which `path` leads from an item. Each pair is hashed with its lower hash first.
	pub fn root(item: (Content, &T::AccountId), path: &[[u8; 32]]) -> [u8; 32] {
		path.iter().fold((0u8, item).using_encoded(blake2_256), |own, other| {
			(1u8, own.min(*other), own.max(*other)).using_encoded(blake2_256)
		})
	}

	/// Only the standing ban counts. So no later ban, and none that has ended, turns a true receipt
	/// into an offence.
	pub(crate) fn prove(
		receipt: &Receipt<BlockNumberFor<T>>,
		signature: [u8; 64],
		(content, author): (Content, &T::AccountId),
		path: &[[u8; 32]],
	) -> Result<Offence, Error<T>> {
		let &Receipt { subject, community, block, root } = receipt;
		let key = T::Stakes::host_key(subject).ok_or(Error::NoHostKey)?;
		let is_signed = sp_io::crypto::ed25519_verify(
			&signature.into(),
			&Self::signed_bytes(receipt),
			&key.into(),
		);
		ensure!(is_signed, Error::ReceiptNotSigned);
		ensure!(Self::root((content, author), path) == root, Error::ItemNotInReceipt);
		ensure!(
			T::Bans::since(community, content, author).is_some_and(|since| since <= block),
			Error::ItemNotBanned
		);
		let id = (b"served", community, content).using_encoded(blake2_256);
		Ok(Offence { subject, gravity: Gravity::Operational, id })
	}
}

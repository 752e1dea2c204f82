//! The runtime API that says where each open proposal stands.

use crate::*;
use codec::Codec;
use moot_traits::Page;

/// Where a proposal stands.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct ProposalView<AccountId, Balance, BlockNumber> {
	/// Its id.
	pub id: ProposalId,
	/// Its proposer, subject, evidence, state and expiry.
	pub proposal: Proposal<AccountId, Balance, BlockNumber>,
	/// Its reason, unless the council has removed that.
	pub reason: Option<Reason>,
	/// What executing it now would slash.
	pub penalty: Balance,
}

sp_api::decl_runtime_apis! {
	/// Says where proposals stand. To get the next page, pass a page's `next` as `start`.
	pub trait SlashingApi<AccountId, Balance, BlockNumber>
	where
		AccountId: Codec,
		Balance: Codec,
		BlockNumber: Codec,
	{
		/// The open proposals in order of id. A page may be empty and still have a `next`.
		fn proposals(start: Option<ProposalId>, limit: u32)
			-> Page<ProposalView<AccountId, Balance, BlockNumber>, ProposalId>;

		/// One open proposal.
		fn proposal(proposal: ProposalId) -> Option<ProposalView<AccountId, Balance, BlockNumber>>;
	}
}

type ProposalViewOf<T> =
	ProposalView<<T as frame_system::Config>::AccountId, BalanceOf<T>, BlockNumberFor<T>>;

impl<T: Config> Pallet<T> {
	/// Answers [`SlashingApi::proposals`].
	pub fn proposals(start: Option<ProposalId>, limit: u32) -> Page<ProposalViewOf<T>, ProposalId> {
		Page::collect(start.unwrap_or(0)..NextProposal::<T>::get(), limit, Self::proposal)
	}

	/// Answers [`SlashingApi::proposal`].
	pub fn proposal(id: ProposalId) -> Option<ProposalViewOf<T>> {
		let proposal = Proposals::<T>::get(id)?;
		Some(ProposalView {
			id,
			reason: Reasons::<T>::get(proposal.reason),
			penalty: Self::penalty(proposal.subject, proposal.reason).unwrap_or_default(),
			proposal,
		})
	}
}

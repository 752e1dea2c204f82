//! What the node and wallets can ask of the runtime.

use crate::*;
use alloc::vec::Vec;
use codec::Encode;
use frame_support::{
	dispatch::GetDispatchInfo, genesis_builder_helper, traits::KeyOwnerProofSystem, weights::Weight,
};
use moot_traits::{CommunityId, Content, Page, SubjectId};
use pallet_community::api::{AllowancesView, ChangeView, CommunityView, MemberView, OfficersView};
use pallet_forum::{
	CategoryId, Position, Revision, RevisionNumber, ThreadId,
	api::{CategoryView, PostView, ThreadView},
};
use pallet_governance::{
	BallotId, WrittenRules,
	api::{BallotView, VoterView},
};
use pallet_groups::{Group, GroupId, Seat};
use pallet_slashing::{ProposalId, api::ProposalView};
use pallet_stake::api::{PositionView, RewardsView, SubjectView};
use pallet_transaction_payment::{FeeDetails, RuntimeDispatchInfo};
use sp_consensus_aura::{SlotDuration, sr25519::AuthorityId as AuraId};
use sp_consensus_grandpa as grandpa;
use sp_core::{OpaqueMetadata, crypto::KeyTypeId};
use sp_genesis_builder::PresetId;
use sp_inherents::{CheckInherentsResult, InherentData};
use sp_runtime::{
	ApplyExtrinsicResult, ExtrinsicInclusionMode,
	generic::Preamble,
	traits::{Block as BlockT, TransactionExtension},
	transaction_validity::{TransactionSource, TransactionValidity},
};

type Motion = pallet_governance::MotionOf<Runtime>;

/// The most bytes that signing adds to a call: length, version, address, signature, lifetime,
/// nonce, a tip of zero and the metadata mode.
pub(crate) const SIGNING_BYTES: u32 = 4 + 1 + 33 + 66 + 2 + 5 + 1 + 1;

/// The most that `call` would cost once signed, without a tip.
pub(crate) fn fee_of(call: &RuntimeCall) -> Balance {
	let mut info = call.get_dispatch_info();
	info.extension_weight = tx_extension(generic::Era::Immortal, 0, 0).weight(call);
	let bytes = u32::try_from(call.encoded_size()).unwrap_or(u32::MAX);
	TransactionPayment::compute_fee(bytes.saturating_add(SIGNING_BYTES), &info, 0)
}

/// What the pool is told of a transaction. No extension sees the nonce that another one checks.
pub(crate) fn validity_of(
	source: TransactionSource,
	transaction: UncheckedExtrinsic,
	parent: <Block as BlockT>::Hash,
) -> TransactionValidity {
	let waiting = match &transaction.preamble {
		Preamble::Signed(MultiAddress::Id(who), _, (.., nonce, _, _, _, _)) => {
			let frame_system::CheckNonce::<Runtime>(nonce) = nonce;
			nonce.saturating_sub(System::account_nonce(who))
		}
		_ => 0,
	};
	if waiting > 0 {
		Fees::note_waiting();
	}
	let valid = Executive::validate_transaction(source, transaction, parent)?;
	Ok(pallet_fees::behind(valid, waiting))
}

sp_api::impl_runtime_apis! {
	impl pallet_forum::api::ForumApi<Block, AccountId, Balance, BlockNumber> for Runtime {
		fn categories(community: CommunityId, start: Option<CategoryId>, limit: u32)
			-> Page<CategoryView<AccountId, Balance, BlockNumber>, CategoryId>
		{
			Forum::categories(community, start, limit)
		}

		fn threads(category: CategoryId, start: Option<ThreadId>, limit: u32)
			-> Page<ThreadView<AccountId, Balance, BlockNumber>, ThreadId>
		{
			Forum::threads(category, start, limit)
		}

		fn thread(thread: ThreadId) -> Option<ThreadView<AccountId, Balance, BlockNumber>> {
			Forum::thread(thread)
		}

		fn posts(thread: ThreadId, start: Option<Position>, limit: u32)
			-> Page<PostView<AccountId, Balance, BlockNumber>, Position>
		{
			Forum::posts(thread, start, limit)
		}

		fn revisions(thread: ThreadId, position: Position, start: Option<RevisionNumber>, limit: u32)
			-> Page<(RevisionNumber, Revision<AccountId, BlockNumber>), RevisionNumber>
		{
			Forum::revisions(thread, position, start, limit)
		}

		fn poll_votes(thread: ThreadId, start: Option<AccountId>, limit: u32)
			-> Page<(AccountId, u32), AccountId>
		{
			Forum::poll_votes(thread, start, limit)
		}
	}

	impl pallet_community::api::CommunityApi<Block, AccountId, Balance, BlockNumber> for Runtime {
		fn communities(start: Option<CommunityId>, limit: u32)
			-> Page<CommunityView<AccountId, Balance, BlockNumber>, CommunityId>
		{
			Community::communities(start, limit)
		}

		fn community(community: CommunityId) -> Option<CommunityView<AccountId, Balance, BlockNumber>> {
			Community::community_view(community)
		}

		fn members(community: CommunityId, start: Option<AccountId>, limit: u32)
			-> Page<MemberView<AccountId, Balance, BlockNumber>, AccountId>
		{
			Community::members(community, start, limit)
		}

		fn member(community: CommunityId, account: AccountId)
			-> Option<MemberView<AccountId, Balance, BlockNumber>>
		{
			Community::member_view(community, account)
		}

		fn changes(community: CommunityId, start: Option<AccountId>, limit: u32)
			-> Page<ChangeView<AccountId, BlockNumber>, AccountId>
		{
			Community::changes(community, start, limit)
		}

		fn officers(community: CommunityId) -> OfficersView<AccountId, BlockNumber> {
			Community::officers(community)
		}

		fn account_of(community: CommunityId, handle: Vec<u8>) -> Option<AccountId> {
			Community::account_of(community, handle)
		}

		fn bans(community: CommunityId, items: Vec<(Content, AccountId)>) -> Vec<Option<BlockNumber>> {
			Community::bans(community, &items)
		}
	}

	impl pallet_community::api::AllowancesApi<Block, AccountId> for Runtime {
		fn allowances(community: CommunityId, account: AccountId) -> AllowancesView {
			Community::allowances(community, &account)
		}
	}

	impl pallet_groups::api::GroupsApi<Block, AccountId, Balance> for Runtime {
		fn group(group: GroupId) -> Option<Group<AccountId, Balance>> {
			pallet_groups::Groups::<Runtime>::get(group)
		}

		fn member(group: GroupId, account: AccountId) -> Option<Seat<AccountId, Balance>> {
			pallet_groups::Seats::<Runtime>::get(group, account)
		}

		fn members(group: GroupId, start: Option<AccountId>, limit: u32)
			-> Page<(AccountId, Seat<AccountId, Balance>), AccountId>
		{
			Groups::members(group, start, limit)
		}
	}

	impl pallet_governance::api::GovernanceApi<Block, AccountId, BlockNumber, Motion> for Runtime {
		fn ballots(community: CommunityId, start: Option<AccountId>, limit: u32)
			-> Page<BallotView<AccountId, BlockNumber, Motion>, AccountId>
		{
			Governance::ballots(community, start, limit)
		}

		fn ballot(ballot: BallotId) -> Option<BallotView<AccountId, BlockNumber, Motion>> {
			Governance::ballot(ballot)
		}

		fn voter(ballot: BallotId, account: AccountId) -> VoterView {
			Governance::voter(ballot, account)
		}

		fn rules(community: CommunityId) -> Option<WrittenRules> {
			pallet_governance::Rules::<Runtime>::get(community)
		}
	}

	impl pallet_fees::api::FeesApi<Block, AccountId, RuntimeCall, Balance> for Runtime {
		fn quote(account: AccountId, call: RuntimeCall) -> pallet_fees::api::Quote<Balance> {
			Fees::quote(&account, &call, fee_of(&call))
		}

		fn try_call(account: AccountId, call: RuntimeCall) -> Option<sp_runtime::DispatchError> {
			config::try_call(account, call).err()
		}
	}

	impl pallet_stake::api::StakeApi<Block, AccountId, Balance, BlockNumber> for Runtime {
		fn subjects(start: Option<SubjectId>, limit: u32) -> Page<SubjectView<AccountId, Balance>, SubjectId> {
			Stake::subjects(start, limit)
		}

		fn subject(subject: SubjectId) -> Option<SubjectView<AccountId, Balance>> {
			Stake::subject(subject)
		}

		fn position(subject: SubjectId, staker: AccountId) -> Option<PositionView<Balance, BlockNumber>> {
			Stake::position(subject, staker)
		}

		fn rewards() -> RewardsView<AccountId, Balance, BlockNumber> {
			Stake::rewards()
		}
	}

	impl pallet_slashing::api::SlashingApi<Block, AccountId, Balance, BlockNumber> for Runtime {
		fn proposals(start: Option<ProposalId>, limit: u32)
			-> Page<ProposalView<AccountId, Balance, BlockNumber>, ProposalId>
		{
			Slashing::proposals(start, limit)
		}

		fn proposal(proposal: ProposalId) -> Option<ProposalView<AccountId, Balance, BlockNumber>> {
			Slashing::proposal(proposal)
		}
	}

	impl frame_system_rpc_runtime_api::AccountNonceApi<Block, AccountId, Nonce> for Runtime {
		fn account_nonce(account: AccountId) -> Nonce {
			System::account_nonce(account)
		}
	}

	impl pallet_transaction_payment_rpc_runtime_api::TransactionPaymentApi<Block, Balance> for Runtime {
		fn query_info(extrinsic: UncheckedExtrinsic, len: u32) -> RuntimeDispatchInfo<Balance> {
			TransactionPayment::query_info(extrinsic, len)
		}

		fn query_fee_details(extrinsic: UncheckedExtrinsic, len: u32) -> FeeDetails<Balance> {
			TransactionPayment::query_fee_details(extrinsic, len)
		}

		fn query_weight_to_fee(weight: Weight) -> Balance {
			TransactionPayment::weight_to_fee(weight)
		}

		fn query_length_to_fee(len: u32) -> Balance {
			TransactionPayment::length_to_fee(len)
		}
	}

	impl sp_api::Core<Block> for Runtime {
		fn version() -> RuntimeVersion {
			VERSION
		}

		fn initialize_block(header: &Header) -> ExtrinsicInclusionMode {
			Executive::initialize_block(header)
		}

		fn execute_block(block: <Block as BlockT>::LazyBlock) {
			Executive::execute_block(block);
		}
	}

	impl sp_api::Metadata<Block> for Runtime {
		fn metadata_versions() -> Vec<u32> {
			Runtime::metadata_versions()
		}

		fn metadata_at_version(version: u32) -> Option<OpaqueMetadata> {
			Runtime::metadata_at_version(version)
		}

		// polkadot.js reads this after an upgrade, and would lose the runtime APIs with version 14.
		fn metadata() -> OpaqueMetadata {
			Runtime::metadata_at_version(15).unwrap_or_else(|| OpaqueMetadata::new(Runtime::metadata().encode()))
		}
	}

	impl sp_block_builder::BlockBuilder<Block> for Runtime {
		fn inherent_extrinsics(data: InherentData) -> Vec<UncheckedExtrinsic> {
			data.create_extrinsics()
		}

		fn check_inherents(block: <Block as BlockT>::LazyBlock, data: InherentData) -> CheckInherentsResult {
			data.check_extrinsics(&block)
		}

		fn apply_extrinsic(extrinsic: UncheckedExtrinsic) -> ApplyExtrinsicResult {
			Executive::apply_extrinsic(extrinsic)
		}

		fn finalize_block() -> Header {
			Executive::finalize_block()
		}
	}

	impl sp_transaction_pool::runtime_api::TaggedTransactionQueue<Block> for Runtime {
		fn validate_transaction(
			source: TransactionSource,
			transaction: UncheckedExtrinsic,
			parent: <Block as BlockT>::Hash,
		) -> TransactionValidity {
			validity_of(source, transaction, parent)
		}
	}

	impl sp_genesis_builder::GenesisBuilder<Block> for Runtime {
		fn preset_names() -> Vec<PresetId> {
			presets::names()
		}

		fn get_preset(id: &Option<PresetId>) -> Option<Vec<u8>> {
			genesis_builder_helper::get_preset::<RuntimeGenesisConfig>(id, presets::get)
		}

		fn build_state(json: Vec<u8>) -> sp_genesis_builder::Result {
			genesis_builder_helper::build_state::<RuntimeGenesisConfig>(json)
		}
	}

	impl sp_session::SessionKeys<Block> for Runtime {
		fn generate_session_keys(owner: Vec<u8>, seed: Option<Vec<u8>>) -> sp_session::OpaqueGeneratedSessionKeys {
			SessionKeys::generate(&owner, seed).into()
		}

		fn decode_session_keys(keys: Vec<u8>) -> Option<Vec<(Vec<u8>, KeyTypeId)>> {
			SessionKeys::decode_into_raw_public_keys(&keys)
		}
	}

	impl sp_consensus_aura::AuraApi<Block, AuraId> for Runtime {
		fn authorities() -> Vec<AuraId> {
			pallet_aura::Authorities::<Runtime>::get().into()
		}

		fn slot_duration() -> SlotDuration {
			SlotDuration::from_millis(constants::BLOCK_MILLISECONDS)
		}
	}

	impl grandpa::GrandpaApi<Block> for Runtime {
		fn current_set_id() -> grandpa::SetId {
			pallet_grandpa::CurrentSetId::<Runtime>::get()
		}

		fn grandpa_authorities() -> grandpa::AuthorityList {
			Grandpa::grandpa_authorities()
		}

		fn generate_key_ownership_proof(_set: grandpa::SetId, authority: grandpa::AuthorityId)
			-> Option<grandpa::OpaqueKeyOwnershipProof>
		{
			let proof = Validators::prove((grandpa::KEY_TYPE, authority))?;
			Some(grandpa::OpaqueKeyOwnershipProof::new(proof.encode()))
		}

		fn submit_report_equivocation_unsigned_extrinsic(
			equivocation: grandpa::EquivocationProof<<Block as BlockT>::Hash, BlockNumber>,
			ownership: grandpa::OpaqueKeyOwnershipProof,
		) -> Option<()> {
			Grandpa::submit_unsigned_equivocation_report(equivocation, ownership.decode()?)
		}
	}

	#[cfg(feature = "runtime-benchmarks")]
	impl frame_benchmarking::Benchmark<Block> for Runtime {
		fn benchmark_metadata(extra: bool) -> (Vec<frame_benchmarking::BenchmarkList>, Vec<frame_support::traits::StorageInfo>) {
			benchmarks::list(extra)
		}

		fn dispatch_benchmark(config: frame_benchmarking::BenchmarkConfig) -> Result<Vec<frame_benchmarking::BenchmarkBatch>, alloc::string::String> {
			benchmarks::run(config)
		}
	}

	// Only a build for `moot-node check-upgrade` has this. A panic is how it reports a failure.
	#[cfg(feature = "try-runtime")]
	impl frame_try_runtime::TryRuntime<Block> for Runtime {
		fn on_runtime_upgrade(checks: frame_try_runtime::UpgradeCheckSelect) -> (Weight, Weight) {
			let weight = Executive::try_runtime_upgrade(checks).expect("an upgrade check failed");
			(weight, constants::BLOCK_WEIGHT)
		}

		fn execute_block(
			block: <Block as BlockT>::LazyBlock,
			state_root_check: bool,
			signature_check: bool,
			invariants: frame_try_runtime::TryStateSelect,
		) -> Weight {
			Executive::try_execute_block(block, state_root_check, signature_check, invariants)
				.expect("the block failed")
		}
	}
}

//! The development chain, in memory.

use super::prelude::*;
use codec::Encode;
use frame_support::{genesis_builder_helper::build_state, weights::Weight};
use sp_core::{Pair as _, sr25519::Pair};
use sp_runtime::{
	ApplyExtrinsicResult, DispatchResult,
	generic::{Era, SignedPayload},
	traits::Header as _,
	transaction_validity::{TransactionSource, TransactionValidity},
};

/// Has never held a token, and is no member.
pub const POOR: Key = One;

fn merge(base: &mut serde_json::Value, patch: serde_json::Value) {
	match patch {
		serde_json::Value::Object(fields) => {
			fields.into_iter().for_each(|(key, value)| merge(&mut base[key], value));
		}
		value => *base = value,
	}
}

/// Builds a preset's genesis in the current externalities, and starts block 1.
pub fn start_preset(preset: &str) {
	let mut genesis = serde_json::to_value(RuntimeGenesisConfig::default()).unwrap();
	merge(&mut genesis, serde_json::from_slice(&presets::get(&preset.into()).unwrap()).unwrap());
	build_state::<RuntimeGenesisConfig>(serde_json::to_vec(&genesis).unwrap()).unwrap();
	start_block(1);
}

pub fn check_invariants() {
	Fees::do_try_state().unwrap();
	Governance::do_try_state().unwrap();
	Community::do_try_state().unwrap();
	Forum::do_try_state().unwrap();
	Groups::do_try_state().unwrap();
	Stake::do_try_state().unwrap();
	Slashing::do_try_state().unwrap();
	Validators::do_try_state().unwrap();
	Enactment::do_try_state().unwrap();
}

/// Runs `test` within block 1 of a preset, then checks every pallet's invariants.
pub fn run_preset(preset: &str, test: impl FnOnce()) {
	sp_io::TestExternalities::default().execute_with(|| {
		start_preset(preset);
		let issuance = Balances::total_issuance();
		test();
		check_invariants();
		assert_eq!(Balances::total_issuance(), issuance, "tokens were made or lost");
	});
}

/// Runs `test` on the development chain, with a `Light` category 0 and Alice's thread 0 in it.
pub fn run(test: impl FnOnce()) {
	run_preset(presets::DEV, || {
		ok(Alice, category(None));
		ok(Alice, thread(0));
		test();
	});
}

fn start_block(number: BlockNumber) {
	let header = Header::new(
		number,
		Default::default(),
		Default::default(),
		System::block_hash(0),
		Default::default(),
	);
	Executive::initialize_block(&header);
	let now = u64::from(number) * BLOCK_MILLISECONDS;
	let inherent = UncheckedExtrinsic::new_bare(pallet_timestamp::Call::set { now }.into());
	Executive::apply_extrinsic(inherent).unwrap().unwrap();
}

/// Finishes this block and starts the next. Returns what the finished one weighed.
pub fn next_block() -> Weight {
	let number = Executive::finalize_block().number;
	let weight = System::block_weight().total();
	start_block(number + 1);
	weight
}

pub fn go_to(block: BlockNumber) {
	(System::block_number()..block).for_each(|_| _ = next_block());
}

pub fn signed(key: Key, call: impl Into<RuntimeCall>, tip: Balance) -> UncheckedExtrinsic {
	signed_by(&key.pair(), call, tip)
}

pub fn signed_by(pair: &Pair, call: impl Into<RuntimeCall>, tip: Balance) -> UncheckedExtrinsic {
	let account = AccountId::from(pair.public());
	let extension = tx_extension(Era::Immortal, System::account_nonce(&account), tip);
	let payload = SignedPayload::new(call.into(), extension).unwrap();
	let signature = payload.using_encoded(|bytes| pair.sign(bytes));
	let (call, extension, _) = payload.deconstruct();
	UncheckedExtrinsic::new_signed(call, account.into(), signature.into(), extension)
}

/// What the pool would make of a transaction, for the block after this one.
pub fn validate(transaction: UncheckedExtrinsic) -> TransactionValidity {
	let validate =
		|| apis::validity_of(TransactionSource::External, transaction, System::block_hash(0));
	moot_traits::dry_run(|| Ok(validate())).unwrap()
}

/// Applies a transaction as a block's author does: one that is refused leaves no trace.
pub fn apply(transaction: UncheckedExtrinsic) -> ApplyExtrinsicResult {
	sp_io::storage::start_transaction();
	let result = Executive::apply_extrinsic(transaction);
	if result.is_ok() {
		sp_io::storage::commit_transaction()
	} else {
		sp_io::storage::rollback_transaction()
	}
	result
}

#[track_caller]
pub fn send(key: Key, call: impl Into<RuntimeCall>) -> DispatchResult {
	apply(signed(key, call, 0)).unwrap()
}

#[track_caller]
pub fn ok(key: Key, call: impl Into<RuntimeCall>) {
	send(key, call).unwrap();
}

/// Neither the pool nor a block takes the transaction, for want of a payer.
#[track_caller]
pub fn unpaid(transaction: UncheckedExtrinsic) {
	assert_eq!(validate(transaction.clone()), Err(InvalidTransaction::Payment.into()));
	assert_eq!(apply(transaction), Err(InvalidTransaction::Payment.into()));
}

pub fn balance(who: impl Into<AccountId>) -> Balance {
	Balances::free_balance(who.into())
}

pub fn treasury() -> Balance {
	balance(pallet_slashing::Parameters::<Runtime>::get().treasury)
}

/// What the rewards pool and the treasury hold together. A block's fees reach them at its end.
pub fn collected() -> Balance {
	Stake::rewards_pool() + treasury()
}

pub fn set_key(byte: u8) -> RuntimeCall {
	pallet_community::Call::set_message_key { community: 0, key: [byte; 32], last_sequence: 0 }
		.into()
}

/// A motion of the council or of the arbiters, which needs `threshold` ayes.
pub fn motion<Body: 'static>(
	threshold: u32,
	call: impl Into<RuntimeCall>,
) -> pallet_collective::Call<Runtime, Body>
where
	Runtime: pallet_collective::Config<Body, Proposal = RuntimeCall>,
{
	pallet_collective::Call::propose {
		threshold,
		proposal: Box::new(call.into()),
		length_bound: 9_999,
	}
}

/// Has Alice, who is the whole council, make a call as Root.
#[track_caller]
pub fn as_root(call: impl Into<RuntimeCall>) {
	let call = Box::new(call.into());
	ok(Alice, RuntimeCall::Council(motion(1, pallet_enactment::Call::enact_now { call })));
	council_result().unwrap();
}

/// The result of the motion that the council carried last.
pub fn council_result() -> DispatchResult {
	let result = System::events().into_iter().rev().find_map(|record| match record.event {
		RuntimeEvent::Council(pallet_collective::Event::Executed { result, .. }) => Some(result),
		_ => None,
	});
	result.unwrap()
}

pub fn category(parent: Option<u64>) -> RuntimeCall {
	let (title, description, custody) =
		("Talk".into(), "Anything".into(), pallet_forum::Custody::Light);
	pallet_forum::Call::create_category { community: 0, parent, title, description, custody }.into()
}

pub fn thread(category: u64) -> RuntimeCall {
	pallet_forum::Call::create_thread {
		category,
		title: "Hello".into(),
		text: "First".into(),
		poll: None,
	}
	.into()
}

pub fn reply(thread: u64, editable: bool) -> RuntimeCall {
	pallet_forum::Call::add_post { thread, text: vec![b'x'; 1_000], editable, reply_to: None }
		.into()
}

pub fn decide(decision: Decision<AccountId>) -> RuntimeCall {
	pallet_community::Call::decide { community: 0, decision }.into()
}

pub fn admit(account: impl Into<AccountId>, handle: &str) -> RuntimeCall {
	decide(Decision::Admit { account: account.into(), handle: handle.into(), power: 1, key: None })
}

pub fn ban(key: Key) -> RuntimeCall {
	decide(Decision::Ban { account: key.into(), reason: "Spam".into() })
}

pub fn fund(amount: Balance) -> RuntimeCall {
	pallet_community::Call::fund { community: 0, amount }.into()
}

pub fn open(motion: pallet_governance::MotionOf<Runtime>) -> RuntimeCall {
	pallet_governance::Call::open { community: 0, motion, rationale: "Why".into() }.into()
}

pub fn open_rules() -> RuntimeCall {
	open(Motion::SetRules("Be kind".into()))
}

pub fn vote(ballot: u64, vote: Vote) -> RuntimeCall {
	pallet_governance::Call::vote { ballot, vote }.into()
}

/// Admits [`POOR`], and waits until they have power.
pub fn enfranchise_the_poor() {
	ok(Bob, admit(POOR, "poor"));
	go_to(System::block_number() + 20);
}

pub fn quote(key: Key, call: &RuntimeCall) -> pallet_fees::api::Quote<Balance> {
	Fees::quote(&key.into(), call, apis::fee_of(call))
}

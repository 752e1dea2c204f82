//! Short ways to act and to look. All of it is in community 0.

use super::prelude::*;
use frame_support::{storage::with_storage_layer, traits::fungible::InspectHold};
use moot_testing::{dispatch, weighed};
use moot_traits::{Class, Removal, Snapshot};

/// Sends a call. A success must weigh at least what it touched.
#[track_caller]
pub fn send(who: u128, call: Call<Test>) -> DispatchResult {
	dispatch(RuntimeOrigin::signed(who), RuntimeCall::Registry(call))
}

/// Runs each block's due work up to `block`. It must weigh what it touched, within the budget.
pub fn go_to(block: u64) {
	for next in System::block_number() + 1..=block {
		System::set_block_number(next);
		weighed(|| {
			let weight = Registry::on_initialize(next);
			assert!(weight.all_lte(Budget::get()));
			Ok(weight)
		})
		.unwrap();
	}
}

pub fn decide(who: u128, decision: Decision<u128>) -> DispatchResult {
	send(who, Call::decide { community: 0, decision })
}

/// Has the first officer of the decision's office decide.
#[track_caller]
pub fn take(decision: Decision<u128>) {
	let officer = Registry::sitting(0, decision.office())[0].account;
	assert_ok!(decide(officer, decision));
}

pub fn admit(account: u128, power: Power) -> Decision<u128> {
	Decision::Admit { account, handle: format!("member-{account}").into(), power, key: None }
}

pub fn grant(account: u128, power: Power) -> Decision<u128> {
	Decision::Grant { account, power }
}

pub fn expel(account: u128) -> Decision<u128> {
	Decision::Expel { account }
}

pub fn ban(account: u128) -> Decision<u128> {
	Decision::Ban { account, reason: "spam".into() }
}

pub fn unban(account: u128) -> Decision<u128> {
	Decision::Unban { account }
}

pub fn join(who: u128, handle: &str) -> DispatchResult {
	send(who, Call::join { community: 0, handle: handle.into(), key: None })
}

pub fn leave(who: u128) -> DispatchResult {
	send(who, Call::leave { community: 0 })
}

pub fn resign(who: u128, office: Office) -> DispatchResult {
	send(who, Call::resign { community: 0, office })
}

pub fn fund(amount: u64) -> DispatchResult {
	send(OUTSIDER, Call::fund { community: 0, amount })
}

/// Does what a ballot does with a motion that has passed.
pub fn enact(motion: impl FnOnce() -> DispatchResult) -> DispatchResult {
	weighed(|| with_storage_layer(motion).map(|()| Registry::max_weight(4)))
}

/// Has a ballot decide.
pub fn resolve(decision: Decision<u128>) -> DispatchResult {
	enact(|| <Registry as Executive<_, _, _>>::decide(0, &BEN, &decision))
}

pub fn elect(office: Office, who: u128) -> DispatchResult {
	enact(|| Registry::elect(0, office, &who))
}

pub fn set_power(who: u128, power: Power) -> DispatchResult {
	enact(|| Registry::set_power(0, &who, power))
}

pub fn amend(change: impl FnOnce(&mut ParamsOf<Test>)) -> DispatchResult {
	let mut params = Registry::params(0).unwrap();
	change(&mut params);
	enact(|| Registry::set_params(0, &params))
}

pub fn snapshot() -> Snapshot<u64> {
	Registry::snapshot(0, Class::Offices).unwrap()
}

/// An open ballot on a removal.
#[derive(Debug)]
pub struct Ballot<'a>(Removal<'a, u128>, u64);

impl<'a> Ballot<'a> {
	pub fn open(removal: Removal<'a, u128>) -> Result<Self, DispatchError> {
		with_storage_layer(|| {
			let snapshot = snapshot();
			enact(|| Registry::open_removal(0, &removal, &snapshot))?;
			Ok(Self(removal, snapshot.id))
		})
	}

	pub fn fail(&self) {
		Registry::close_removal(0, &self.0, self.1);
	}

	pub fn pass(&self) -> DispatchResult {
		self.fail();
		enact(|| Registry::remove(0, &self.0))
	}
}

pub fn recall<'a>(
	office: Office,
	accounts: &'a [u128],
	successors: &'a [u128],
) -> Result<Ballot<'a>, DispatchError> {
	Ballot::open(Removal { office, accounts, for_cause: true, successors })
}

pub fn dismissal<'a>(
	office: Office,
	accounts: &'a [u128],
	successors: &'a [u128],
) -> Result<Ballot<'a>, DispatchError> {
	Ballot::open(Removal { office, accounts, for_cause: false, successors })
}

/// Recalls the first officer of `office` at once, and seats `ANN`.
pub fn replace_for_cause(office: Office) {
	let officer = [Registry::sitting(0, office)[0].account];
	assert_ok!(recall(office, &officer, &[ANN]).unwrap().pass());
}

pub fn view(who: u128) -> api::MemberView<u128, u64, u64> {
	Registry::member_view(0, who).unwrap()
}

pub fn power(who: u128) -> Power {
	Registry::power(0, &who)
}

pub fn status(who: u128) -> Option<ChangeStatus<u64>> {
	view(who).change.map(|change| change.status)
}

pub fn standing(who: u128) -> Standing {
	<Registry as moot_traits::Members<_>>::standing(0, &who)
}

pub fn officers(office: Office) -> Vec<u128> {
	Registry::sitting(0, office).into_iter().map(|term| term.account).collect()
}

pub fn held(who: u128) -> u64 {
	Balances::total_balance_on_hold(&who)
}

/// The power of `who` stays as it is until `block`, and is `new` from then.
#[track_caller]
pub fn assert_matures(who: u128, block: u64, new: Power) {
	let old = power(who);
	go_to(block - 1);
	assert_eq!(power(who), old, "too early");
	go_to(block);
	assert_eq!((power(who), status(who)), (new, None));
}

/// The power of `who` stays as it is for long after any deadline.
#[track_caller]
pub fn assert_never_matures(who: u128) {
	let old = power(who);
	go_to(System::block_number() + 3 * D);
	assert_eq!(power(who), old);
}

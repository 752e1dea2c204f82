//! What a community can resolve, and how each motion is checked and enacted.

use crate::*;
use moot_traits::{
	Class, Office, Removal, Work,
	text::{self, length},
};

/// Something that a community can resolve.
#[derive(Clone, Debug, Decode, DecodeWithMemTracking, Encode, Eq, PartialEq, TypeInfo)]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Motion<AccountId, Balance, Params, Decision> {
	/// Seats `account` in a vacant seat of `office`, or in place of the lead.
	#[codec(index = 0)]
	Elect { office: Office, account: AccountId },
	/// Removes `accounts` from `office` and seats `successors`. A removal `for_cause` is a recall:
	/// it ends all their terms, and holds and then suspends the changes that they approved.
	#[codec(index = 1)]
	Remove { office: Office, accounts: Vec<AccountId>, for_cause: bool, successors: Vec<AccountId> },
	/// Replaces the written rules with this text.
	#[codec(index = 2)]
	SetRules(Vec<u8>),
	/// Replaces the parameters.
	#[codec(index = 3)]
	SetParams(Params),
	/// Gives the member `account` this `power` at once.
	#[codec(index = 4)]
	SetPower { account: AccountId, power: Power },
	/// Pays `amount` from the pot `to` an account.
	#[codec(index = 5)]
	Spend { to: AccountId, amount: Balance },
	/// Takes an officer's decision, with the same delay.
	#[codec(index = 6)]
	Decide(Decision),
}

type AccountOf<T> = <T as frame_system::Config>::AccountId;
type BalanceOf<T> = <T as Config>::Balance;
type ExecutiveOf<T> = <T as Config>::Executive;

/// A runtime's [`Motion`].
pub type MotionOf<T> = Motion<
	AccountOf<T>,
	BalanceOf<T>,
	<ExecutiveOf<T> as Executive<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>>::Params,
	<ExecutiveOf<T> as Executive<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>>::Decision,
>;

impl<AccountId, Balance, Params, Decision> Motion<AccountId, Balance, Params, Decision> {
	/// The class whose threshold the motion needs.
	pub fn class(&self) -> Class {
		match self {
			Self::Elect { .. } | Self::Remove { .. } => Class::Offices,
			Self::SetRules(_) => Class::Rules,
			Self::SetParams(_) | Self::SetPower { .. } | Self::Spend { .. } | Self::Decide(_) => {
				Class::Parameters
			}
		}
	}

	/// How many accounts a removal names. Any other motion counts as one.
	pub fn accounts(&self) -> u32 {
		self.removal().map_or(1, |removal| {
			length(removal.accounts).saturating_add(length(removal.successors))
		})
	}

	/// Whether this is a removal for cause.
	pub fn is_recall(&self) -> bool {
		matches!(self, Self::Remove { for_cause: true, .. })
	}

	pub(crate) fn removal(&self) -> Option<Removal<'_, AccountId>> {
		let Self::Remove { office, accounts, for_cause, successors } = self else { return None };
		Some(Removal { office: *office, accounts, for_cause: *for_cause, successors })
	}
}

impl<T: Config> Pallet<T> {
	/// What the executive does for `motion`, and the pallet's `own` part for a motion of its size.
	pub(crate) fn motion_weight(motion: &MotionOf<T>, own: fn(u32) -> Weight) -> Weight {
		let own = own(motion.encoded_size().try_into().unwrap_or(u32::MAX));
		let work = match motion {
			Motion::SetRules(_) => return own,
			Motion::Elect { .. } => Work::Elect,
			Motion::Remove { accounts, successors, .. } => {
				Work::Remove { accounts: length(accounts), successors: length(successors) }
			}
			Motion::SetParams(_) => Work::SetParams,
			Motion::SetPower { .. } => Work::SetPower,
			Motion::Spend { .. } => Work::Spend,
			Motion::Decide(decision) => Work::Decide(decision),
		};
		own.saturating_add(T::Executive::weight(work))
	}

	/// Refuses a motion that could not take effect now. A recall starts its hold here.
	pub(crate) fn admit_motion(ballot: &BallotOf<T>, motion: &MotionOf<T>) -> DispatchResult {
		let limits = T::Limits::get();
		ensure!(motion.accounts() <= limits.accounts, Error::<T>::TooManyAccounts);
		if let Motion::SetRules(rules) = motion {
			text::check(rules, limits.rules).map_err(|fault| {
				fault.pick(Error::<T>::InvalidUtf8, Error::RulesBlank, Error::RulesTooLong)
			})?;
		}
		match motion.removal() {
			Some(removal) => {
				T::Executive::open_removal(ballot.community, &removal, &ballot.snapshot)
			}
			None => moot_traits::dry_run(|| Self::enact(ballot, motion)),
		}
	}

	pub(crate) fn enact(ballot: &BallotOf<T>, motion: &MotionOf<T>) -> DispatchResult {
		let community = ballot.community;
		match motion {
			Motion::Elect { office, account } => T::Executive::elect(community, *office, account),
			Motion::Remove { office, accounts, for_cause, successors } => {
				let removal =
					Removal { office: *office, accounts, for_cause: *for_cause, successors };
				T::Executive::remove(community, &removal)
			}
			Motion::SetRules(text) => Self::set_rules(community, text),
			Motion::SetParams(params) => T::Executive::set_params(community, params),
			Motion::SetPower { account, power } => {
				T::Executive::set_power(community, account, *power)
			}
			Motion::Spend { to, amount } => T::Executive::spend(community, to, *amount),
			Motion::Decide(decision) => T::Executive::decide(community, &ballot.proposer, decision),
		}
	}

	fn set_rules(community: CommunityId, text: &[u8]) -> DispatchResult {
		let version = Rules::<T>::get(community).map_or(0, |rules| rules.version).saturating_add(1);
		let stored = text.to_vec().try_into().map_err(|_| Error::<T>::RulesTooLong)?;
		Rules::<T>::insert(community, WrittenRules { version, text: stored });
		Self::deposit_event(Event::RulesSet { community, version, text: text.to_vec() });
		Ok(())
	}
}

//! What a community chooses for itself, and the checks on that choice.

use crate::*;
use moot_traits::{Class, Percentage, Threshold};
use serde::{Deserialize, Serialize};

/// A runtime's [`Params`].
pub type ParamsOf<T> = Params<BalanceOf<T>, BlockNumberFor<T>>;

/// A community's parameters. Changing them moves no deadline that is already set.
#[frame_support::stored(no_skip_type_params)]
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Params<Balance, BlockNumber> {
	/// The blocks for which a ballot is open, and an officer's approval counts.
	pub voting_period: BlockNumber,
	/// The blocks for which a change waits. It is above the voting period.
	pub delay_period: BlockNumber,
	/// Whether people may join by themselves.
	pub enrolment: Enrolment,
	/// The power that admittors may give.
	pub new_member_power: NewMemberPower,
	/// The office of admittor.
	pub admittors: OfficeParams<BlockNumber>,
	/// The office of enforcer.
	pub enforcers: OfficeParams<BlockNumber>,
	/// What each class of motion needs.
	pub thresholds: Thresholds,
	/// What the pot spends on members.
	pub sponsorship: Sponsorship<Balance>,
}

/// How people become members.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
pub enum Enrolment {
	/// Only by admission.
	Gated,
	/// Also by joining, which gives speech and no power.
	Open,
}

/// The power that admittors may give.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
pub enum NewMemberPower {
	/// Exactly this.
	Fixed(Power),
	/// At most this.
	UpTo(Power),
}

impl NewMemberPower {
	pub(crate) fn allows(self, power: Power) -> bool {
		match self {
			Self::Fixed(fixed) => power == fixed,
			Self::UpTo(most) => power <= most,
		}
	}
}

/// How an office is made up, and how it decides.
#[frame_support::stored(no_skip_type_params)]
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct OfficeParams<BlockNumber> {
	/// How many may sit. With 0 the community has no such office.
	pub seats: u32,
	/// How many must approve a decision.
	pub rule: Rule,
	/// The blocks for which a term runs, if there is a limit.
	pub term: Option<BlockNumber>,
}

/// How many officers must approve a decision.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
pub enum Rule {
	/// Any one.
	One,
	/// This many, however many seats are vacant.
	AtLeast(u32),
	/// More than half of those who sit.
	Majority,
	/// All who sit.
	All,
}

impl Rule {
	/// The approvals needed while `sitting` officers sit.
	pub fn needed(self, sitting: u32) -> u32 {
		match self {
			Self::One => 1,
			Self::AtLeast(count) => count,
			Self::Majority => sitting.div_euclid(2).saturating_add(1),
			Self::All => sitting.max(1),
		}
	}
}

/// What each class of motion needs.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Thresholds {
	/// For elections and removals.
	pub offices: Threshold,
	/// For the written rules.
	pub rules: Threshold,
	/// For parameters, power, spending and decisions.
	pub parameters: Threshold,
}

impl Thresholds {
	pub(crate) fn of(&self, class: Class) -> Threshold {
		match class {
			Class::Offices => self.offices,
			Class::Rules => self.rules,
			Class::Parameters => self.parameters,
		}
	}
}

/// What the pot spends on members' forum fees and deposits in a day.
#[frame_support::stored(no_skip_type_params)]
#[derive(Default, Deserialize, Serialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Sponsorship<Balance> {
	/// On one member.
	pub per_account: Balance,
	/// On all members together.
	pub daily_total: Balance,
	/// The share of the daily total that members without power may use.
	pub powerless_share: Percentage,
}

impl<Balance, BlockNumber> Params<Balance, BlockNumber> {
	/// The parameters of `office`. The lead has none: it is one seat with no term limit.
	pub(crate) fn office(&self, office: Office) -> Option<&OfficeParams<BlockNumber>> {
		match office {
			Office::Admittor => Some(&self.admittors),
			Office::Enforcer => Some(&self.enforcers),
			Office::Lead => None,
		}
	}
}

impl<T: Config> Pallet<T> {
	pub(crate) fn params(community: CommunityId) -> Result<ParamsOf<T>, Error<T>> {
		Parameters::<T>::get(community).ok_or(Error::CommunityNotFound)
	}

	pub(crate) fn check_params(params: &ParamsOf<T>) -> Result<(), Error<T>> {
		let limits = T::Limits::get();
		ensure!(!params.voting_period.is_zero(), Error::VotingPeriodZero);
		ensure!(params.delay_period > params.voting_period, Error::DelayNotAboveVotingPeriod);
		ensure!(params.delay_period <= limits.delay_period, Error::DelayTooLong);
		for office in [&params.admittors, &params.enforcers] {
			ensure!(office.seats <= limits.seats, Error::TooManySeats);
			if let Rule::AtLeast(count) = office.rule {
				ensure!((1..=office.seats).contains(&count), Error::RuleOutOfRange);
			}
			ensure!(office.term.is_none_or(|term| !term.is_zero()), Error::TermZero);
		}
		let Thresholds { offices, rules, parameters } = params.thresholds;
		ensure!(
			[offices, rules, parameters].iter().all(Threshold::is_valid),
			Error::ShareOutOfRange
		);
		ensure!(params.sponsorship.powerless_share <= 100, Error::ShareOutOfRange);
		Ok(())
	}

	pub(crate) fn do_set_params(community: CommunityId, params: &ParamsOf<T>) -> DispatchResult {
		Self::params(community)?;
		Self::check_params(params)?;
		let fits = |office, seats| length(&Self::sitting(community, office)) <= seats;
		ensure!(
			fits(Office::Admittor, params.admittors.seats)
				&& fits(Office::Enforcer, params.enforcers.seats),
			Error::<T>::SeatsOccupied
		);
		Parameters::<T>::insert(community, params);
		Self::deposit_event(Event::ParamsSet { community, params: params.clone() });
		Ok(())
	}
}

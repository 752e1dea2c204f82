//! The state in which a community's calls and tasks cost most.

use crate::*;
use alloc::{format, vec};
use frame_benchmarking::account;
use moot_traits::{
	Class, Electorate, Threshold,
	benchmarking::{endow, text},
};

pub(super) type Outcome<Value> = Result<Value, DispatchError>;

type People<T> = Vec<AccountOf<T>>;

pub(super) const KEY: MessageKey = [1; 32];

pub(super) fn seats<T: Config>() -> u32 {
	T::Limits::get().seats
}

pub(super) fn person<T: Config>(index: u32) -> T::AccountId {
	account("person", index, 0)
}

pub(super) fn people<T: Config>(indices: core::ops::Range<u32>) -> Vec<T::AccountId> {
	indices.map(person::<T>).collect()
}

pub(super) fn handle(index: u32) -> Vec<u8> {
	format!("{index:0width$}", width = bounds::HANDLE as usize).into()
}

pub(super) fn founders<T: Config>(count: u32) -> Vec<Founder<T::AccountId>> {
	(0..count)
		.map(|index| Founder { account: person::<T>(index), handle: handle(index), power: 1 })
		.collect()
}

/// The first people in both offices, and the first of all as lead.
pub(super) fn officers<T: Config>(each: u32) -> Vec<(Office, T::AccountId)> {
	let both = |who: T::AccountId| [(Office::Admittor, who.clone()), (Office::Enforcer, who)];
	let seated = people::<T>(0..each).into_iter().flat_map(both);
	[(Office::Lead, person::<T>(0))].into_iter().chain(seated).collect()
}

/// Terms end after everything else, so that any other task moves the community's turn.
pub(super) fn params<T: Config>() -> ParamsOf<T> {
	let office = OfficeParams { seats: seats::<T>(), rule: Rule::All, term: Some(99u32.into()) };
	let half = Threshold { quorum: 50, approval: 50 };
	Params {
		voting_period: 2u32.into(),
		delay_period: 3u32.into(),
		enrolment: Enrolment::Open,
		new_member_power: NewMemberPower::UpTo(9),
		admittors: office.clone(),
		enforcers: office,
		thresholds: Thresholds { offices: half, rules: half, parameters: half },
		sponsorship: Sponsorship::default(),
	}
}

/// A community with an open ballot. It has twice as many members as seats, all with power.
pub(super) struct Scene<T: Config> {
	pub id: CommunityId,
	/// The lead, who has tokens and holds both other offices.
	pub officer: T::AccountId,
	/// A member who holds no office.
	pub member: T::AccountId,
}

impl<T: Config> Scene<T> {
	/// With every seat taken.
	pub fn new() -> Outcome<Self> {
		Self::with_officers(seats::<T>())
	}

	pub fn with_officers(each: u32) -> Outcome<Self> {
		let (id, founder) = (NextCommunity::<T>::get(), account("founder", 0, 0));
		let (officer, member) = (person::<T>(0), person::<T>(seats::<T>()));
		endow::<_, T::Currency>(&founder)?;
		endow::<_, T::Currency>(&officer)?;
		let members = founders::<T>(2 * seats::<T>());
		Pallet::<T>::do_found(founder, text(1), params::<T>(), members, officers::<T>(each))?;
		Pallet::<T>::snapshot(id, Class::Offices);
		Ok(Self { id, officer, member })
	}

	/// With `accounts` officers to recall, and `successors` for them.
	pub fn for_recall(accounts: u32, successors: u32) -> Outcome<(Self, People<T>, People<T>)> {
		let scene = Self::with_officers(accounts)?;
		scene.stagger_terms();
		Ok((scene, people::<T>(0..accounts), people::<T>(seats::<T>()..seats::<T>() + successors)))
	}

	/// Has the terms end in the order of their officers, so that each who goes moves a task.
	pub fn stagger_terms(&self) {
		for office in [Office::Admittor, Office::Enforcer] {
			Terms::<T>::mutate(self.id, office, |terms| {
				for (later, term) in (0u32..).zip(terms) {
					term.ends = term.ends.map(|ends| ends + later.into());
				}
			});
		}
	}

	/// Opens a recall against each of the first `count` former officers.
	pub fn recall_former(&self, count: u32, opened: BlockNumberFor<T>) {
		for who in (0..count).map(|index| account::<T::AccountId>("former", index, 0)) {
			Recalls::<T>::insert(
				(self.id, &who),
				Ordered::new(0u32),
				Recall { opened, ends: opened },
			);
			Officers::<T>::mutate(self.id, who, |officer| officer.open_recalls += 1);
		}
	}

	pub fn edit(&self, who: &T::AccountId, edit: impl FnOnce(&mut MemberOf<T>)) {
		Members::<T>::mutate(self.id, who, |member| member.as_mut().map(edit));
	}

	/// Gives `who` a change that is tied to this many former officers, and all the checkpoints that
	/// they can have. Those who outnumber one office have restarted it, so it must be an admission.
	pub fn burden(&self, who: &T::AccountId, kind: ChangeKind, ties: u32) {
		let officers: Vec<_> = (0..ties).map(|index| account("former", index, 0)).collect();
		let (approvers, restarters) = officers.split_at(ties.min(bounds::SEATS) as usize);
		let later = Pallet::<T>::now() + 50u32.into();
		Pallet::<T>::schedule_change(self.id, who, kind, 5, later, approvers);
		let restarters = Pallet::<T>::tie_officers(self.id, Office::Enforcer, restarters);
		Restarts::<T>::insert(self.id, who, restarters);
		let checkpoint = Checkpoint { before: 0, power: 1, expires: later };
		Checkpoints::<T>::insert(
			self.id,
			who,
			BoundedVec::truncate_from(vec![checkpoint; bounds::CHECKPOINTS as usize]),
		);
	}

	/// Burdens the plain member with a change that has all the ties that it can, and that the last
	/// officer's recall suspends.
	pub fn suspend(&self, kind: ChangeKind) {
		let ties = if kind == ChangeKind::Admission { bounds::TIES } else { bounds::SEATS };
		self.burden(&self.member, kind, ties);
		let last: T::AccountId = account("former", ties - 1, 0);
		Officers::<T>::mutate(self.id, last, |officer| officer.recalls += 1);
	}

	/// Stores the approvals of `decision` by the last `count` officers, and returns its hash.
	pub fn approve(
		&self,
		decision: &DecisionOf<T>,
		count: u32,
		expires: BlockNumberFor<T>,
	) -> DecisionHash {
		let terms = Pallet::<T>::sitting(self.id, decision.office()).into_iter().rev();
		let approvals = terms.take(count as usize).map(|term| Approval {
			account: term.account,
			term: term.id,
			expires,
		});
		let hash = decision.using_encoded(sp_io::hashing::blake2_256);
		Pallet::<T>::store_approvals(self.id, hash, PerSeat::truncate_from(approvals.collect()));
		hash
	}

	/// The decision that takes longest to hash.
	pub fn ban(&self) -> DecisionOf<T> {
		Decision::Ban { account: self.member.clone(), reason: text(T::Limits::get().reason) }
	}

	pub fn take(&self, decision: &DecisionOf<T>, approvers: &[T::AccountId]) -> DispatchResult {
		Pallet::<T>::take_decision(self.id, decision, &self.officer, approvers)
	}

	pub fn change(&self) -> Option<(ChangeKind, u32)> {
		Changes::<T>::get(self.id, &self.member)
			.map(|change| (change.kind, length(&change.approvers)))
	}

	/// Finds the first task in the queue and runs it, as a turn does.
	pub fn run_task(&self) {
		if let Some((block, task)) = Pallet::<T>::next_task(self.id, &None) {
			Pallet::<T>::run(self.id, block, task, &mut None);
		}
	}
}

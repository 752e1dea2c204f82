//! What always holds of the communities' state.

use crate::*;
use alloc::collections::BTreeMap;
use moot_traits::{holds, names::Folded};
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	/// Checks, by reading all of the pallet's state, that:
	///
	/// - a community's delay is above its voting period, its counters are exact, and its total power
	///   is the sum of its members' and above zero;
	/// - names and handles lead back to their owners;
	/// - only present, established members have power;
	/// - each change suits its member's standing, and is in the queue unless stopped or suspended;
	/// - each restart belongs to a pending admission, and each mandate to a membership or a ban;
	/// - only present members hold office, within the seats, and officers' counters are exact;
	/// - the queues hold exactly the work that is owed, and each has a turn in time for it;
	/// - what each account has on hold is the sum of the deposits that it paid.
	pub fn do_try_state() -> DispatchResult {
		for (id, community) in Communities::<T>::iter() {
			Self::check_members(id, &community)?;
			Self::check_changes(id)?;
			Self::check_mandates(id)?;
			Self::check_officers(id)?;
			Self::check_queue(id)?;
		}
		ensure!(Turns::<T>::iter().count() == TurnOf::<T>::iter().count(), "a turn has no owner");
		Self::check_holds()
	}

	fn check_members(id: CommunityId, community: &CommunityOf<T>) -> DispatchResult {
		let params = Self::params(id)?;
		ensure!(params.delay_period > params.voting_period, "the delay is not above a ballot");
		let named = Self::name_key(&community.name).and_then(Names::<T>::get);
		ensure!(named == Some(id), "a name does not lead to its community");
		let folded = Self::name_key(&community.name).and_then(|key| Folded::index_of(&key));
		ensure!(
			NameBackfill::<T>::exists() || folded.is_none_or(FoldedNames::<T>::contains_key),
			"a name's folded form is not reserved"
		);

		let (mut records, mut present, mut total) = (0usize, 0u32, 0 as TotalPower);
		for (who, member) in Members::<T>::iter_prefix(id) {
			ensure!(
				Handles::<T>::get(id, &member.handle) == Some(who.clone()),
				"a handle is astray"
			);
			ensure!(
				frame_system::Pallet::<T>::sufficients(&who) > 0,
				"a member's nonce can be lost"
			);
			ensure!(member.departed == member.deposit.amount.is_zero(), "a membership is unpaid");
			let votes = !member.departed && Self::is_established(id, &who, &member);
			ensure!(votes || member.power == 0, "a new or departed member has power");
			ensure!(
				member.power == 0 || member.former_power == 0,
				"power was lost and is still there"
			);
			records.saturating_inc();
			present.saturating_accrue((!member.departed).into());
			total.saturating_accrue(member.power.into());
		}
		ensure!(records == Handles::<T>::iter_key_prefix(id).count(), "a handle has no member");
		ensure!(present == community.members, "members are miscounted");
		ensure!(total > 0 && total == Rolls::<T>::get(id).total_power, "the total power is wrong");
		let free = BannedContent::<T>::iter_prefix_values(id).filter(|ban| ban.deposit.is_none());
		ensure!(
			free.count() == community.free_content_bans as usize,
			"content bans are miscounted"
		);
		Ok(())
	}

	fn check_changes(id: CommunityId) -> DispatchResult {
		for (who, change) in Changes::<T>::iter_prefix(id) {
			let member = Self::member(id, &who)?;
			let banned = member.banned.is_some();
			let suits = match change.kind {
				ChangeKind::Admission => {
					member.power == 0 && (!banned || change.deadline.is_none())
				}
				ChangeKind::Grant => !banned && change.power > member.power,
				ChangeKind::Loss => banned && member.power > 0 && change.power == 0,
				ChangeKind::Restoration => !banned && change.power == member.former_power,
			};
			ensure!(suits, "a change does not suit its member");
			let in_order = match Self::status(id, &who, &change) {
				ChangeStatus::Suspended => true,
				ChangeStatus::Stopped => banned && change.queued.is_none(),
				ChangeStatus::Waiting | ChangeStatus::Held { .. } => {
					change.queued >= change.deadline
				}
			};
			ensure!(in_order, "a change would be applied early, or never");
		}
		let is_admitting =
			|who| Changes::<T>::get(id, who).is_some_and(|it| it.kind == ChangeKind::Admission);
		ensure!(Restarts::<T>::iter_key_prefix(id).all(is_admitting), "a restart has no admission");
		Ok(())
	}

	fn check_mandates(id: CommunityId) -> DispatchResult {
		for mandate in Mandates::<T>::iter_key_prefix(id) {
			let is_in_force = match mandate {
				Mandate::Admission(who) => Self::member(id, &who).is_ok(),
				Mandate::Ban(who) => Self::record(id, &who)?.banned.is_some(),
				Mandate::ContentBan(content) => BannedContent::<T>::contains_key(id, content),
			};
			ensure!(is_in_force, "a mandate has outlasted what the ballot decided");
		}
		Ok(())
	}

	fn check_officers(id: CommunityId) -> DispatchResult {
		let params = Self::params(id)?;
		for office in [Office::Admittor, Office::Enforcer] {
			let sitting = Self::sitting(id, office);
			let seats = params.office(office).map_or(0, |office| office.seats);
			ensure!(length(&sitting) <= seats, "an office has more officers than seats");
			for term in sitting {
				Self::member(id, &term.account)?;
				ensure!(Officers::<T>::contains_key(id, &term.account), "an officer has no record");
			}
		}

		let officers: BTreeMap<_, _> = Officers::<T>::iter_prefix(id).collect();
		let mut counted: BTreeMap<_, _> = officers
			.iter()
			.map(|(who, officer)| {
				let open_recalls = Recalls::<T>::iter_key_prefix((id, who))
					.fold(0u32, |count, _| count.saturating_add(1));
				(
					who.clone(),
					Officer { recalls: officer.recalls, open_recalls, ..Default::default() },
				)
			})
			.collect();
		for (who, change) in Changes::<T>::iter_prefix(id) {
			for tie in Self::ties(id, &who, &change) {
				let officer = counted.entry(tie.officer).or_default();
				if officer.recalls == tie.recalls {
					officer.changes_mut(tie.office).saturating_inc();
				}
			}
		}
		for approval in Approvals::<T>::iter_prefix_values(id).flatten() {
			counted.entry(approval.account).or_default().approvals.saturating_inc();
		}
		ensure!(counted == officers, "an officer's counters are wrong");
		Ok(())
	}

	fn check_queue(id: CommunityId) -> DispatchResult {
		let changes =
			Changes::<T>::iter_prefix(id).map(|(who, change)| (change.queued, Task::Mature(who)));
		let terms = Terms::<T>::iter_prefix(id).map(|(office, terms)| {
			(terms.iter().filter_map(|term| term.ends).min(), Task::EndTerms(office))
		});
		let approvals = Approvals::<T>::iter_prefix(id).map(|(hash, approvals)| {
			(approvals.iter().map(|approval| approval.expires).min(), Task::ExpireApprovals(hash))
		});
		let mut owed = 0usize;
		for (block, task) in changes.chain(terms).chain(approvals) {
			if let Some(block) = block {
				ensure!(
					Queues::<T>::contains_key((id, Ordered::new(block), task)),
					"a task is lost"
				);
				owed.saturating_inc();
			}
		}
		ensure!(Queues::<T>::iter_key_prefix((id,)).count() == owed, "a task is not owed");

		let turn = TurnOf::<T>::get(id);
		ensure!(turn.is_none_or(|turn| Turns::<T>::get(turn) == Some(id)), "a turn is astray");
		if let Some((first, _)) = Queues::<T>::iter_key_prefix((id,)).next() {
			let latest = first.max(Ordered::new(Self::now()));
			ensure!(turn.is_some_and(|turn| turn.block <= latest), "a queue has no turn in time");
		}
		Ok(())
	}

	fn check_holds() -> DispatchResult {
		let deposits = Communities::<T>::iter_values()
			.map(|community| community.deposit)
			.chain(
				Members::<T>::iter_values()
					.flat_map(|member| [member.deposit, member.identity_deposit]),
			)
			.chain(BannedContent::<T>::iter_values().filter_map(|ban| ban.deposit))
			.map(|deposit| (deposit.payer, deposit.amount));
		let accounts = frame_system::Account::<T>::iter_keys();
		ensure!(
			holds::match_deposits::<_, T::Currency>(&Self::reason(), accounts, deposits),
			"holds differ from deposits"
		);
		Ok(())
	}
}

//! Each community's queue of due work, and the turns that the communities take.

use crate::*;
use frame_support::weights::WeightMeter;

/// The most tasks that a community runs before the next one has its turn.
pub(crate) const TASKS_PER_TURN: u32 = 16;

impl<T: Config> Pallet<T> {
	/// Moves `task` from the block `old` to the block `new`. `None` is outside the queue.
	pub(crate) fn requeue(
		community: CommunityId,
		task: Task<T::AccountId>,
		old: Option<BlockNumberFor<T>>,
		new: Option<BlockNumberFor<T>>,
	) {
		if let Some(old) = old {
			// A turn that is left with nothing to do costs one look at the queue.
			Queues::<T>::remove((community, Ordered::new(old), &task));
		}
		if let Some(block) = new.map(Ordered::new) {
			Queues::<T>::insert((community, block, &task), ());
			if TurnOf::<T>::get(community).is_none_or(|turn| block < turn.block) {
				Self::set_turn(community, Some(block));
			}
		}
	}

	/// Puts the community behind all others that wait for `block`, or takes it out of line.
	fn set_turn(community: CommunityId, block: Option<Ordered>) {
		if let Some(old) = TurnOf::<T>::take(community) {
			Turns::<T>::remove(old);
		}
		if let Some(block) = block {
			let ticket = NextTicket::<T>::get();
			// Tickets only break ties, and 2^64 of them outlast any chain.
			NextTicket::<T>::put(ticket.wrapping_add(1));
			let turn = Turn { block, ticket: Ordered::new(ticket) };
			Turns::<T>::insert(turn, community);
			TurnOf::<T>::insert(community, turn);
		}
	}

	pub(crate) fn heaviest_task() -> Weight {
		let seats = bounds::SEATS;
		T::WeightInfo::mature(seats)
			.max(T::WeightInfo::expire_approvals(seats))
			.max(T::WeightInfo::end_terms())
	}

	/// Runs due work within [`Config::QueueWeight`], and returns the weight used.
	pub(crate) fn serve_queues(now: BlockNumberFor<T>) -> Weight {
		let now = Ordered::new(now);
		let mut meter = WeightMeter::with_limit(T::QueueWeight::get());
		// A community gets its turn only if it can run at least one task in it.
		while meter.can_consume(T::WeightInfo::turn().saturating_add(Self::heaviest_task())) {
			meter.consume(T::WeightInfo::turn());
			match Turns::<T>::iter().next() {
				Some((turn, community)) if turn.block <= now => {
					Self::take_turn(community, now, &mut meter)
				}
				_ => break,
			}
		}
		meter.consumed()
	}

	fn take_turn(community: CommunityId, now: Ordered, meter: &mut WeightMeter) {
		let first = || Queues::<T>::iter_key_prefix((community,)).next();
		for _ in 0..TASKS_PER_TURN {
			if !meter.can_consume(Self::heaviest_task()) {
				break;
			}
			let Some((block, task)) = first().filter(|(block, _)| *block <= now) else { break };
			Queues::<T>::remove((community, block, &task));
			meter.consume(Self::run(community, task));
		}
		Self::set_turn(community, first().map(|(block, _)| block.max(now)));
	}

	fn run(community: CommunityId, task: Task<T::AccountId>) -> Weight {
		match task {
			Task::Mature(who) => T::WeightInfo::mature(Self::mature(community, who)),
			Task::ExpireApprovals(hash) => {
				T::WeightInfo::expire_approvals(Self::expire_approvals(community, hash))
			}
			Task::EndTerms(office) => {
				Self::end_expired_terms(community, office);
				T::WeightInfo::end_terms()
			}
		}
	}
}

//! Each community's queue of due work, and the turns that the communities take.

use crate::*;
use alloc::collections::BTreeMap;
use frame_support::weights::WeightMeter;

/// The most tasks that a community runs before the next one has its turn.
pub(crate) const TASKS_PER_TURN: u32 = 16;

/// The key of the last task that a community has run in this block.
///
/// A search from the head of a queue would step over each key that the block has removed, and so
/// make a backlog's cost quadratic. Whatever due work adds to a queue, or to the turns, comes
/// later in their order, so a search that goes on from where it stopped misses nothing.
pub(crate) type Cursor = Option<Vec<u8>>;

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
		T::WeightInfo::mature(bounds::TIES)
			.max(T::WeightInfo::expire_approvals(bounds::SEATS))
			.max(T::WeightInfo::end_terms())
	}

	/// Runs due work within [`Config::QueueWeight`], and returns the weight used.
	pub(crate) fn serve_queues(now: BlockNumberFor<T>) -> Weight {
		let now = Ordered::new(now);
		let mut meter = WeightMeter::with_limit(T::QueueWeight::get());
		let (mut turns, mut cursors) = (Turns::<T>::iter(), BTreeMap::new());
		// A community gets its turn only if it can run at least one task in it.
		while meter.can_consume(T::WeightInfo::turn().saturating_add(Self::heaviest_task())) {
			meter.consume(T::WeightInfo::turn());
			match turns.next() {
				Some((turn, community)) if turn.block <= now => Self::take_turn(
					community,
					now,
					cursors.entry(community).or_default(),
					&mut meter,
				),
				_ => break,
			}
		}
		meter.consumed()
	}

	pub(crate) fn take_turn(
		community: CommunityId,
		now: Ordered,
		cursor: &mut Cursor,
		meter: &mut WeightMeter,
	) {
		let mut next = Self::next_task(community, cursor);
		for _ in 0..TASKS_PER_TURN {
			if !meter.can_consume(Self::heaviest_task()) {
				break;
			}
			let Some((block, task)) = next.take_if(|(block, _)| *block <= now) else { break };
			meter.consume(Self::run(community, block, task, cursor));
			next = Self::next_task(community, cursor);
		}
		Self::set_turn(community, next.map(|(block, _)| block.max(now)));
	}

	pub(crate) fn next_task(
		community: CommunityId,
		cursor: &Cursor,
	) -> Option<(Ordered, Task<T::AccountId>)> {
		match cursor {
			None => Queues::<T>::iter_key_prefix((community,)).next(),
			Some(key) => Queues::<T>::iter_key_prefix_from((community,), key.clone()).next(),
		}
	}

	/// Takes a task out of the queue, runs it, and returns its weight.
	pub(crate) fn run(
		community: CommunityId,
		block: Ordered,
		task: Task<T::AccountId>,
		cursor: &mut Cursor,
	) -> Weight {
		let key = Queues::<T>::hashed_key_for((community, block, &task));
		frame_support::storage::unhashed::kill(cursor.insert(key));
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

//! Polls: one member, one vote.

use crate::{text::Field, *};
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	pub(crate) fn open_poll(thread: ThreadId, poll: &NewPoll<BlockNumberFor<T>>) -> DispatchResult {
		let count = length(&poll.alternatives);
		ensure!(count >= 2, Error::<T>::TooFewAlternatives);
		ensure!(count <= T::Limits::get().alternatives, Error::<T>::TooManyAlternatives);
		let now = frame_system::Pallet::<T>::block_number();
		ensure!(poll.deadline > now, Error::<T>::DeadlineNotInFuture);

		let description = Field::Description.bounded::<T, _>(&poll.description)?;
		let mut alternatives = ShortList::new();
		for text in &poll.alternatives {
			let text = Field::Alternative.bounded::<T, _>(text)?;
			alternatives
				.try_push(Alternative { text, votes: 0 })
				.map_err(|_| Error::<T>::TooManyAlternatives)?;
		}
		Polls::<T>::insert(thread, Poll { description, alternatives, deadline: poll.deadline });
		Ok(())
	}

	pub(crate) fn do_vote_on_poll(
		member: T::AccountId,
		thread: ThreadId,
		alternative: u32,
	) -> DispatchResult {
		Self::thread_to_speak_in(thread, &member)?;
		let mut poll = Polls::<T>::get(thread).ok_or(Error::<T>::PollNotFound)?;
		ensure!(frame_system::Pallet::<T>::block_number() < poll.deadline, Error::<T>::PollClosed);
		ensure!(!PollVotes::<T>::contains_key(thread, &member), Error::<T>::AlreadyVoted);

		let chosen = poll.alternatives.get_mut(alternative as usize);
		chosen.ok_or(Error::<T>::AlternativeNotFound)?.votes.saturating_inc();
		Polls::<T>::insert(thread, poll);
		PollVotes::<T>::insert(thread, &member, alternative);
		Self::deposit_event(Event::PollVoted { thread, member, alternative });
		Ok(())
	}
}

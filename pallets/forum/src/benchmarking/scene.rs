//! The state in which the forum's calls cost most.

use super::Setup;
use crate::*;
use alloc::vec;
use frame_benchmarking::account;
use moot_traits::{
	benchmarking::{endow, text},
	holds,
};

pub(super) type Outcome<Value> = Result<Value, DispatchError>;

/// A chain of categories as deep as they go, in a tree with room for one more. Each level has all
/// the moderators that it may, each assigned by another lead. The scene's own moderator is last on
/// every list, and only their assignment to the deepest level still stands.
pub(super) struct Scene<T: Config> {
	pub community: CommunityId,
	pub lead: T::AccountId,
	pub moderator: T::AccountId,
	pub author: T::AccountId,
	pub parent: Option<CategoryId>,
	pub category: CategoryId,
	custody: Custody,
}

pub(super) fn member<T: Setup>(
	community: CommunityId,
	role: &'static str,
) -> Outcome<T::AccountId> {
	let who = account(role, community, 0);
	endow::<_, T::Currency>(&who)?;
	T::enrol(community, &who)?;
	Ok(who)
}

pub(super) fn largest_poll<T: Config>() -> NewPoll<BlockNumberFor<T>> {
	let limits = T::Limits::get();
	NewPoll {
		description: text(limits.description),
		alternatives: vec![text(limits.title); limits.alternatives as usize],
		deadline: frame_system::Pallet::<T>::block_number() + 9u32.into(),
	}
}

impl<T: Setup> Scene<T> {
	pub fn new(custody: Custody) -> Outcome<Self> {
		let (community, limits) = (T::community()?, T::Limits::get());
		let mut scene = Self {
			community,
			lead: member::<T>(community, "lead")?,
			moderator: member::<T>(community, "moderator")?,
			author: member::<T>(community, "author")?,
			parent: None,
			category: 0,
			custody,
		};
		Pallet::<T>::do_set_lead(community, Some(scene.lead.clone()))?;
		for level in 1..=limits.depth {
			scene.parent = (level > 1).then_some(scene.category);
			scene.category = scene.sibling()?;
			if level < limits.depth {
				scene.end_assignment(scene.category);
			}
		}
		let mut tree = Trees::<T>::get(community).into_inner();
		let unrelated = (0..).map(|back| (CategoryId::MAX - back, Some(CategoryId::MAX)));
		tree.extend(unrelated.take((limits.categories as usize).saturating_sub(tree.len() + 1)));
		Trees::<T>::insert(community, Tree::truncate_from(tree));
		Ok(scene)
	}

	/// Another category beside the scene's own, with the same moderators.
	pub fn sibling(&self) -> Outcome<CategoryId> {
		let (id, limits) = (NextCategory::<T>::get(), T::Limits::get());
		let (title, description) = (text(limits.title), text(limits.description));
		Pallet::<T>::do_create_category(
			self.lead.clone(),
			self.community,
			self.parent,
			title,
			description,
			self.custody,
		)?;
		let others = (1..limits.moderators).map(|index| account("other", index, 0));
		let moderators: Vec<_> = others.chain([self.moderator.clone()]).collect();
		moderators.iter().for_each(|who| self.assign(id, who));
		Moderators::<T>::insert(id, ShortList::truncate_from(moderators));
		Ok(id)
	}

	/// Records that a lead who made no other assignment assigned `who`.
	pub fn assign(&self, category: CategoryId, who: &T::AccountId) {
		let count = RoleRecords::<T>::iter_key_prefix(self.community).count();
		let lead = account("former lead", count as u32, 0);
		Pallet::<T>::record_assignment(self.community, category, lead, who);
	}

	/// Recalls the lead who assigned the scene's moderator to `category`.
	pub fn end_assignment(&self, category: CategoryId) {
		if let Some(Assignment { lead, .. }) = Assignments::<T>::get(category, &self.moderator) {
			<Pallet<T> as moot_traits::Leads<_>>::end_assignments(self.community, &lead);
		}
	}

	/// A thread with the largest poll, which is the last of a full list of stickies. Its deposit
	/// has both payers.
	pub fn thread(&self) -> Outcome<ThreadId> {
		let (id, limits) = (NextThread::<T>::get(), T::Limits::get());
		let poll = Some(largest_poll::<T>());
		Pallet::<T>::do_create_thread(
			self.author.clone(),
			self.category,
			text(limits.title),
			text(1),
			poll,
		)?;
		let others = (1..limits.stickies).map(|back| ThreadId::MAX - u64::from(back));
		Stickies::<T>::insert(
			self.category,
			ShortList::truncate_from(others.chain([id]).collect()),
		);
		let part = Self::hold(&self.author)?;
		Threads::<T>::mutate(id, |thread| {
			thread.as_mut().map(|thread| thread.deposit.author += part)
		});
		Ok(id)
	}

	/// A thread with a post at position 1, whose deposit has both payers.
	pub fn thread_with_reply(&self) -> Outcome<ThreadId> {
		let id = self.thread()?;
		Pallet::<T>::do_add_post(self.author.clone(), id, text(1), true, Some(0))?;
		let part = Self::hold(&self.author)?;
		Posts::<T>::mutate(id, 1, |post| post.as_mut().map(|post| post.deposit.author += part));
		Ok(id)
	}

	/// Holds the price of a post from `who`.
	pub fn hold(who: &T::AccountId) -> Outcome<BalanceOf<T>> {
		let amount = Pallet::<T>::post_price(Custody::Light, &[]);
		ensure!(
			holds::take::<_, T::Currency>(&Pallet::<T>::reason(), who, amount),
			Error::<T>::InsufficientBalance
		);
		Ok(amount)
	}
}

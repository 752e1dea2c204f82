//! The worst case of each call. A runtime implements [`Setup`] to run them.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

mod scene;

use crate::{Custody::*, *};
use alloc::vec;
use frame_benchmarking::v2::*;
use frame_system::RawOrigin::Signed;
use moot_traits::benchmarking::{origin, text};
use scene::{Scene, member};

/// What the benchmarks need from the member registry.
pub trait Setup: Config {
	/// A new community. Its pot, if there are pots, pays every deposit.
	fn community() -> Result<CommunityId, DispatchError>;

	/// Makes `who`, who has tokens, a member.
	fn enrol(community: CommunityId, who: &Self::AccountId) -> DispatchResult;
}

#[benchmarks(where T: Setup)]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn set_lead() -> Result<(), BenchmarkError> {
		let Scene { community, author, .. } = Scene::<T>::new(Light)?;
		let origin = origin::<_, T::LeadOrigin>()?;
		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, community, Some(author.clone()));
		assert_eq!(Leads::<T>::get(community), Some(author));
		Ok(())
	}

	#[benchmark]
	fn create_category() -> Result<(), BenchmarkError> {
		let (Scene { community, lead, parent, .. }, limits) =
			(Scene::<T>::new(Light)?, T::Limits::get());
		let (title, description) = (text(limits.title), text(limits.description));
		#[extrinsic_call]
		_(Signed(lead), community, parent, title, description, Light);
		assert_eq!(length(&Trees::<T>::get(community)), limits.categories);
		Ok(())
	}

	#[benchmark]
	fn edit_category() -> Result<(), BenchmarkError> {
		let (Scene { moderator, category, .. }, limits) =
			(Scene::<T>::new(Light)?, T::Limits::get());
		let (title, description) = (vec![b'y'; limits.title as usize], text(limits.description));
		#[extrinsic_call]
		_(Signed(moderator), category, Some(title.clone()), Some(description));
		assert!(Headings::<T>::get(category).is_some_and(|heading| heading.title == title));
		Ok(())
	}

	/// The descendants hang below the deepest level, to join two worst cases that exclude each other.
	#[benchmark]
	fn update_category(
		d: Linear<0, { T::Limits::get().categories - T::Limits::get().depth - 1 }>,
	) -> Result<(), BenchmarkError> {
		let Scene { community, moderator, category, .. } = Scene::<T>::new(Light)?;
		let (mut tree, model) = (
			Trees::<T>::get(community),
			Pallet::<T>::category(category).map_err(DispatchError::from)?,
		);
		for (id, parent) in tree.iter_mut().rev().take(d as usize) {
			*parent = Some(category);
			Categories::<T>::insert(*id, &model);
		}
		Trees::<T>::insert(community, tree);
		#[extrinsic_call]
		_(Signed(moderator), category, Some(true), Some(true));
		assert_eq!(
			Categories::<T>::iter_values().filter(|it| it.inherited.deleted).count(),
			d as usize
		);
		Ok(())
	}

	#[benchmark]
	fn remove_category() -> Result<(), BenchmarkError> {
		let Scene { moderator, category, .. } = Scene::<T>::new(Light)?;
		#[extrinsic_call]
		_(Signed(moderator), category);
		assert!(!Categories::<T>::contains_key(category));
		Ok(())
	}

	/// The new assignment replaces one that has ended.
	#[benchmark]
	fn set_moderator() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		scene.end_assignment(scene.category);
		let Scene { community, lead, moderator, category, .. } = scene;
		#[extrinsic_call]
		_(Signed(lead), category, moderator.clone(), true);
		assert!(Pallet::<T>::assignment_stands(community, category, &moderator));
		Ok(())
	}

	#[benchmark]
	fn set_stickies(t: Linear<0, { T::Limits::get().stickies }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let threads = (0..t).map(|_| scene.thread()).collect::<Result<Vec<_>, _>>()?;
		#[extrinsic_call]
		_(Signed(scene.moderator), scene.category, threads.clone());
		assert_eq!(Stickies::<T>::get(scene.category), threads);
		Ok(())
	}

	#[benchmark]
	fn create_thread(b: Linear<1, { T::Limits::get().text }>) -> Result<(), BenchmarkError> {
		let (Scene { author, category, .. }, id) =
			(Scene::<T>::new(Record)?, NextThread::<T>::get());
		let poll = NewPoll {
			description: text(1),
			alternatives: vec![text(1); T::Limits::get().alternatives as usize],
			..scene::largest_poll::<T>()
		};
		let (title, body) = (text(T::Limits::get().title), text(b));
		#[extrinsic_call]
		_(Signed(author), category, title, body, Some(poll));
		assert!(Polls::<T>::contains_key(id) && Revisions::<T>::contains_key((id, 0), 0));
		Ok(())
	}

	#[benchmark]
	fn edit_thread_title() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let (thread, title) = (scene.thread()?, text(T::Limits::get().title));
		Titles::<T>::remove(thread);
		#[extrinsic_call]
		_(Signed(scene.author), thread, title);
		assert!(Titles::<T>::contains_key(thread));
		Ok(())
	}

	#[benchmark]
	fn move_thread() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let (thread, target) = (scene.thread()?, scene.sibling()?);
		// The target's ancestors are other categories, whose moderators are read too.
		let mut category = Pallet::<T>::category(target).map_err(DispatchError::from)?;
		for ancestor in &mut category.ancestors {
			let moderators = Moderators::<T>::get(*ancestor);
			*ancestor = CategoryId::MAX - *ancestor;
			Moderators::<T>::insert(*ancestor, moderators);
			scene.assign(*ancestor, &scene.moderator);
			scene.end_assignment(*ancestor);
		}
		Categories::<T>::insert(target, category);
		#[extrinsic_call]
		_(Signed(scene.moderator), thread, target);
		assert!(CategoryThreads::<T>::contains_key(target, Ordered::new(thread)));
		Ok(())
	}

	#[benchmark]
	fn archive_thread() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let thread = scene.thread()?;
		#[extrinsic_call]
		_(Signed(scene.moderator), thread, true);
		assert!(Threads::<T>::get(thread).is_some_and(|thread| thread.archived));
		Ok(())
	}

	#[benchmark]
	fn delete_thread() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let thread = scene.thread_with_reply()?;
		#[extrinsic_call]
		_(Signed(scene.author), thread, true);
		assert!(Sweeps::<T>::contains_key(Ordered::new(thread)));
		Ok(())
	}

	/// Removing a `Light` thread touches more than marking a `Record` one.
	#[benchmark]
	fn moderate_thread() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let (thread, rationale) = (scene.thread_with_reply()?, text(T::Limits::get().rationale));
		#[extrinsic_call]
		_(Signed(scene.moderator), thread, rationale);
		assert!(!Threads::<T>::contains_key(thread));
		Ok(())
	}

	#[benchmark]
	fn add_unstored_post(b: Linear<1, { T::Limits::get().text }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let (thread, body) = (scene.thread()?, text(b));
		#[extrinsic_call]
		add_post(Signed(scene.author), thread, body, false, Some(0));
		assert!(Threads::<T>::get(thread).is_some_and(|thread| thread.posts == 2));
		Ok(())
	}

	#[benchmark]
	fn add_stored_post(b: Linear<1, { T::Limits::get().text }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Record)?;
		let (thread, body) = (scene.thread()?, text(b));
		#[extrinsic_call]
		add_post(Signed(scene.author), thread, body, true, Some(0));
		assert!(Revisions::<T>::contains_key((thread, 1), 0));
		Ok(())
	}

	#[benchmark]
	fn edit_post_text(b: Linear<1, { T::Limits::get().text }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Record)?;
		let (thread, body) = (scene.thread()?, text(b));
		#[extrinsic_call]
		_(Signed(scene.author), thread, 0, body);
		assert!(Revisions::<T>::contains_key((thread, 0), 1));
		Ok(())
	}

	#[benchmark]
	fn react() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let thread = scene.thread()?;
		#[extrinsic_call]
		_(Signed(scene.author.clone()), thread, 0, 1);
		let event = Event::<T>::PostReacted { thread, position: 0, member: scene.author, value: 1 };
		frame_system::Pallet::<T>::assert_last_event(event.into());
		Ok(())
	}

	/// A cleaner takes the deposits of gone threads' posts, each of another author and community.
	#[benchmark]
	fn delete_posts(p: Linear<1, { T::Limits::get().batch }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let model = Posts::<T>::get(scene.thread_with_reply()?, 1).ok_or("the reply is missing")?;
		let posts: Vec<_> = (0..p).map(|back| (ThreadId::MAX - u64::from(back), 1)).collect();
		for (thread, position) in &posts {
			let community = T::community()?;
			T::enrol(community, &scene.moderator)?;
			let author = member::<T>(community, "author")?;
			let deposit = Deposit { author: Scene::<T>::hold(&author)?, pot: Zero::zero() };
			Posts::<T>::insert(
				thread,
				position,
				Post { community, author, deposit, ..model.clone() },
			);
		}
		frame_system::Pallet::<T>::set_block_number(model.edited.block + T::PostLifetime::get());
		#[extrinsic_call]
		_(Signed(scene.moderator), posts, false);
		assert!(!Posts::<T>::contains_key(ThreadId::MAX, 1));
		Ok(())
	}

	#[benchmark]
	fn moderate_post() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Record)?;
		let (thread, rationale) = (scene.thread_with_reply()?, text(T::Limits::get().rationale));
		#[extrinsic_call]
		_(Signed(scene.moderator), thread, 1, rationale);
		assert!(RecordMarks::<T>::contains_key(thread, 1));
		Ok(())
	}

	#[benchmark]
	fn vote_on_poll() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let thread = scene.thread()?;
		#[extrinsic_call]
		_(Signed(scene.author.clone()), thread, 1);
		assert_eq!(PollVotes::<T>::get(thread, scene.author), Some(1));
		Ok(())
	}

	#[benchmark]
	fn moderate_gone() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let (thread, rationale) = (scene.thread_with_reply()?, text(T::Limits::get().rationale));
		Pallet::<T>::do_delete_thread(scene.author, thread, false)?;
		let events = frame_system::Pallet::<T>::event_count();
		#[extrinsic_call]
		moderate_gone_post(Signed(scene.moderator), scene.category, thread, 1, rationale);
		assert_eq!(frame_system::Pallet::<T>::event_count(), events + 1);
		Ok(())
	}

	/// The post's own weight pays for reading the thread and the category.
	#[benchmark]
	fn check_post(b: Linear<1, { T::Limits::get().text }>) -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let (thread, body) = (scene.thread()?, text(b));
		let whitelist = frame_benchmarking::benchmarking::add_to_whitelist;
		whitelist(Threads::<T>::hashed_key_for(thread).into());
		whitelist(Categories::<T>::hashed_key_for(scene.category).into());
		#[block]
		{
			Pallet::<T>::check_post(&scene.author, thread, &body, Some(0))?;
		}
		Ok(())
	}

	/// One of each kind of step together: the community is found, and a moderator leaves a full list.
	#[benchmark]
	fn prune_step() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		scene.end_assignment(scene.category);
		Prunings::<T>::insert(scene.community, scene.category);
		LastPruned::<T>::put(scene.community);
		let mut moderators = Moderators::<T>::get(scene.category).into_inner();
		moderators.rotate_right(1);
		Moderators::<T>::insert(scene.category, ShortList::truncate_from(moderators));
		#[block]
		{
			Pallet::<T>::prune_moderators(T::WeightInfo::prune_step() * 3);
		}
		assert!(!Moderators::<T>::get(scene.category).contains(&scene.moderator));
		Ok(())
	}

	/// The step that finds no more votes, marks or posts goes on to remove the thread's date.
	#[benchmark]
	fn sweep_step() {
		GoneSince::<T>::insert(0, BlockNumberFor::<T>::zero());
		#[block]
		{
			Pallet::<T>::leftovers(0).next();
		}
		assert!(!GoneSince::<T>::contains_key(0));
	}
}

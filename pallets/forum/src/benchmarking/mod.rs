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

	#[benchmark]
	fn set_moderator() -> Result<(), BenchmarkError> {
		let Scene { lead, author, category, .. } = Scene::<T>::new(Light)?;
		Moderators::<T>::mutate(category, |moderators| moderators.pop());
		#[extrinsic_call]
		_(Signed(lead), category, author.clone(), true);
		assert!(Moderators::<T>::get(category).contains(&author));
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
		let thread = scene.thread()?;
		#[extrinsic_call]
		_(Signed(scene.author), thread, true);
		assert!(Sweeps::<T>::contains_key(Ordered::new(thread)));
		Ok(())
	}

	/// Removing a `Light` thread touches more than marking a `Record` one.
	#[benchmark]
	fn moderate_thread() -> Result<(), BenchmarkError> {
		let scene = Scene::<T>::new(Light)?;
		let (thread, rationale) = (scene.thread()?, text(T::Limits::get().rationale));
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

	/// The step that finds no more votes goes on to remove a mark.
	#[benchmark]
	fn sweep_step() {
		LightMarks::<T>::insert(0, 0, 1);
		#[block]
		{
			Pallet::<T>::leftovers(0).next();
		}
		assert!(!LightMarks::<T>::contains_key(0, 0));
	}
}

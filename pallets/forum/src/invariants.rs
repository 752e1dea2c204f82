//! What always holds of the forum's state.

use crate::*;
use alloc::collections::{BTreeMap, BTreeSet};
use moot_traits::holds;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	/// Checks, by reading all of the forum's state, that:
	///
	/// - every category is in its community's tree after its parent, inherits its parent's status,
	///   and counts its subcategories and threads exactly;
	/// - every assignment is on its category's list and is counted exactly, and one that has ended
	///   awaits its pruning;
	/// - every sticky is an unmoderated thread of its category, named once;
	/// - every thread is listed in its category, has that one's community and custody, has a post 0,
	///   and counts its marks exactly;
	/// - every post has its thread's custody, and a `Record` post has all its revisions;
	/// - every poll's counts are its votes;
	/// - nothing is left of a gone thread but `Light` posts, their date, and keys that await a sweep;
	/// - what each account has on hold is the sum of the deposits that it paid.
	pub fn do_try_state() -> DispatchResult {
		Self::check_categories()?;
		Self::check_assignments()?;
		Self::check_threads()?;
		Self::check_posts()?;
		Self::check_leftovers()?;
		Self::check_holds()
	}

	fn check_categories() -> DispatchResult {
		for (id, category) in Categories::<T>::iter() {
			ensure!(id < NextCategory::<T>::get(), "a category's id is not taken yet");
			let parent = category.ancestors.last().copied();
			let tree = Trees::<T>::get(category.community);
			ensure!(
				tree.is_sorted() && tree.contains(&(id, parent)),
				"a category is not in its tree"
			);
			let children = tree.iter().filter(|(_, parent)| *parent == Some(id)).count();
			ensure!(children == category.subcategories as usize, "subcategories are miscounted");
			let above = parent.map(Self::category).transpose()?;
			let inherited = above.map(|above| above.effective_status()).unwrap_or_default();
			ensure!(category.inherited == inherited, "an inherited status is stale");
			ensure!(Headings::<T>::contains_key(id), "a category has no heading");

			let threads: Vec<_> = CategoryThreads::<T>::iter_key_prefix(id)
				.map(|key| Threads::<T>::get(key.get()).filter(|thread| thread.category == id))
				.collect::<Option<_>>()
				.ok_or("a category lists a thread that is not in it")?;
			let unmoderated = threads.iter().filter(|thread| !thread.moderated).count();
			ensure!(unmoderated == category.threads as usize, "threads are miscounted");
			ensure!(
				length(&threads) == category.stored_threads(),
				"moderated threads are miscounted"
			);

			let mut seen = BTreeSet::new();
			for sticky in Stickies::<T>::get(id) {
				let thread = Self::unmoderated_thread(sticky)?;
				ensure!(seen.insert(sticky) && thread.category == id, "a sticky is out of place");
			}
		}
		let listed = Trees::<T>::iter_values().flatten().map(|(id, _)| id);
		let mut owners = listed
			.chain(Headings::<T>::iter_keys())
			.chain(Moderators::<T>::iter_keys())
			.chain(Stickies::<T>::iter_keys())
			.chain(CategoryThreads::<T>::iter_keys().map(|(id, _)| id));
		ensure!(owners.all(Categories::<T>::contains_key), "a removed category left a key");
		Ok(())
	}

	fn check_assignments() -> DispatchResult {
		let mut counts = BTreeMap::<_, u32>::new();
		for (id, moderator, assignment) in Assignments::<T>::iter() {
			ensure!(Moderators::<T>::get(id).contains(&moderator), "an assignment is not listed");
			let community = Self::category(id)?.community;
			let Assignment { lead, lead_recalls, moderator_recalls } = assignment;
			for (who, recalls) in [(lead, lead_recalls), (moderator, moderator_recalls)] {
				if RoleRecords::<T>::get(community, &who).recalls == recalls {
					counts.entry((community, who)).or_default().saturating_inc();
				}
			}
		}
		let recorded = RoleRecords::<T>::iter()
			.filter(|(.., record)| record.assignments > 0)
			.map(|(community, who, record)| ((community, who), record.assignments));
		ensure!(BTreeMap::from_iter(recorded) == counts, "assignments are miscounted");

		for (id, moderators) in Moderators::<T>::iter() {
			let community = Self::category(id)?.community;
			let awaits_pruning = Prunings::<T>::get(community).is_some_and(|start| start <= id);
			ensure!(
				awaits_pruning || Self::standing_moderators(community, id) == *moderators,
				"an ended assignment would stay listed"
			);
		}
		Ok(())
	}

	fn check_threads() -> DispatchResult {
		for (id, thread) in Threads::<T>::iter() {
			ensure!(id < NextThread::<T>::get(), "a thread's id is not taken yet");
			let listed = CategoryThreads::<T>::contains_key(thread.category, Ordered::new(id));
			ensure!(listed, "a thread is not listed in its category");
			ensure!(Titles::<T>::contains_key(id), "a thread has no title");
			ensure!(Posts::<T>::contains_key(id, 0), "a thread has no post 0");
			ensure!(
				thread.moderated == RecordMarks::<T>::contains_key(id, 0),
				"a thread's mark is wrong"
			);

			let light = LightMarks::<T>::iter_prefix_values(id).map(u128::count_ones);
			let record = RecordMarks::<T>::iter_key_prefix(id).map(|_| 1);
			let marks = light.chain(record).fold(0, u32::saturating_add);
			ensure!(marks == thread.moderated_posts, "moderated posts are miscounted");
			let Category { community, custody, .. } = Self::category(thread.category)?;
			ensure!(
				(thread.community, thread.custody) == (community, custody),
				"a thread and its category disagree"
			);
			if custody == Custody::Record {
				let stored = Posts::<T>::iter_key_prefix(id).count();
				ensure!(stored == thread.next_position() as usize, "a post on record is missing");
			}

			let mut counts = Polls::<T>::get(id).map(|poll| poll.alternatives).unwrap_or_default();
			for vote in PollVotes::<T>::iter_prefix_values(id) {
				let count = counts.get_mut(vote as usize).ok_or("a vote is for no alternative")?;
				count.votes = count.votes.checked_sub(1).ok_or("a poll's count is too low")?;
			}
			ensure!(counts.iter().all(|count| count.votes == 0), "a poll's count is too high");
		}
		Ok(())
	}

	fn check_posts() -> DispatchResult {
		for (id, position, post) in Posts::<T>::iter() {
			let (custody, revisions) = match post.content {
				Content::Record { .. } => (Custody::Record, post.revision.saturating_add(1)),
				Content::Light { .. } => (Custody::Light, 0),
			};
			let stored = Revisions::<T>::iter_key_prefix((id, position)).count();
			ensure!(stored == revisions as usize, "revisions are miscounted");
			ensure!(post.reply_to < Some(position), "a post answers a later one");
			ensure!(
				!Self::is_post_moderated(id, Custody::Light, position),
				"a removed post is stored"
			);
			let Some(thread) = Threads::<T>::get(id) else {
				ensure!(custody == Custody::Light && position > 0, "a post outlived its thread");
				continue;
			};
			let category = Self::category(thread.category)?;
			ensure!(position < thread.next_position(), "posts are miscounted");
			ensure!(
				(category.community, category.custody) == (post.community, custody),
				"a post does not match its category"
			);
		}
		Ok(())
	}

	fn check_leftovers() -> DispatchResult {
		let mut kept = Titles::<T>::iter_keys()
			.chain(Polls::<T>::iter_keys())
			.chain(RecordMarks::<T>::iter_keys().map(|(id, _)| id));
		ensure!(kept.all(Threads::<T>::contains_key), "a gone thread left a key");
		let mut swept = PollVotes::<T>::iter_keys()
			.map(|(id, _)| id)
			.chain(LightMarks::<T>::iter_keys().map(|(id, _)| id));
		ensure!(
			swept
				.all(|id| Threads::<T>::contains_key(id)
					!= Sweeps::<T>::contains_key(Ordered::new(id))),
			"a vote or mark is swept too soon, or never"
		);
		let is_needed = |id| {
			let has_purpose = Self::has_posts(id) || Sweeps::<T>::contains_key(Ordered::new(id));
			has_purpose && !Threads::<T>::contains_key(id)
		};
		ensure!(GoneSince::<T>::iter_keys().all(is_needed), "a thread's going is noted in vain");
		Ok(())
	}

	fn check_holds() -> DispatchResult {
		let mut deposits = Vec::new();
		for category in Categories::<T>::iter_values() {
			deposits.extend(Self::payers(category.community, &category.author, category.deposit));
		}
		for thread in Threads::<T>::iter_values() {
			let community = Self::category(thread.category)?.community;
			deposits.extend(Self::payers(community, &thread.author, thread.deposit));
		}
		for post in Posts::<T>::iter_values() {
			deposits.extend(Self::payers(post.community, &post.author, post.deposit));
		}
		let accounts = frame_system::Account::<T>::iter_keys();
		ensure!(
			holds::match_deposits::<_, T::Currency>(&Self::reason(), accounts, deposits),
			"holds differ from deposits"
		);
		Ok(())
	}
}

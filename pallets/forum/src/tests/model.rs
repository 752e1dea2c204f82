//! The forum's rules again, as naively as they can be put: no counters, caches or indexes.

use super::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Debug)]
pub struct ModelCategory {
	pub parent: Option<u64>,
	pub custody: Custody,
	pub archived: bool,
	pub deleted: bool,
	pub moderators: BTreeSet<u64>,
	pub stickies: Vec<u64>,
}

#[derive(Clone, Debug)]
pub struct ModelThread {
	pub category: u64,
	pub custody: Custody,
	pub archived: bool,
	pub moderated: bool,
	pub gone: bool,
	/// The block in which it went, once it is gone.
	pub went: u64,
	pub deadline: Option<u64>,
	pub votes: BTreeMap<u64, u32>,
	pub posts: Vec<ModelPost>,
}

#[derive(Clone, Debug)]
pub struct ModelPost {
	pub author: u64,
	pub texts: Vec<Vec<u8>>,
	pub editable: bool,
	pub stored: bool,
	pub moderated: bool,
	pub edited: u64,
	/// What its author has on hold for it. That of post 0 includes the thread's.
	pub deposit: u64,
}

#[derive(Clone, Debug, Default)]
pub struct Model {
	pub now: u64,
	pub silenced: BTreeSet<u64>,
	pub next_category: u64,
	pub categories: BTreeMap<u64, ModelCategory>,
	pub threads: Vec<ModelThread>,
	/// What each account has gained from others' deposits, or lost of its own.
	pub gains: BTreeMap<u64, i64>,
}

fn require(rule: bool) -> Option<()> {
	rule.then_some(())
}

impl Model {
	/// Applies the call if the rules allow it, and says whether they did.
	pub fn apply(&mut self, who: u64, call: &ForumCall) -> bool {
		let mut next = self.clone();
		next.step(who, call.clone()).map(|()| *self = next).is_some()
	}

	fn path(&self, id: u64) -> impl Iterator<Item = &ModelCategory> {
		std::iter::successors(self.categories.get(&id), |it| self.categories.get(&it.parent?))
	}

	fn is_open(&self, id: u64) -> bool {
		self.categories.contains_key(&id) && self.path(id).all(|it| !it.archived && !it.deleted)
	}

	fn speaks(&self, who: u64) -> bool {
		who != OUTSIDER && !self.silenced.contains(&who)
	}

	fn has_authority(&self, who: u64, id: u64) -> bool {
		let assigned = self.speaks(who) && self.path(id).any(|it| it.moderators.contains(&who));
		self.categories.contains_key(&id) && (who == LEAD || assigned)
	}

	fn moderates(&self, who: u64, id: u64) -> Option<()> {
		require(self.has_authority(who, id) && self.path(id).all(|it| !it.deleted))
	}

	pub fn threads_in(&self, id: u64) -> impl Iterator<Item = &ModelThread> {
		self.threads.iter().filter(move |it| it.category == id)
	}

	pub fn children(&self, id: u64) -> u32 {
		self.categories.values().filter(|it| it.parent == Some(id)).count() as u32
	}

	fn stored_in(&self, id: u64) -> u32 {
		self.threads_in(id).filter(|it| !it.gone).count() as u32
	}

	fn live(&self, id: u64) -> Option<&ModelThread> {
		self.threads.get(id as usize).filter(|it| !it.gone && !it.moderated)
	}

	fn is_thread_open(&self, id: u64) -> bool {
		self.live(id).is_some_and(|it| !it.archived && self.is_open(it.category))
	}

	fn speak_in(&mut self, who: u64, id: u64) -> Option<&mut ModelThread> {
		require(self.speaks(who) && self.is_thread_open(id))?;
		self.threads.get_mut(id as usize)
	}

	fn moderate_in(&mut self, who: u64, id: u64) -> Option<&mut ModelThread> {
		self.moderates(who, self.live(id)?.category)?;
		self.threads.get_mut(id as usize)
	}

	fn unstick(&mut self, thread: u64) {
		self.categories.values_mut().for_each(|it| it.stickies.retain(|id| *id != thread));
	}

	/// Gives a post's deposit to `to`. A `Light` post leaves state with it.
	fn pay_out(&mut self, thread: u64, position: u32, to: u64) {
		let thread = &mut self.threads[thread as usize];
		let post = &mut thread.posts[position as usize];
		post.stored = thread.custody == Record;
		let amount = std::mem::take(&mut post.deposit) as i64;
		*self.gains.entry(post.author).or_default() -= amount;
		*self.gains.entry(to).or_default() += amount;
	}

	fn post(&self, author: u64, custody: Custody, text: Vec<u8>, editable: bool) -> ModelPost {
		let deposit = match (custody, editable) {
			(Record, _) => POST + text.len() as u64,
			(Light, true) => POST,
			(Light, false) => 0,
		};
		let (stored, edited) = (deposit > 0, self.now);
		ModelPost { author, texts: vec![text], editable, stored, moderated: false, edited, deposit }
	}

	fn step(&mut self, who: u64, call: ForumCall) -> Option<()> {
		let (limits, now) = (Policy::get(), self.now);
		match call {
			Call::create_category { parent, custody, .. } => {
				require(who == LEAD && self.categories.len() < limits.categories as usize)?;
				require(parent.is_none_or(|id| {
					self.is_open(id)
						&& self.children(id) < limits.subcategories
						&& self.path(id).count() < limits.depth as usize
				}))?;
				let (moderators, stickies) = Default::default();
				let category = ModelCategory {
					parent,
					custody,
					archived: false,
					deleted: false,
					moderators,
					stickies,
				};
				self.categories.insert(self.next_category, category);
				self.next_category += 1;
			}
			Call::edit_category { category, .. } => self.moderates(who, category)?,
			Call::update_category { category: id, archived, deleted } => {
				require(self.has_authority(who, id))?;
				require(self.categories[&id].parent.is_none_or(|parent| self.is_open(parent)))?;
				let it = self.categories.get_mut(&id)?;
				let (archived, deleted) =
					(archived.unwrap_or(it.archived), deleted.unwrap_or(it.deleted));
				require(!(it.deleted && deleted) || archived == it.archived)?;
				require(deleted == it.deleted || it.parent.is_some() || who == LEAD)?;
				(it.archived, it.deleted) = (archived, deleted);
			}
			Call::remove_category { category: id } => {
				require(
					self.has_authority(who, id) && self.children(id) + self.stored_in(id) == 0,
				)?;
				require(self.categories.remove(&id)?.parent.is_some() || who == LEAD)?;
			}
			Call::set_moderator { category, member, assigned } => {
				require(who == LEAD).and(self.moderates(who, category))?;
				let speaks = self.speaks(member);
				let moderators = &mut self.categories.get_mut(&category)?.moderators;
				if !assigned {
					moderators.remove(&member);
				} else if moderators.insert(member) {
					require(speaks && moderators.len() <= limits.moderators as usize)?;
				}
			}
			Call::set_stickies { category, threads } => {
				self.moderates(who, category)?;
				require(
					threads
						.iter()
						.all(|id| self.live(*id).is_some_and(|it| it.category == category)),
				)?;
				require(BTreeSet::from_iter(&threads).len() == threads.len())?;
				require(threads.len() <= limits.stickies as usize)?;
				self.categories.get_mut(&category)?.stickies = threads;
			}
			Call::create_thread { category, text, poll, .. } => {
				require(
					self.speaks(who)
						&& self.is_open(category)
						&& self.stored_in(category) < limits.threads,
				)?;
				let (custody, deadline) =
					(self.categories[&category].custody, poll.map(|it| it.deadline));
				require(deadline.is_none_or(|deadline| deadline > now))?;
				let mut first = self.post(who, custody, text, true);
				first.deposit += THREAD + deadline.map_or(0, |_| 6);
				let (archived, moderated, gone, votes) = Default::default();
				let posts = vec![first];
				self.threads.push(ModelThread {
					category,
					custody,
					archived,
					moderated,
					gone,
					went: 0,
					deadline,
					votes,
					posts,
				});
			}
			Call::edit_thread_title { thread, .. } => {
				require(self.speak_in(who, thread)?.posts[0].author == who)?
			}
			Call::move_thread { thread, category } => {
				self.moderates(who, category)?;
				require(self.stored_in(category) < limits.threads)?;
				let custody = self.categories[&category].custody;
				let it = self.moderate_in(who, thread)?;
				require(it.category != category && it.custody == custody)?;
				it.category = category;
				self.unstick(thread);
			}
			Call::archive_thread { thread, archived } => {
				self.moderate_in(who, thread)?.archived = archived
			}
			Call::delete_thread { thread, hidden } => {
				let it = self.live(thread)?;
				require(it.posts[0].author == who && it.custody == Light)?;
				require(!hidden || self.is_thread_open(thread))?;
				self.threads[thread as usize].gone = true;
				self.threads[thread as usize].went = now;
				self.pay_out(thread, 0, who);
				self.unstick(thread);
			}
			Call::moderate_thread { thread, .. } => {
				let it = self.moderate_in(who, thread)?;
				(it.moderated, it.gone, it.posts[0].moderated) = (true, it.custody == Light, true);
				it.went = now;
				self.pay_out(thread, 0, TREASURY);
				self.unstick(thread);
			}
			Call::add_post { thread, text, editable, reply_to } => {
				let post = self.post(who, self.live(thread)?.custody, text, editable);
				let posts = &mut self.speak_in(who, thread)?.posts;
				require(
					posts.len() < limits.posts as usize
						&& reply_to.is_none_or(|to| (to as usize) < posts.len()),
				)?;
				posts.push(post);
			}
			Call::edit_post_text { thread, position, text } => {
				let it = self.speak_in(who, thread)?;
				let post = it.posts.get_mut(position as usize)?;
				require(post.author == who && post.editable && post.stored && !post.moderated)?;
				if it.custody == Record {
					require(post.texts.len() < limits.revisions as usize)?;
					post.deposit += POST + text.len() as u64;
				}
				post.texts.push(text);
				post.edited = now;
			}
			Call::react { thread, position, .. } => {
				require(!self.speak_in(who, thread)?.posts.get(position as usize)?.moderated)?;
			}
			Call::delete_posts { posts, hidden } => {
				require((1..=limits.batch as usize).contains(&posts.len()))?;
				for (thread, position) in BTreeSet::from_iter(posts) {
					let it = self.threads.get(thread as usize)?;
					let post = it.posts.get(position as usize)?;
					require(it.custody == Light && post.stored && position > 0)?;
					require(match post.author == who {
						true => !hidden || it.gone || self.is_thread_open(thread),
						false => {
							!hidden
								&& it.gone && self.speaks(who)
								&& now >= post.edited.max(it.went) + LIFETIME
						}
					})?;
					self.pay_out(thread, position, who);
				}
			}
			Call::moderate_post { thread, position, .. } => {
				let post = self.moderate_in(who, thread)?.posts.get_mut(position as usize)?;
				require(position > 0 && !std::mem::replace(&mut post.moderated, true))?;
				self.pay_out(thread, position, TREASURY);
			}
			Call::vote_on_poll { thread, alternative } => {
				let it = self.speak_in(who, thread)?;
				require(
					now < it.deadline?
						&& alternative < 2 && it.votes.insert(who, alternative).is_none(),
				)?;
			}
			Call::moderate_gone_thread { category, thread, .. } => {
				self.moderates(who, category)?;
				require(self.threads.get(thread as usize)?.gone)?;
			}
			Call::moderate_gone_post { category, thread, position, .. } => {
				self.moderates(who, category)?;
				require(self.threads.get(thread as usize)?.gone && position > 0)?;
			}
			_ => unreachable!("the model has no root"),
		}
		Some(())
	}
}

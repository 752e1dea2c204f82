//! The tree of categories, their status and their stickies.

use crate::{text::Field, *};
use alloc::collections::{BTreeMap, BTreeSet};
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	pub(crate) fn category(id: CategoryId) -> Result<CategoryOf<T>, Error<T>> {
		Categories::<T>::get(id).ok_or(Error::CategoryNotFound)
	}

	fn change_category(id: CategoryId, change: impl FnOnce(&mut CategoryOf<T>)) {
		Categories::<T>::mutate(id, |category| category.as_mut().map(change));
	}

	pub(crate) fn ensure_open(status: Status) -> DispatchResult {
		ensure!(!status.deleted, Error::<T>::CategoryDeleted);
		ensure!(!status.archived, Error::<T>::CategoryArchived);
		Ok(())
	}

	pub(crate) fn do_create_category(
		author: T::AccountId,
		community: CommunityId,
		parent: Option<CategoryId>,
		title: Vec<u8>,
		description: Vec<u8>,
		custody: Custody,
	) -> DispatchResult {
		ensure!(T::Members::exists(community), Error::<T>::CommunityNotFound);
		Self::ensure_lead(community, &author)?;
		let heading = Heading {
			title: Field::Title.bounded::<T, _>(&title)?,
			description: Field::Description.bounded::<T, _>(&description)?,
		};
		let ancestors = match parent {
			Some(parent) => Self::add_subcategory(community, parent)?,
			None => BoundedVec::new(),
		};

		let id = NextCategory::<T>::get();
		NextCategory::<T>::put(id.checked_add(1).ok_or(Error::<T>::IdsExhausted)?);
		let mut tree = Trees::<T>::get(community);
		ensure!(length(&tree) < T::Limits::get().categories, Error::<T>::TooManyCategories);
		tree.try_push((id, parent)).map_err(|_| Error::<T>::TooManyCategories)?;

		let created = Self::now();
		let category = Category {
			community,
			ancestors,
			custody,
			status: Status::default(),
			inherited: Status::default(),
			subcategories: 0,
			threads: 0,
			moderated_threads: 0,
			deposit: Self::take_deposit(community, &author, Self::category_price())?,
			author: author.clone(),
			created,
		};
		Trees::<T>::insert(community, tree);
		Categories::<T>::insert(id, category);
		Headings::<T>::insert(id, heading);
		Self::deposit_event(Event::CategoryCreated {
			community,
			category: id,
			parent,
			author,
			title,
			description,
			custody,
			time: created.time,
		});
		Ok(())
	}

	/// Counts a new subcategory of `id`, and returns its ancestors.
	fn add_subcategory(
		community: CommunityId,
		id: CategoryId,
	) -> Result<BoundedVec<CategoryId, ConstU32<{ bounds::DEPTH }>>, DispatchError> {
		let limits = T::Limits::get();
		let mut parent = Self::category(id)?;
		ensure!(parent.community == community, Error::<T>::WrongCommunity);
		Self::ensure_open(parent.effective_status())?;
		ensure!(parent.subcategories < limits.subcategories, Error::<T>::TooManySubcategories);

		let mut ancestors = parent.ancestors.clone();
		ancestors.try_push(id).map_err(|_| Error::<T>::CategoryTooDeep)?;
		ensure!(length(&ancestors) < limits.depth, Error::<T>::CategoryTooDeep);
		parent.subcategories.saturating_inc();
		Categories::<T>::insert(id, parent);
		Ok(ancestors)
	}

	pub(crate) fn do_edit_category(
		moderator: T::AccountId,
		id: CategoryId,
		title: Option<Vec<u8>>,
		description: Option<Vec<u8>>,
	) -> DispatchResult {
		Self::category_to_moderate(id, &moderator)?;
		if title.is_none() && description.is_none() {
			return Ok(());
		}
		let mut heading = Headings::<T>::get(id).ok_or(Error::<T>::CategoryNotFound)?;
		if let Some(title) = &title {
			heading.title = Field::Title.bounded::<T, _>(title)?;
		}
		if let Some(description) = &description {
			heading.description = Field::Description.bounded::<T, _>(description)?;
		}
		Headings::<T>::insert(id, heading);
		Self::deposit_event(Event::CategoryEdited { category: id, moderator, title, description });
		Ok(())
	}

	/// Returns how many descendants it visited.
	pub(crate) fn do_update_category(
		moderator: T::AccountId,
		id: CategoryId,
		archived: Option<bool>,
		deleted: Option<bool>,
	) -> Result<u32, DispatchError> {
		let changed = Self::set_status(moderator, id, archived, deleted)?;
		Ok(changed.map_or(0, |category| Self::hand_down_status(id, &category)))
	}

	/// Sets the category's own status, and returns the category if that changed.
	pub(crate) fn set_status(
		moderator: T::AccountId,
		id: CategoryId,
		archived: Option<bool>,
		deleted: Option<bool>,
	) -> Result<Option<CategoryOf<T>>, DispatchError> {
		let mut category = Self::category(id)?;
		Self::ensure_moderator(id, &category, &moderator)?;
		Self::ensure_open(category.inherited)?;

		let old = category.status;
		let archived = archived.filter(|new| *new != old.archived);
		let deleted = deleted.filter(|new| *new != old.deleted);
		if archived.is_none() && deleted.is_none() {
			return Ok(None);
		}
		// All that a deleted category allows is to be undeleted.
		ensure!(!old.deleted || deleted.is_some(), Error::<T>::CategoryDeleted);
		if deleted.is_some() && category.ancestors.is_empty() {
			Self::ensure_lead(category.community, &moderator)?;
		}

		category.status = Status {
			archived: archived.unwrap_or(old.archived),
			deleted: deleted.unwrap_or(old.deleted),
		};
		Categories::<T>::insert(id, &category);
		Self::deposit_event(Event::CategoryUpdated { category: id, moderator, archived, deleted });
		Ok(Some(category))
	}

	/// Renews what each descendant inherits, and returns their number. The tree lists parents
	/// first, so one pass is enough.
	fn hand_down_status(id: CategoryId, category: &CategoryOf<T>) -> u32 {
		let mut statuses = BTreeMap::from([(id, category.effective_status())]);
		let mut visited = 0;
		for (child, parent) in Trees::<T>::get(category.community) {
			let Some(&inherited) = parent.and_then(|parent| statuses.get(&parent)) else {
				continue;
			};
			Self::change_category(child, |category| {
				category.inherited = inherited;
				statuses.insert(child, category.effective_status());
			});
			visited.saturating_inc();
		}
		visited
	}

	/// Works under any status, since it returns a deposit.
	pub(crate) fn do_remove_category(moderator: T::AccountId, id: CategoryId) -> DispatchResult {
		let category = Self::category(id)?;
		match category.ancestors.last() {
			Some(_) => Self::ensure_moderator(id, &category, &moderator)?,
			None => Self::ensure_lead(category.community, &moderator)?,
		}
		ensure!(
			category.subcategories == 0 && category.stored_threads() == 0,
			Error::<T>::CategoryNotEmpty
		);

		if let Some(parent) = category.ancestors.last() {
			Self::change_category(*parent, |parent| parent.subcategories.saturating_dec());
		}
		let mut tree = Trees::<T>::take(category.community);
		tree.retain(|(other, _)| *other != id);
		if !tree.is_empty() {
			Trees::<T>::insert(category.community, tree);
		}
		Categories::<T>::remove(id);
		Headings::<T>::remove(id);
		for member in Moderators::<T>::take(id) {
			Self::forget_assignment(category.community, id, &member);
		}
		Stickies::<T>::remove(id);
		Self::refund(category.community, &category.author, category.deposit)?;
		Self::deposit_event(Event::CategoryRemoved { category: id, moderator });
		Ok(())
	}

	pub(crate) fn do_set_stickies(
		moderator: T::AccountId,
		id: CategoryId,
		threads: Vec<ThreadId>,
	) -> DispatchResult {
		Self::category_to_moderate(id, &moderator)?;
		ensure!(length(&threads) <= T::Limits::get().stickies, Error::<T>::TooManyStickies);
		let mut seen = BTreeSet::new();
		for sticky in &threads {
			ensure!(seen.insert(sticky), Error::<T>::DuplicateSticky);
			ensure!(
				Self::unmoderated_thread(*sticky)?.category == id,
				Error::<T>::ThreadNotInCategory
			);
		}
		Self::store_stickies(id, threads.try_into().map_err(|_| Error::<T>::TooManyStickies)?);
		Ok(())
	}

	pub(crate) fn unstick(category: CategoryId, thread: ThreadId) {
		let mut stickies = Stickies::<T>::get(category);
		if stickies.contains(&thread) {
			stickies.retain(|sticky| *sticky != thread);
			Self::store_stickies(category, stickies);
		}
	}

	fn store_stickies(category: CategoryId, threads: ShortList<ThreadId>) {
		Stickies::<T>::insert(category, &threads);
		Self::deposit_event(Event::StickiesSet { category, threads: threads.into_inner() });
	}
}

//! Creating a group, changing its settings, and closing it.

use crate::{seats::rank, *};
use moot_traits::{Standing, text};

impl<T: Config> Pallet<T> {
	pub(crate) fn ensure_speaks(
		community: CommunityId,
		who: &T::AccountId,
	) -> Result<(), Error<T>> {
		match T::Members::standing(community, who) {
			Standing::Member => Ok(()),
			Standing::Banned => Err(Error::Banned),
			Standing::Outsider => Err(Error::NotMember),
		}
	}

	/// An open group, in whose community `who` may speak.
	pub(crate) fn open_group(id: GroupId, who: &T::AccountId) -> Result<GroupOf<T>, Error<T>> {
		let group = Groups::<T>::get(id).ok_or(Error::GroupNotFound)?;
		ensure!(!group.closed, Error::GroupClosed);
		Self::ensure_speaks(group.community, who).map(|()| group)
	}

	pub(crate) fn ensure_in_range(weight: i32) -> Result<(), Error<T>> {
		ensure!(weight.unsigned_abs() <= T::Limits::get().weight, Error::WeightOutOfRange);
		Ok(())
	}

	fn name(name: &[u8]) -> Result<Name, Error<T>> {
		text::check(name, T::Limits::get().name).map_err(|fault| {
			fault.pick(Error::InvalidUtf8, Error::NameBlank, Error::NameTooLong)
		})?;
		Ok(Name::truncate_from(name.to_vec()))
	}

	/// Checks the settings that someone with the weight `own` has chosen.
	fn check(settings: &Settings<Vec<u8>>, own: i32) -> Result<Settings<Name>, Error<T>> {
		let &Settings { ref name, kind, listed, ref subject } = settings;
		let (positive, default_score) = match kind {
			Kind::Public { weight, default_score } => (weight, default_score),
			Kind::Moderated { default_score } => (default_score, default_score),
			Kind::ReadOnly => (own, 0),
		};
		ensure!(positive > 0 && own > 0, Error::MustBePositive);
		Self::ensure_in_range(default_score)?;
		ensure!(kind.joining_weight() <= Some(own), Error::WeightAboveOwn);
		ensure!(listed || subject.is_none(), Error::SubjectNeedsListing);
		Ok(Settings {
			name: Self::name(name)?,
			kind,
			listed,
			subject: subject.as_deref().map(Self::name).transpose()?,
		})
	}

	pub(crate) fn do_create(
		who: &T::AccountId,
		community: CommunityId,
		settings: Settings<Vec<u8>>,
		nickname: &[u8],
		weight: i32,
	) -> DispatchResult {
		Self::ensure_speaks(community, who)?;
		let group = Group {
			community,
			settings: Self::check(&settings, weight)?,
			closed: false,
			successor: None,
			seats: 0,
			dissenters: 0,
			deposit: Self::take_deposit(community, who, T::Prices::get().group)?,
		};
		let id = NextGroup::<T>::get();
		NextGroup::<T>::put(id.checked_add(1).ok_or(Error::<T>::IdsExhausted)?);
		Self::deposit_event(Event::Created { group: id, community, settings });
		Self::seat(id, group, who, who, nickname, weight)
	}

	/// An open group, and the seat of `who`, who is among its heaviest.
	fn to_govern(id: GroupId, who: &T::AccountId) -> Result<(GroupOf<T>, SeatOf<T>), Error<T>> {
		let (group, own) = (Self::open_group(id, who)?, Self::present(id, who)?);
		let heaviest = Ranks::<T>::iter_key_prefix(id).next();
		ensure!(heaviest.is_some() && heaviest == rank(own.weight), Error::NotHeaviest);
		Ok((group, own))
	}

	pub(crate) fn do_set_settings(
		who: &T::AccountId,
		id: GroupId,
		settings: Settings<Vec<u8>>,
	) -> DispatchResult {
		let (group, own) = Self::to_govern(id, who)?;
		let others_consent = group.dissenters == u32::from(own.dissents());
		ensure!(
			!settings.listed || group.settings.listed || others_consent,
			Error::<T>::ConsentMissing
		);
		Groups::<T>::insert(id, Group { settings: Self::check(&settings, own.weight)?, ..group });
		Self::deposit_event(Event::SettingsSet { group: id, settings });
		Ok(())
	}

	pub(crate) fn do_close(
		who: &T::AccountId,
		id: GroupId,
		successor: Option<GroupId>,
	) -> DispatchResult {
		let (group, _) = Self::to_govern(id, who)?;
		let fits = |next| {
			next != id
				&& Groups::<T>::get(next)
					.is_some_and(|it| !it.closed && it.community == group.community)
		};
		ensure!(successor.is_none_or(fits), Error::<T>::BadSuccessor);
		Groups::<T>::insert(id, Group { closed: true, successor, ..group });
		Self::deposit_event(Event::Closed { group: id, successor });
		Ok(())
	}
}

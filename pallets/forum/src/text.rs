//! Checks each kind of text against its limit, and names the fault.

use crate::{Config, Error};
use frame_support::{BoundedVec, traits::Get};
use moot_traits::text;

/// A kind of text.
#[derive(Clone, Copy)]
pub(crate) enum Field {
	Title,
	Description,
	Text,
	Rationale,
	Alternative,
}

impl Field {
	/// Checks text that goes only into an event.
	pub(crate) fn check<T: Config>(self, bytes: &[u8]) -> Result<(), Error<T>> {
		let (limit, blank, too_long) = self.rule::<T>();
		text::check(bytes, limit).map_err(|fault| fault.pick(Error::InvalidUtf8, blank, too_long))
	}

	/// Checks text and copies it for storage.
	pub(crate) fn bounded<T: Config, Bound: Get<u32>>(
		self,
		bytes: &[u8],
	) -> Result<BoundedVec<u8, Bound>, Error<T>> {
		self.check::<T>(bytes)?;
		bytes.to_vec().try_into().map_err(|_| self.rule::<T>().2)
	}

	fn rule<T: Config>(self) -> (u32, Error<T>, Error<T>) {
		let limits = T::Limits::get();
		match self {
			Self::Title => (limits.title, Error::TitleBlank, Error::TitleTooLong),
			Self::Description => {
				(limits.description, Error::DescriptionBlank, Error::DescriptionTooLong)
			}
			Self::Text => (limits.text, Error::TextBlank, Error::TextTooLong),
			Self::Rationale => (limits.rationale, Error::RationaleBlank, Error::RationaleTooLong),
			Self::Alternative => (limits.title, Error::AlternativeBlank, Error::AlternativeTooLong),
		}
	}
}

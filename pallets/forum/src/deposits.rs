//! What each item costs, who pays, and where the deposit goes in the end.

use crate::{posts::is_stored, *};
use frame_support::traits::{
	Defensive,
	fungible::Inspect,
	tokens::{Fortitude, Precision, Restriction},
};
use moot_traits::holds;
use sp_runtime::Saturating;

impl<Balance: Saturating> Deposit<Balance> {
	pub(crate) fn plus(self, other: Self) -> Self {
		Self {
			author: self.author.saturating_add(other.author),
			pot: self.pot.saturating_add(other.pot),
		}
	}
}

/// What a call would take if it were made now.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Quote<Balance> {
	/// The community in which it acts.
	pub community: CommunityId,
	/// Its deposit.
	pub deposit: Balance,
	/// For a post, its weight, which depends on whether it is stored. It takes no more if it fails.
	pub weight: Option<Weight>,
}

impl<T: Config> Pallet<T> {
	/// What `call` would take, so that a fee policy can ask the community's pot for the fee and the
	/// deposit together. `None` if it acts in no community, or in several.
	pub fn quote(call: &Call<T>) -> Option<Quote<BalanceOf<T>>> {
		let plain = |community, deposit| Quote { community, deposit, weight: None };
		let free = |community| plain(community, Zero::zero());
		Some(match call {
			Call::create_category { community, .. } => plain(*community, Self::category_price()),
			Call::delete_posts { posts, .. } => {
				let batch = posts.iter().take(T::Limits::get().batch as usize);
				let mut communities =
					batch.map(|(id, at)| Posts::<T>::get(id, at).map(|post| post.community));
				let first = communities.next()??;
				communities.all(|other| other == Some(first)).then(|| free(first))?
			}
			Call::create_thread { category, text, poll, .. } => {
				let Category { community, custody, .. } = Categories::<T>::get(category)?;
				let post = Self::post_price(custody, text);
				plain(community, Self::thread_price(poll.as_ref()).saturating_add(post))
			}
			Call::add_post { thread, text, editable, .. } => {
				let Thread { community, custody, .. } = Threads::<T>::get(thread)?;
				let stored = is_stored(custody, *editable);
				let deposit = if stored { Self::post_price(custody, text) } else { Zero::zero() };
				Quote { community, deposit, weight: Some(Self::post_weight(length(text), stored)) }
			}
			Call::edit_post_text { thread, text, .. } => {
				let Thread { community, custody, .. } = Threads::<T>::get(thread)?;
				match custody {
					Custody::Record => plain(community, Self::post_price(custody, text)),
					Custody::Light => free(community),
				}
			}
			Call::edit_category { category, .. }
			| Call::update_category { category, .. }
			| Call::remove_category { category }
			| Call::set_moderator { category, .. }
			| Call::moderate_gone_thread { category, .. }
			| Call::moderate_gone_post { category, .. }
			| Call::set_stickies { category, .. } => free(Categories::<T>::get(category)?.community),
			Call::edit_thread_title { thread, .. }
			| Call::move_thread { thread, .. }
			| Call::archive_thread { thread, .. }
			| Call::delete_thread { thread, .. }
			| Call::moderate_thread { thread, .. }
			| Call::react { thread, .. }
			| Call::moderate_post { thread, .. }
			| Call::vote_on_poll { thread, .. } => free(Threads::<T>::get(thread)?.community),
			_ => return None,
		})
	}

	pub(crate) fn category_price() -> BalanceOf<T> {
		Self::price(T::Prices::get().category, 0)
	}

	pub(crate) fn thread_price(poll: Option<&NewPoll<BlockNumberFor<T>>>) -> BalanceOf<T> {
		Self::price(T::Prices::get().thread, poll.map_or(0, NewPoll::bytes))
	}

	pub(crate) fn post_price(custody: Custody, text: &[u8]) -> BalanceOf<T> {
		let bytes = if custody == Custody::Record { length(text) } else { 0 };
		Self::price(T::Prices::get().post, bytes)
	}

	/// No deposit is below the existential deposit, so any account can receive one.
	fn price(base: BalanceOf<T>, bytes: u32) -> BalanceOf<T> {
		let price = T::Prices::get().byte.saturating_mul(bytes.into()).saturating_add(base);
		price.max(T::Currency::minimum_balance())
	}

	pub(crate) fn reason() -> T::RuntimeHoldReason {
		HoldReason::Content.into()
	}

	/// Holds `amount` from the community's pot if it will pay, and else from `author`.
	pub(crate) fn take_deposit(
		community: CommunityId,
		author: &T::AccountId,
		amount: BalanceOf<T>,
	) -> Result<Deposit<BalanceOf<T>>, Error<T>> {
		let take =
			|payer: &T::AccountId| holds::take::<_, T::Currency>(&Self::reason(), payer, amount);
		if T::Pots::allowance(community, author).is_some_and(|left| amount <= left)
			&& T::Pots::account(community).is_some_and(|pot| take(&pot))
		{
			T::Pots::note_spent(community, author, amount);
			return Ok(Deposit { pot: amount, ..Default::default() });
		}
		ensure!(take(author), Error::InsufficientBalance);
		Ok(Deposit { author: amount, ..Default::default() })
	}

	/// The accounts that paid `deposit`, each with its part.
	pub(crate) fn payers(
		community: CommunityId,
		author: &T::AccountId,
		deposit: Deposit<BalanceOf<T>>,
	) -> impl Iterator<Item = (T::AccountId, BalanceOf<T>)> + use<T> {
		let pot = T::Pots::account(community).map(|pot| (pot, deposit.pot));
		[(author.clone(), deposit.author)]
			.into_iter()
			.chain(pot)
			.filter(|(_, part)| !part.is_zero())
	}

	pub(crate) fn refund(
		community: CommunityId,
		author: &T::AccountId,
		deposit: Deposit<BalanceOf<T>>,
	) -> DispatchResult {
		Self::payers(community, author, deposit).try_for_each(|(payer, part)| {
			holds::refund::<_, T::Currency>(&Self::reason(), &payer, part)
		})
	}

	/// Sends a deposit to the treasury. It cannot fail, so nothing can block moderation.
	pub(crate) fn forfeit(
		community: CommunityId,
		author: &T::AccountId,
		deposit: Deposit<BalanceOf<T>>,
	) {
		for (payer, part) in Self::payers(community, author, deposit) {
			T::Treasury::on_unbalanced(T::Currency::slash(&Self::reason(), &payer, part).0);
		}
	}

	/// Settles the deposit of a moderated item that leaves state. What the pot paid returns to the pot,
	/// which did no wrong. Like [`Self::forfeit`], it cannot fail.
	pub(crate) fn forfeit_authors_part(
		community: CommunityId,
		author: &T::AccountId,
		deposit: Deposit<BalanceOf<T>>,
	) {
		Self::forfeit(community, author, Deposit { pot: Zero::zero(), ..deposit });
		let refunded = Self::refund(community, author, Deposit { author: Zero::zero(), ..deposit });
		refunded.defensive_unwrap_or_default();
	}

	/// Gives `cleaner` what the post's author paid. What the pot paid returns to the pot.
	pub(crate) fn reward_cleaner(post: &PostOf<T>, cleaner: &T::AccountId) -> DispatchResult {
		if !post.deposit.author.is_zero() {
			T::Currency::transfer_on_hold(
				&Self::reason(),
				&post.author,
				cleaner,
				post.deposit.author,
				Precision::BestEffort,
				Restriction::Free,
				Fortitude::Force,
			)?;
		}
		Self::refund(post.community, &post.author, Deposit { author: Zero::zero(), ..post.deposit })
	}
}

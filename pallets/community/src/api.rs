//! The runtime API that answers a member's questions.

use crate::{offices::OFFICES, *};
use codec::Codec;
use moot_traits::{Bans, FreeCalls, MAX_PAGE_ITEMS, Page, Pots};

/// A community at a glance.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct CommunityView<AccountId, Balance, BlockNumber> {
	/// Its id.
	pub id: CommunityId,
	/// Its name.
	pub name: Vec<u8>,
	/// Its parameters.
	pub params: Params<Balance, BlockNumber>,
	/// Its present members.
	pub members: u32,
	/// Their power together.
	pub total_power: TotalPower,
	/// The account of its pot.
	pub pot: AccountId,
	/// What the pot can spend.
	pub pot_funds: Balance,
}

/// How someone who is or was a member stands.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct MemberView<AccountId, Balance, BlockNumber> {
	/// Their account.
	pub account: AccountId,
	/// Their handle.
	pub handle: Vec<u8>,
	/// Whether they have left or been expelled.
	pub departed: bool,
	/// Whether they are banned.
	pub banned: bool,
	/// Whether they are established.
	pub established: bool,
	/// The weight of their vote.
	pub power: Power,
	/// Their pending change.
	pub change: Option<ChangeView<AccountId, BlockNumber>>,
	/// The offices that they hold.
	pub offices: Vec<Office>,
	/// The key that signs their messages.
	pub key: Option<MessageKey>,
	/// Their earlier keys, oldest first.
	pub retired_keys: Vec<RetiredKey>,
	/// The free calls that they have left today.
	pub free_calls: u32,
	/// What the pot would still spend on them today.
	pub sponsorship: Balance,
}

/// A pending change.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct ChangeView<AccountId, BlockNumber> {
	/// Whose power it changes.
	pub account: AccountId,
	/// What it is for.
	pub kind: ChangeKind,
	/// The power that they will have.
	pub power: Power,
	/// The block in which it matures if nothing impedes it.
	pub deadline: Option<BlockNumber>,
	/// Whether anything does.
	pub status: ChangeStatus<BlockNumber>,
	/// The officers whose recall would suspend it.
	pub approvers: Vec<AccountId>,
}

/// Who holds office.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct OfficersView<AccountId, BlockNumber> {
	/// The admittors' running terms.
	pub admittors: Vec<Term<AccountId, BlockNumber>>,
	/// The enforcers' running terms.
	pub enforcers: Vec<Term<AccountId, BlockNumber>>,
	/// The forum's lead.
	pub lead: Option<AccountId>,
}

/// What a member can still send for free.
#[derive(Clone, Debug, Decode, Default, Encode, Eq, PartialEq, TypeInfo)]
pub struct AllowancesView {
	/// Calls as a member, today.
	pub calls: u32,
	/// Decisions as an officer, today.
	pub decisions: u32,
	/// Bytes of long calls, this week.
	pub bytes: u32,
}

sp_api::decl_runtime_apis! {
	/// Answers a member's questions. To get the next page, pass a page's `next` as `start`.
	pub trait CommunityApi<AccountId, Balance, BlockNumber>
	where
		AccountId: Codec,
		Balance: Codec,
		BlockNumber: Codec,
	{
		/// The communities, oldest first.
		fn communities(start: Option<CommunityId>, limit: u32)
			-> Page<CommunityView<AccountId, Balance, BlockNumber>, CommunityId>;

		/// One community.
		fn community(community: CommunityId) -> Option<CommunityView<AccountId, Balance, BlockNumber>>;

		/// Everyone who is or was a member.
		fn members(community: CommunityId, start: Option<AccountId>, limit: u32)
			-> Page<MemberView<AccountId, Balance, BlockNumber>, AccountId>;

		/// One member's standing, power and allowances.
		fn member(community: CommunityId, account: AccountId)
			-> Option<MemberView<AccountId, Balance, BlockNumber>>;

		/// The pending changes, suspended and stopped ones too.
		fn changes(community: CommunityId, start: Option<AccountId>, limit: u32)
			-> Page<ChangeView<AccountId, BlockNumber>, AccountId>;

		/// Who holds office.
		fn officers(community: CommunityId) -> OfficersView<AccountId, BlockNumber>;

		/// The account that has this handle.
		fn account_of(community: CommunityId, handle: Vec<u8>) -> Option<AccountId>;

		/// For each of the first 500 `items`, by content and author, the block since which it is banned.
		fn bans(community: CommunityId, items: Vec<(Content, AccountId)>) -> Vec<Option<BlockNumber>>;
	}

	/// Says what a member can still send for free.
	pub trait AllowancesApi<AccountId>
	where
		AccountId: Codec,
	{
		/// What is left of the allowances of `account`. Someone who was never a member has none.
		fn allowances(community: CommunityId, account: AccountId) -> AllowancesView;
	}
}

type CommunityViewOf<T> = CommunityView<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
type MemberViewOf<T> = MemberView<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
type ChangeViewOf<T> = ChangeView<AccountOf<T>, BlockNumberFor<T>>;

impl<T: Config> Pallet<T> {
	/// Answers [`CommunityApi::communities`].
	pub fn communities(
		start: Option<CommunityId>,
		limit: u32,
	) -> Page<CommunityViewOf<T>, CommunityId> {
		Page::collect(start.unwrap_or(0)..NextCommunity::<T>::get(), limit, Self::community_view)
	}

	/// Answers [`CommunityApi::community`].
	pub fn community_view(id: CommunityId) -> Option<CommunityViewOf<T>> {
		let Community { name, members, .. } = Communities::<T>::get(id)?;
		let pot = Self::pot(id);
		Some(CommunityView {
			id,
			name: name.into(),
			params: Parameters::<T>::get(id)?,
			members,
			total_power: Rolls::<T>::get(id).total_power,
			pot_funds: Self::spendable(&pot),
			pot,
		})
	}

	/// Answers [`CommunityApi::members`].
	pub fn members(
		community: CommunityId,
		start: Option<T::AccountId>,
		limit: u32,
	) -> Page<MemberViewOf<T>, T::AccountId> {
		Page::of_prefix::<Members<T>, _, _>(community, start, limit, |who| {
			Self::member_view(community, who)
		})
	}

	/// Answers [`CommunityApi::member`].
	pub fn member_view(community: CommunityId, account: T::AccountId) -> Option<MemberViewOf<T>> {
		let member = Members::<T>::get(community, &account)?;
		let holds = |office: &Office| Self::holds_office(community, *office, &account);
		Some(MemberView {
			departed: member.departed,
			banned: member.banned.is_some(),
			established: !member.departed && Self::is_established(community, &account, &member),
			handle: member.handle.into(),
			power: member.power,
			change: Self::change_view(community, account.clone()),
			offices: OFFICES.into_iter().filter(holds).collect(),
			key: member.key,
			retired_keys: RetiredKeys::<T>::get(community, &account).into(),
			free_calls: Self::remaining(community, &account),
			sponsorship: Self::allowance(community, &account).unwrap_or_default(),
			account,
		})
	}

	/// Answers [`AllowancesApi::allowances`].
	pub fn allowances(community: CommunityId, account: &T::AccountId) -> AllowancesView {
		if !Members::<T>::contains_key(community, account) {
			return AllowancesView::default();
		}
		AllowancesView {
			calls: Self::remaining(community, account),
			decisions: Self::decisions_left(community, account),
			bytes: Self::bytes_left(community, account),
		}
	}

	/// Answers [`CommunityApi::changes`].
	pub fn changes(
		community: CommunityId,
		start: Option<T::AccountId>,
		limit: u32,
	) -> Page<ChangeViewOf<T>, T::AccountId> {
		Page::of_prefix::<Changes<T>, _, _>(community, start, limit, |who| {
			Self::change_view(community, who)
		})
	}

	fn change_view(community: CommunityId, account: T::AccountId) -> Option<ChangeViewOf<T>> {
		let change = Changes::<T>::get(community, &account)?;
		Some(ChangeView {
			kind: change.kind,
			power: change.power,
			deadline: change.deadline,
			status: Self::status(community, &account, &change),
			approvers: Self::tied_officers(community, &account, &change),
			account,
		})
	}

	/// Answers [`CommunityApi::account_of`].
	pub fn account_of(community: CommunityId, handle: Vec<u8>) -> Option<T::AccountId> {
		Handles::<T>::get(community, Handle::try_from(handle).ok()?)
	}

	/// Answers [`CommunityApi::bans`].
	pub fn bans(
		community: CommunityId,
		items: &[(Content, T::AccountId)],
	) -> Vec<Option<BlockNumberFor<T>>> {
		let items = items.iter().take(MAX_PAGE_ITEMS as usize);
		items.map(|(content, author)| Self::since(community, *content, author)).collect()
	}

	/// Answers [`CommunityApi::officers`].
	pub fn officers(community: CommunityId) -> OfficersView<T::AccountId, BlockNumberFor<T>> {
		OfficersView {
			admittors: Self::sitting(community, Office::Admittor),
			enforcers: Self::sitting(community, Office::Enforcer),
			lead: T::Leads::lead(community),
		}
	}
}

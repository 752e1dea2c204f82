//! A runtime with communities alone.

use crate::{self as pallet_community, *};
use frame_support::{
	parameter_types, storage_alias, traits::ConstU64, weights::constants::ParityDbWeight,
};
use moot_traits::Threshold;
use sp_runtime::BuildStorage;

pub const FOUNDER: u128 = 1;
pub const ADMITTOR: u128 = 2;
pub const ENFORCER: u128 = 3;
pub const ANN: u128 = 4;
pub const BEN: u128 = 5;
/// Has tokens, and is no member.
pub const OUTSIDER: u128 = 6;
/// Has no tokens, and is no member.
pub const NEWCOMER: u128 = 7;

pub const FUNDS: u64 = 1_000_000;
pub const MEMBERSHIP: u64 = 80;
pub const IDENTITY: u64 = 20;
pub const V: u64 = 5;
pub const D: u64 = 10;
pub const DAY: u64 = 100;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Registry: pallet_community,
	}
);

moot_testing::configure_accounts!(balance: u64, existential_deposit: 10);

parameter_types! {
	pub const Id: PalletId = PalletId(*b"test/pot");
	pub const Policy: Limits<u64> = Limits {
		name: 8,
		reason: 8,
		founders: 6,
		seats: 4,
		delay_period: 1_000,
		approvals: 3,
		free_content_bans: 1,
		free_calls: 2,
	};
	pub const Tariff: Prices<u64> =
		Prices { community: 1_000, membership: MEMBERSHIP, identity: IDENTITY, content_ban: 30 };
	/// Room for about 40 changes.
	pub Budget: Weight = Weights::mature(1) * 42;
}

type Weights = <Test as Config>::WeightInfo;

#[storage_alias]
type Lead = StorageMap<Forum, Twox64Concat, CommunityId, u128>;

pub struct Forum;

impl Leads<u128> for Forum {
	fn lead(community: CommunityId) -> Option<u128> {
		Lead::get(community)
	}

	fn replace(community: CommunityId, lead: Option<u128>) {
		Lead::set(community, lead);
	}
}

impl Config for Test {
	type Currency = Balances;
	type Day = ConstU64<DAY>;
	type Leads = Forum;
	type Limits = Policy;
	type PalletId = Id;
	type Prices = Tariff;
	type QueueWeight = Budget;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = weights::Measured<ParityDbWeight>;

	fn free_limits() -> FreeLimits {
		FreeLimits { decisions: 3, community_decisions: 5, call_bytes: 10, weekly_bytes: 100 }
	}
}

pub fn params() -> ParamsOf<Test> {
	let office = OfficeParams { seats: 3, rule: Rule::One, term: None };
	let half = Threshold { quorum: 50, approval: 50 };
	Params {
		voting_period: V,
		delay_period: D,
		enrolment: Enrolment::Open,
		new_member_power: NewMemberPower::UpTo(5),
		admittors: office.clone(),
		enforcers: office,
		thresholds: Thresholds { offices: half, rules: half, parameters: half },
		sponsorship: Sponsorship { per_account: 100, daily_total: 250, powerless_share: 20 },
	}
}

/// Runs `test` at block 1 of community 0, whose five members have power 1, then checks the
/// invariants.
pub fn run(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (FOUNDER..=OUTSIDER).map(|who| (who, FUNDS)).collect();
	genesis.registry.communities.push(GenesisCommunity {
		founder: FOUNDER,
		name: "First".into(),
		params: params(),
		members: (FOUNDER..=BEN).map(|who| (who, format!("member-{who}"), 1)).collect(),
		officers: vec![
			(Office::Admittor, ADMITTOR),
			(Office::Enforcer, ENFORCER),
			(Office::Lead, FOUNDER),
		],
	});
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		test();
		Registry::do_try_state().unwrap();
	});
}

//! A runtime with communities and their ballots.

use crate::{self as pallet_governance, WeightInfo};
use frame_support::{
	PalletId, parameter_types,
	traits::ConstU64,
	weights::{Weight, constants::ParityDbWeight},
};
use moot_traits::{CommunityId, Office, Power, Threshold};
use pallet_community::{
	Enrolment, GenesisCommunity, NewMemberPower, OfficeParams, Rule, Thresholds,
};
use sp_runtime::BuildStorage;

pub const V: u64 = 4;
pub const D: u64 = 7;

pub type Params = pallet_community::ParamsOf<Test>;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Governance: pallet_governance,
		Community: pallet_community,
	}
);

moot_testing::configure_accounts!(balance: u64, existential_deposit: 1);

parameter_types! {
	pub const Id: PalletId = PalletId(*b"test/pot");
	pub const CommunityLimits: pallet_community::Limits<u64> = pallet_community::Limits {
		name: 9,
		reason: 9,
		founders: 9,
		seats: 9,
		delay_period: 99,
		approvals: 99,
		free_content_bans: 0,
		free_calls: 0,
	};
	pub const Tariff: pallet_community::Prices<u64> =
		pallet_community::Prices { community: 1, membership: 1, identity: 1, content_ban: 1 };
	pub const Policy: pallet_governance::Limits =
		pallet_governance::Limits { rationale: 9, rules: 12, accounts: 8 };
	/// Room for about 100 small tallies.
	pub Budget: Weight = Governance::heaviest_tally() + <Test as crate::Config>::WeightInfo::close(0) * 100;
	pub storage TheLead: Option<u128> = None;
}

impl moot_traits::Leads<u128> for TheLead {
	fn lead(_: CommunityId) -> Option<u128> {
		Self::get()
	}

	fn replace(_: CommunityId, lead: Option<u128>) {
		Self::set(&lead);
	}
}

impl pallet_community::Config for Test {
	type Currency = Balances;
	type Day = ConstU64<100>;
	type Leads = TheLead;
	type Limits = CommunityLimits;
	type PalletId = Id;
	type Prices = Tariff;
	type QueueWeight = Budget;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = pallet_community::weights::Measured<ParityDbWeight>;
}

impl pallet_governance::Config for Test {
	type Balance = u64;
	type Electorate = Community;
	type Executive = Community;
	type Limits = Policy;
	type TallyWeight = Budget;
	type WeightInfo = pallet_governance::weights::Measured<ParityDbWeight>;
}

/// Offices need half of the power, rules a fifth, and parameters more than two thirds of the votes.
pub fn params() -> Params {
	let office = OfficeParams { seats: 4, rule: Rule::One, term: None };
	let threshold = |quorum, approval| Threshold { quorum, approval };
	Params {
		voting_period: V,
		delay_period: D,
		enrolment: Enrolment::Open,
		new_member_power: NewMemberPower::UpTo(50),
		admittors: office.clone(),
		enforcers: office,
		thresholds: Thresholds {
			offices: threshold(50, 50),
			rules: threshold(20, 50),
			parameters: threshold(50, 67),
		},
		sponsorship: Default::default(),
	}
}

/// Runs `test` at block 1 of community 0, whose members are the accounts from 1 on with `powers`,
/// then checks the invariants.
pub fn run_with(
	params: Params,
	powers: &[Power],
	officers: &[(Office, u128)],
	test: impl FnOnce(),
) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (1..20).map(|who| (who, 1_000_000)).collect();
	genesis.community.communities.push(GenesisCommunity {
		founder: 1,
		name: "test".into(),
		params,
		members: (1..)
			.zip(powers)
			.map(|(who, power)| (who, format!("member-{who}"), *power))
			.collect(),
		officers: officers.into(),
	});
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		test();
		Governance::do_try_state().unwrap();
		Community::do_try_state().unwrap();
	});
}

/// Members 1 to 4 have power 1 to 4 and member 5 has none. 1 admits and 2 enforces.
pub fn run(test: impl FnOnce()) {
	run_with(params(), &[1, 2, 3, 4, 0], &[(Office::Admittor, 1), (Office::Enforcer, 2)], test);
}

use moot_traits::{CommunityId, Members, Standing};

pub struct Everyone;

impl Members<AccountId> for Everyone {
	fn exists(community: CommunityId) -> bool {
		community == 0
	}

	fn standing(community: CommunityId, _: &AccountId) -> Standing {
		if Self::exists(community) { Standing::Member } else { Standing::Outsider }
	}
}

impl pallet_forum::Config for Runtime {
	type Currency = Balances;
	type LeadOrigin = frame_system::EnsureRoot<AccountId>;
	type Limits = ForumLimits;
	type Members = Everyone;
	type PostLifetime = ConstU32<100_000>;
	type Pots = (); // Authors pay their own deposits.
	type Prices = ForumPrices;
	type RuntimeHoldReason = RuntimeHoldReason;
	type Time = Timestamp;
	type Treasury = (); // Forfeited deposits are burnt.
	type WeightInfo = pallet_forum::weights::Measured<RocksDbWeight>;
}

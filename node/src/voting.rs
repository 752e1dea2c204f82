//! Which block a validator votes to finalize.

use moot_runtime::{BlockNumber, Header, OpaqueBlock as Block};
use sc_consensus_grandpa::{
	BeforeBestBlockBy, ThreeQuartersOfTheUnfinalizedChain, VotingRule, VotingRuleResult,
	VotingRulesBuilder,
};
use sp_blockchain::HeaderBackend;
use sp_runtime::DigestItem;
use std::{iter, sync::Arc};

/// The blocks that must stand on an upgrade before it is final.
const UPGRADE_LAG: BlockNumber = 2;

/// Votes behind the best block only around an upgrade.
///
/// The SDK's default always does, which adds two blocks to every transaction's wait. What that buys
/// is that a runtime which cannot make blocks never becomes final, and so can be reverted.
#[derive(Clone)]
struct BehindAnUpgrade;

impl<Backend: HeaderBackend<Block>> VotingRule<Block, Backend> for BehindAnUpgrade {
	fn restrict_vote(
		&self,
		backend: Arc<Backend>,
		base: &Header,
		best: &Header,
		target: &Header,
	) -> VotingRuleResult<Block> {
		let parent = |header: &Header| backend.header(header.parent_hash).ok().flatten();
		let is_near_upgrade = iter::successors(Some(best.clone()), parent)
			.take(1 + UPGRADE_LAG as usize)
			.any(|header| header.digest.logs.contains(&DigestItem::RuntimeEnvironmentUpdated));
		if is_near_upgrade {
			BeforeBestBlockBy(UPGRADE_LAG).restrict_vote(backend, base, best, target)
		} else {
			Box::pin(async { None })
		}
	}
}

/// The validator's rule. Its second part, from the SDK's default, acts only when finality lags.
pub fn rule<Backend: HeaderBackend<Block> + 'static>() -> impl VotingRule<Block, Backend> + Clone {
	VotingRulesBuilder::new().add(BehindAnUpgrade).add(ThreeQuartersOfTheUnfinalizedChain).build()
}

//! Each member's rate.

use moot_protocol::{Account, CommunityId};
use std::{
	collections::HashMap,
	num::NonZeroU32,
	time::{Duration, Instant},
};

const MINUTE: Duration = Duration::from_secs(60);

/// Lets a member send a minute's messages at once, and more as the minute passes.
pub(crate) struct Rates {
	/// The part of a minute that one message uses.
	cost: Duration,
	/// When each member has their whole minute again.
	rested: HashMap<(CommunityId, Account), Instant>,
	swept: Instant,
}

impl Rates {
	pub fn new(per_minute: NonZeroU32) -> Self {
		Self { cost: MINUTE / per_minute.get(), rested: HashMap::new(), swept: Instant::now() }
	}

	/// Counts a message, or one of `parts` of a message, if the member has room for it.
	pub fn take(&mut self, member: (CommunityId, Account), parts: u32, now: Instant) -> bool {
		if now > self.swept + MINUTE {
			self.rested.retain(|_, rested| *rested > now);
			self.swept = now;
		}
		let rested = self.rested.entry(member).or_insert(now);
		let after = now.max(*rested) + self.cost / parts;
		let has_room = after <= now + MINUTE;
		if has_room {
			*rested = after;
		}
		has_room
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_burst_ends_at_the_rate_and_room_returns_evenly() {
		let (mut rates, start) = (Rates::new(3.try_into().unwrap()), Instant::now());
		let mut send = |who, second| {
			rates.take((0, Account([who; 32])), 1, start + Duration::from_secs(second))
		};
		assert_eq!([0; 4].map(|second| send(1, second)), [true, true, true, false]);
		assert!(send(2, 0));
		assert_eq!([19, 20, 21].map(|second| send(1, second)), [false, true, false]);
		assert_eq!([600; 4].map(|second| send(1, second)), [true, true, true, false]);
		assert_eq!(rates.rested.len(), 1);
	}
}

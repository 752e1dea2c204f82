//! The mistakes in a network's file that its shape does not show.

use super::{
	file::{File, VERSION},
	values::{Amount, Key},
};
use moot_runtime::{
	Balance,
	constants::{EXISTENTIAL_DEPOSIT, MAX_COUNCIL, MAX_VALIDATORS, MOOT},
	genesis::{MINIMUM_STAKES, VALIDATOR_DEPOSITS},
};
use std::{collections::HashMap, fmt::Display};

/// Leaves room for shares to multiply as slashes lower their price.
const MAX_SUPPLY: Balance = 1_000_000_000_000 * MOOT;

#[derive(Default)]
struct Mistakes(Vec<String>);

impl Mistakes {
	fn unless(&mut self, holds: bool, field: impl Display, message: impl Display) {
		if !holds {
			self.0.push(format!("{field}: {message}"));
		}
	}

	fn count(&mut self, field: &str, count: usize, least: usize, most: u32) {
		let fits = (least..=most as usize).contains(&count);
		self.unless(fits, field, format!("has {count} entries, and must have {least} to {most}"));
	}

	fn distinct(&mut self, list: &str, field: &str, keys: impl Iterator<Item = Key>) {
		let mut seen = HashMap::new();
		for (index, key) in keys.enumerate() {
			let first = *seen.entry(key).or_insert(index);
			let place = format!("{list}[{index}]{field}");
			self.unless(first == index, place, format!("is a duplicate of {list}[{first}]{field}"));
		}
	}
}

/// Every mistake, each after the field that it is in.
pub fn mistakes(file: &File) -> Vec<String> {
	let mut found = Mistakes::default();
	let version = file.version.unwrap_or(VERSION);
	found.unless(version == VERSION, "version", format!("this node reads version {VERSION} only"));
	let is_plain = !file.name.trim().is_empty() && !file.name.contains(char::is_control);
	found.unless(is_plain, "name", "must be one line that is not blank");
	// The id names a folder on every node.
	let is_slug = file.id.bytes().all(|it| matches!(it, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'_'));
	let is_id = is_slug && (1..=64).contains(&file.id.len());
	found.unless(is_id, "id", "must be 1 to 64 of a-z, 0-9, - and _");
	let periods = &file.periods;
	for (name, blocks) in
		[("session", periods.session), ("era", periods.era), ("waiting", periods.waiting)]
	{
		found.unless(blocks != Some(0), format!("periods.{name}"), "must be at least 1 block");
	}

	let balances = check_balances(file, &mut found);
	check_validators(file, &balances, &mut found);
	for (list, members, least) in [("council", &file.council, 1), ("arbiters", &file.arbiters, 0)] {
		found.count(list, members.len(), least, MAX_COUNCIL);
		found.distinct(list, "", members.iter().copied());
		for (index, member) in members.iter().enumerate() {
			let message = "has no entry in balances, and could not pay to vote";
			found.unless(balances.contains_key(member), format!("{list}[{index}]"), message);
		}
	}
	found.0
}

fn check_balances(file: &File, found: &mut Mistakes) -> HashMap<Key, Balance> {
	found.distinct("balances", ".account", file.balances.iter().map(|it| it.account));
	let mut supply: Balance = 0;
	for (index, entry) in file.balances.iter().enumerate() {
		let message =
			format!("is below the existential deposit of {}", Amount(EXISTENTIAL_DEPOSIT));
		found.unless(
			entry.amount.0 >= EXISTENTIAL_DEPOSIT,
			format!("balances[{index}].amount"),
			message,
		);
		supply = supply.saturating_add(entry.amount.0);
	}
	let message =
		format!("add up to more than {}; amounts are in whole tokens", Amount(MAX_SUPPLY));
	found.unless(supply <= MAX_SUPPLY, "balances", message);
	file.balances.iter().map(|entry| (entry.account, entry.amount.0)).collect()
}

fn check_validators(file: &File, balances: &HashMap<Key, Balance>, found: &mut Mistakes) {
	let all = &file.validators;
	found.count("validators", all.len(), 1, MAX_VALIDATORS);
	found.distinct("validators", ".account", all.iter().map(|it| it.account));
	found.distinct("validators", ".aura", all.iter().map(|it| it.aura));
	found.distinct("validators", ".grandpa", all.iter().map(|it| it.grandpa));
	for (index, validator) in all.iter().enumerate() {
		let field = |name| format!("validators[{index}].{name}");
		let message = "is the aura key too, but GRANDPA needs an ed25519 key";
		found.unless(validator.grandpa != validator.aura, field("grandpa"), message);

		let least = Amount(MINIMUM_STAKES.validator);
		let message = format!("is below a validator's minimum stake of {least}");
		found.unless(validator.stake.0 >= least.0, field("stake"), message);

		let needed = Amount(validator.stake.0.saturating_add(VALIDATOR_DEPOSITS));
		let balance = Amount(balances.get(&validator.account).copied().unwrap_or(0));
		let message =
			format!("has {balance} in balances, and needs {needed} for its stake and deposits");
		found.unless(balance.0 >= needed.0, field("account"), message);
	}
}

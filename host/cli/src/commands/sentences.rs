//! Motions and decisions in words. One that this release does not know is shown as JSON.

use super::*;
use moot_protocol::events::Content;

/// The only entry of an enum's JSON.
fn variant(value: &Value) -> Option<(&str, &Value)> {
	value.as_object()?.iter().next().map(|(name, fields)| (name.as_str(), fields))
}

fn plain(value: &Value) -> String {
	line(&value.as_str().map_or_else(|| value.to_string(), Into::into))
}

fn name(account: &Value, known: &[Author]) -> String {
	let member = known.iter().find(|member| *account == member.account.to_string());
	member.map_or_else(|| plain(account), |member| line(&member.handle))
}

fn names(accounts: &Value, known: &[Author]) -> String {
	let accounts = accounts.as_array().into_iter().flatten();
	Vec::from_iter(accounts.map(|account| name(account, known))).join(", ")
}

pub fn decision(decision: &Value, known: &[Author]) -> String {
	let Some((kind, it)) = variant(decision) else { return plain(decision) };
	let (who, power) = (name(&it["account"], known), plain(&it["power"]));
	let content = serde_json::from_value::<Content>(it["content"].clone()).map(Target::from);
	match (kind, content) {
		("Admit", _) => format!("Admit {who} as {}, with the power {power}", plain(&it["handle"])),
		("Grant", _) => format!("Grant {who} the power {power}"),
		("Ban", _) => format!("Ban {who}: {}", plain(&it["reason"])),
		("Expel" | "Disenfranchise" | "Unban", _) => format!("{kind} {who}"),
		("BanContent", Ok(target)) => format!("Ban {target}"),
		("UnbanContent", Ok(target)) => format!("Unban {target}"),
		_ => plain(decision),
	}
}

pub fn motion(motion: &Value, known: &[Author]) -> String {
	let Some((kind, it)) = variant(motion) else { return plain(motion) };
	let (who, office) = (name(&it["account"], known), plain(&it["office"]).to_lowercase());
	match kind {
		"Elect" => format!("Elect {who} as {office}"),
		"Remove" => {
			let verb = if it["forCause"] == true { "Recall" } else { "Remove" };
			let removal = format!("{verb} {} as {office}", names(&it["accounts"], known));
			match names(&it["successors"], known).as_str() {
				"" => removal,
				successors => format!("{removal}, and seat {successors}"),
			}
		}
		"SetRules" => format!("Replace the rules with: {}", plain(it)),
		"SetParams" => format!("Replace the parameters with: {it}"),
		"SetPower" => format!("Give {who} the power {}", plain(&it["power"])),
		"Spend" => {
			format!(
				"Pay {} from the pot to {}",
				tokens(&plain(&it["amount"])),
				name(&it["to"], known)
			)
		}
		"Decide" => decision(it, known),
		_ => plain(motion),
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_voter_reads_words_and_tokens() {
		let recall = json!({"office": "Lead", "accounts": ["a", "b"], "forCause": true, "successors": ["c"]});
		for (json, words) in [
			(json!({"Remove": recall}), "Recall a, b as lead, and seat c"),
			(
				json!({"Spend": {"to": "a", "amount": "1500000000000"}}),
				"Pay 1.5 MOOT from the pot to a",
			),
			(
				json!({"Decide": {"BanContent": {"content": {"Post": [7, 1]}}}}),
				"Ban urn:moot:post:7:1",
			),
			(json!({"Decide": {"Ban": {"account": "a", "reason": "x\ny"}}}), "Ban a: x y"),
			(json!({"Later": 1}), r#"{"Later":1}"#),
		] {
			assert_eq!(motion(&json, &[]), words);
		}
	}
}

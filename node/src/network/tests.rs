use super::{values::Amount, *};
use moot_runtime::{constants::MOOT, genesis::VALIDATOR_DEPOSITS};
use serde_json::{Value, json};
use sp_runtime::BuildStorage;

fn key(byte: u8) -> String {
	format!("0x{}", format!("{byte:02x}").repeat(32))
}

fn valid() -> Value {
	let validator = |n| json!({ "account": key(n), "aura": key(n + 10), "grandpa": key(n + 20), "stake": 10_000 });
	let least = Amount(10_000 * MOOT + VALIDATOR_DEPOSITS).to_string().replace(" MOOT", "");
	json!({
		"version": 1,
		"name": "Test",
		"id": "test",
		"validators": [validator(1), validator(2)],
		"council": [key(1), key(2)],
		"arbiters": [],
		"balances": [{ "account": key(1), "amount": least }, { "account": key(2), "amount": 900_000_000_000u64 }],
		"bootNodes": [],
		"periods": { "era": 5 },
	})
}

#[test]
fn the_least_and_the_greatest_balances_build_a_genesis() {
	let spec = raw_spec(parse(&valid().to_string()).unwrap()).unwrap();
	let spec =
		sc_service::GenericChainSpec::<Option<()>>::from_json_bytes(spec.into_bytes()).unwrap();
	assert_eq!((spec.id(), ChainSpec::chain_type(&spec)), ("test", ChainType::Live));
	sp_state_machine::BasicExternalities::new(spec.build_storage().unwrap()).execute_with(|| {
		moot_runtime::Stake::do_try_state().unwrap();
		moot_runtime::Validators::do_try_state().unwrap();
		assert_eq!(moot_runtime::Grandpa::grandpa_authorities().len(), 2);
	});
}

#[test]
fn each_mistake_is_named_after_its_field() {
	let alice = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY";
	let alice_ed25519 = "5FA9nQDVg267DEd8m1ZypXLBnvN7SFxYwV7ndqSYGiN9TTpu";
	for (pointer, value, message) in [
		("/version", json!(2), "version: this node reads version 1"),
		("/name", json!(" "), "name: must be"),
		("/id", json!("../up"), "id: must be"),
		("/periods/era", json!(0), "periods.era: must be at least 1"),
		("/periods", json!({ "eras": 1 }), "periods.eras: unknown field"),
		("/bootNodes", json!(["/ip4/127.0.0.1/tcp/1"]), "bootNodes[0]: "),
		("/validators", json!([]), "validators: has 0 entries"),
		(
			"/validators/1/aura",
			json!(key(11)),
			"validators[1].aura: is a duplicate of validators[0].aura",
		),
		("/validators/1/grandpa", json!(key(12)), "validators[1].grandpa: is the aura key"),
		("/validators/1/grandpa", json!(alice_ed25519), "validators[1].grandpa: everybody knows"),
		(
			"/validators/0/stake",
			json!(9_999.5),
			"validators[0].stake: is below a validator's minimum",
		),
		("/validators/0/stake", json!("10000.000000000001"), "validators[0].account: has 10001."),
		("/validators/0/stake", json!("10,000"), "validators[0].stake: expected MOOT"),
		("/validators/0/stake", json!(-1), "validators[0].stake: expected MOOT"),
		("/council", json!([]), "council: has 0 entries"),
		("/council/1", json!(key(1)), "council[1]: is a duplicate of council[0]"),
		(
			"/council/1",
			json!(alice),
			"council[1]: everybody knows the secret of this well-known development key //Alice",
		),
		("/council/1", json!(alice.replace('Y', "Z")), "council[1]: expected an SS58 address"),
		("/arbiters", json!([key(3)]), "arbiters[0]: has no entry in balances"),
		("/balances/1/amount", json!("1000000000000"), "balances: add up to more than"),
	] {
		let mut file = valid();
		*file.pointer_mut(pointer).unwrap() = value;
		let error = parse(&file.to_string()).unwrap_err();
		assert!(error.starts_with(message), "{error}");
	}
}

#[test]
fn an_amount_is_exact_as_a_number_and_as_a_string() {
	for json in ["123456789.123456789012", "\"123456789.123456789012\""] {
		assert_eq!(moot_files::parse::<Amount>(json).unwrap(), Amount(123_456_789_123_456_789_012));
	}
}

#[test]
fn all_mistakes_are_named_at_once() {
	let mut file = valid();
	file["balances"][1]["amount"] = json!(0);
	let error = parse(&file.to_string()).unwrap_err();
	assert!(error.starts_with("2 mistakes\n  balances[1].amount: is below"), "{error}");
}

use super::prelude::*;
use frame_support::traits::OnRuntimeUpgrade;
use moot_testing::weighed;

fn found(name: &str) -> DispatchResult {
	let members = vec![Founder { account: ANN, handle: "ann".into(), power: 1 }];
	send(ANN, Call::found { name: name.into(), params: params(), members, officers: vec![] })
}

#[test]
fn a_name_that_reads_like_a_taken_one_is_taken() {
	run(|| {
		assert_ok!(found("Thé"));
		assert_ok!(found("Tea\u{200b}"));
		for twin in ["First\u{200b}", "The\u{301}", "Thé\u{2060}", "THÉ", "Tea", "Ｔea"] {
			assert_noop!(found(twin), E::NameTaken);
		}
		assert_noop!(found("\u{200b}\u{200e}"), E::NameBlank);
		assert_ok!(found("The"));
	});
}

#[test]
fn the_names_of_storage_version_1_are_indexed_over_several_blocks() {
	run(|| {
		(0..9).for_each(|number| found(&format!("é{number}")).unwrap());
		_ = FoldedNames::<Test>::clear(99, None);
		StorageVersion::new(1).put::<Registry>();
		<migrations::ToV2<Test> as OnRuntimeUpgrade>::on_runtime_upgrade();

		let spare = <Test as Config>::WeightInfo::backfill_name() * 4;
		for is_unfinished in [true, true, false] {
			assert_ok!(weighed(|| Ok(Registry::on_idle(1, spare))));
			assert_eq!(NameBackfill::<Test>::exists(), is_unfinished);
		}
		for number in 0..9 {
			assert_noop!(found(&format!("e\u{301}{number}")), E::NameTaken);
		}
	});
}

//! Hosts' receipts, against the real bans and the real stake.

use super::prelude::*;
use frame_support::assert_ok;
use moot_traits::{Content, Kind, Stakes};
use pallet_slashing::{Error, Receipt};
use rand::{Rng, SeedableRng, rngs::StdRng, seq::SliceRandom};
use sp_core::{Pair as _, ed25519::Pair, hexdisplay::HexDisplay};
use sp_runtime::DispatchResult;

/// Subject 0 is the validator.
const HOST: u64 = 1;
const PATH: [[u8; 32]; 2] = [[0; 32], [0xff; 32]];

type Item = (Content, Key);

fn listing(seed: u8) -> Vec<u8> {
	let key = Pair::from_seed(&[seed; 32]).public();
	format!("moot-host/1 0x{} https://host.example", HexDisplay::from(&key.0)).into()
}

fn with_host(test: impl FnOnce()) {
	run(|| {
		ok(Ferdie, pallet_stake::Call::register { kind: Kind::Host, metadata: listing(1) });
		ok(Ferdie, pallet_stake::Call::deposit { subject: HOST, amount: 100_000 * MOOT });
		test();
	});
}

fn receipt((content, author): Item, block: BlockNumber) -> Receipt<BlockNumber> {
	Receipt {
		subject: HOST,
		community: 0,
		block,
		root: Slashing::root((content, &author.into()), &PATH),
	}
}

fn report_signed(
	seed: u8,
	receipt: Receipt<BlockNumber>,
	(content, author): Item,
) -> DispatchResult {
	let signature = Pair::from_seed(&[seed; 32]).sign(&Slashing::signed_bytes(&receipt)).0;
	let path = PATH.to_vec().try_into().unwrap();
	send(
		Dave,
		pallet_slashing::Call::report_host {
			receipt,
			signature,
			content,
			author: author.into(),
			path,
		},
	)
}

fn report(item: Item, block: BlockNumber) -> DispatchResult {
	report_signed(1, receipt(item, block), item)
}

fn refused(error: Error<Runtime>) -> DispatchResult {
	Err(error.into())
}

#[test]
fn a_receipt_for_a_banned_item_slashes_once_for_each_item() {
	with_host(|| {
		go_to(3);
		ok(Charlie, decide(Decision::BanContent { content: Content::Thread(0) }));
		ok(Charlie, ban(Eve));
		let items = [
			(Content::Thread(0), Alice),
			(Content::Post(0, 4), Bob),
			(Content::Message([1; 32]), Eve),
		];
		for item in items {
			assert_eq!(report(item, 2), refused(Error::ItemNotBanned));
			assert_ok!(report(item, 3));
			assert_eq!(report(item, 4), refused(Error::AlreadySlashed));
		}
		assert_eq!(Stake::staked(HOST).unwrap().active, (100_000 - 3 * 150) * MOOT);
	});
}

#[test]
fn a_report_needs_the_hosts_own_signature_on_that_very_item() {
	with_host(|| {
		ok(Charlie, ban(Eve));
		let (item, other) = ((Content::Post(0, 1), Eve), (Content::Post(0, 1), Bob));
		assert_eq!(report_signed(2, receipt(item, 1), item), refused(Error::ReceiptNotSigned));
		assert_eq!(report_signed(1, receipt(other, 1), item), refused(Error::ItemNotInReceipt));
		assert_eq!(
			report_signed(1, Receipt { subject: 0, ..receipt(item, 1) }, item),
			refused(Error::NoHostKey)
		);
		assert_eq!(
			report_signed(1, Receipt { community: 1, ..receipt(item, 1) }, item),
			refused(Error::ItemNotBanned)
		);
	});
}

#[test]
fn a_host_cannot_void_its_receipts_with_a_new_key() {
	with_host(|| {
		let set =
			|metadata| send(Ferdie, pallet_stake::Call::set_metadata { subject: HOST, metadata });
		for metadata in [listing(2), Vec::new()] {
			assert_eq!(set(metadata), Err(pallet_stake::Error::<Runtime>::HostKeyFixed.into()));
		}
		assert_ok!(set([listing(1), "/moved".into()].concat()));
	});
}

/// What a host knows from the events that it has seen.
#[derive(Clone, Default)]
struct View {
	members: Vec<AccountId>,
	content: Vec<Content>,
}

impl View {
	fn follow(&mut self) {
		use pallet_community::Event::*;
		for event in System::read_events_for_pallet::<pallet_community::Event<Runtime>>() {
			match event {
				Banned { account, .. } => self.members.push(account),
				Unbanned { account, .. } => self.members.retain(|it| *it != account),
				ContentBanned { content, .. } => self.content.push(content),
				ContentUnbanned { content, .. } => self.content.retain(|it| *it != content),
				_ => {}
			}
		}
	}

	fn shows(&self, (content, author): Item) -> bool {
		let in_banned = matches!(content, Content::Post(thread, _) if self.content.contains(&Content::Thread(thread)));
		!in_banned && !self.content.contains(&content) && !self.members.contains(&author.into())
	}
}

#[test]
fn no_receipt_of_an_honest_host_ever_slashes_it() {
	let contents =
		[Content::Thread(0), Content::Post(0, 0), Content::Post(1, 0), Content::Message([1; 32])];
	let mut caught = 0;
	for seed in 0..4 {
		with_host(|| {
			let (mut random, mut views, mut receipts) =
				(StdRng::seed_from_u64(seed), vec![View::default()], Vec::new());
			let any_item = |random: &mut StdRng| {
				(*contents.choose(random).unwrap(), *[Eve, Bob].choose(random).unwrap())
			};
			for _ in 0..50 {
				for _ in 0..random.gen_range(0..3) {
					let (content, who) = any_item(&mut random);
					let unban = decide(Decision::Unban { account: who.into() });
					let (impose, lift) =
						(Decision::BanContent { content }, Decision::UnbanContent { content });
					_ = send(
						Charlie,
						[ban(who), unban, decide(impose), decide(lift)]
							.choose(&mut random)
							.unwrap()
							.clone(),
					);
				}
				let mut view = views.last().unwrap().clone();
				view.follow();
				views.push(view);
				next_block();

				// The host answers from any block that it has, however far behind it is.
				let (item, block) = (any_item(&mut random), random.gen_range(0..views.len()));
				receipts.extend(views[block].shows(item).then_some((item, block as BlockNumber)));
				for (item, block) in receipts.choose_multiple(&mut random, 4) {
					assert_eq!(report(*item, *block), refused(Error::ItemNotBanned), "seed {seed}");
				}
				// A host that serves what it knows to be banned is caught.
				if !views.last().unwrap().shows(item) {
					let verdict =
						moot_traits::dry_run(|| report(item, views.len() as BlockNumber - 1));
					assert_eq!(verdict, Ok(()), "seed {seed}");
					caught += 1;
				}
			}
		});
	}
	assert!(caught > 50, "only {caught} were caught");
}

//! A light client. It asks hosts, checks each answer against a node, and leaves a host that fails it.
//!
//! `docs/light-clients.md` says what is checked, and what is taken on trust.

mod gaps;
mod http;
mod witness;

pub use witness::Offence;

use http::{Answer, Http};
use moot_chain::{Node, State};
use moot_protocol::{
	BlockNumber, CommunityId, Message, Target,
	events::Amount,
	receipt,
	views::{Host, Problem},
};
use serde::{Deserialize, de::DeserializeOwned};
use serde_json::Value;
use std::{
	collections::{BTreeSet, VecDeque},
	time::Duration,
};
use tokio::time::{Instant, sleep};
use witness::Witness;

/// The blocks by which a host may be behind the node.
const MAX_LAG: BlockNumber = 10;
/// How long a host and the node get to reach the same block, so that one reads what one has just written.
const SETTLE: Duration = Duration::from_secs(2);
/// The staked hosts that are tried, from the most staked down.
const MAX_STAKED: usize = 8;

/// Why a client leaves a host.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Fault {
	/// It gives no usable answer.
	#[error("it is down: {0}")]
	Down(String),
	/// It has another genesis hash.
	#[error("it follows another chain")]
	OtherChain,
	/// It is this many blocks behind.
	#[error("it lags {0} blocks behind the chain")]
	Lags(BlockNumber),
	/// It turned a request or a member's message down.
	#[error("it refused: {}", .0.detail)]
	Refuses(Problem),
	/// The chain or a signature contradicts it.
	#[error("it served forged content: {0}")]
	Forges(String),
	/// It served this, and perhaps signed for it.
	#[error("it served banned content: {0}")]
	ServesBanned(Target, Option<Box<Offence>>),
	/// It lacks something that the chain or another host shows to exist.
	#[error("it withholds {0}")]
	Withholds(String),
}

/// Why a client has no answer.
#[derive(Debug, thiserror::Error)]
pub enum Error {
	/// No host could be reached, or none could be trusted.
	#[error("no host is left to ask")]
	NoHost,
	/// The hosts that answered all refused, the first for this reason.
	#[error("{}", .0.detail)]
	Refused(Problem),
	/// The node failed.
	#[error(transparent)]
	Chain(#[from] moot_chain::Error),
}

/// How one attempt can fail: by the host, or by the node.
enum Failure {
	Host(Fault),
	Chain(moot_chain::Error),
}

impl From<Fault> for Failure {
	fn from(fault: Fault) -> Self {
		Self::Host(fault)
	}
}

impl From<moot_chain::Error> for Failure {
	fn from(error: moot_chain::Error) -> Self {
		Self::Chain(error)
	}
}

impl From<serde_json::Error> for Failure {
	fn from(error: serde_json::Error) -> Self {
		Fault::Down(format!("its answer does not read: {error}")).into()
	}
}

/// What a client has to say of a host.
#[derive(Clone, Copy, Debug)]
pub enum Notice<'a> {
	/// It has left the host.
	Left(&'a Fault),
	/// The host says that it follows this group. What it leaves out is then no fault.
	Overlay(u64),
}

/// Is given each notice, with its host's URL.
pub type Observer = Box<dyn Fn(&str, Notice)>;

/// A host that a client may ask.
#[derive(Clone)]
struct Candidate {
	url: String,
	/// The subject that it must sign receipts as, where it was found on the chain.
	subject: Option<u64>,
}

/// A client of one community.
pub struct Client {
	http: Http,
	community: CommunityId,
	/// With none, every host is believed.
	node: Option<Node>,
	/// The one in use comes first.
	hosts: VecDeque<Candidate>,
	/// The URLs that have been among them.
	known: Vec<String>,
	knows_staked: bool,
	/// The hosts whose overlay has been mentioned.
	noticed: BTreeSet<String>,
	observer: Observer,
}

impl Client {
	/// A client that tries the hosts at `urls` in order, and then those that are staked on the chain.
	pub fn new(
		community: CommunityId,
		urls: &[String],
		node: Option<Node>,
		observer: Observer,
	) -> Self {
		let known = Vec::from_iter(urls.iter().map(|url| url.trim_end_matches('/').to_owned()));
		let hosts = known.iter().map(|url| Candidate { url: url.clone(), subject: None }).collect();
		Self {
			http: Http::new(),
			community,
			knows_staked: node.is_none(),
			noticed: BTreeSet::new(),
			node,
			hosts,
			known,
			observer,
		}
	}

	/// The host that answered last.
	pub fn host(&self) -> Option<&str> {
		self.hosts.front().map(|host| host.url.as_str())
	}

	async fn learn_staked(&mut self) -> moot_chain::Result<()> {
		let (Some(node), false) = (&self.node, std::mem::replace(&mut self.knows_staked, true))
		else {
			return Ok(());
		};
		let subjects = State::at(node, node.finalized().await?.1)
			.await?
			.ask_all("StakeApi", "subjects", &[])
			.await?;
		let amount = |value: &Value| Amount::deserialize(value).unwrap_or_default();
		let mut staked = Vec::from_iter(subjects.iter().filter_map(|view| {
			let (_, url) = receipt::read_listing(view["metadata"].as_str()?)?;
			let (stake, url) =
				(amount(&view["subject"]["active"]["balance"]), url.trim_end_matches('/'));
			let counts = view["subject"]["kind"] == "Host" && stake >= amount(&view["minimum"]);
			counts.then(|| (stake, Candidate { url: url.into(), subject: view["id"].as_u64() }))
		}));
		staked.sort_by_key(|(stake, _)| std::cmp::Reverse(*stake));
		let new =
			staked.into_iter().map(|(_, host)| host).filter(|host| !self.known.contains(&host.url));
		self.hosts.extend(new.take(MAX_STAKED));
		Ok(())
	}

	/// Makes `attempt` at one host after another.
	///
	/// A refusal may be right, as for something that does not exist. It counts against a host only
	/// once another has done what it would not.
	async fn anywhere<T>(
		&mut self,
		attempt: impl AsyncFn(&mut Self, &Candidate) -> Result<T, Failure>,
	) -> Result<T, Error> {
		let mut refusers = Vec::new();
		loop {
			if self.hosts.is_empty() {
				self.learn_staked().await?;
			}
			let Some(host) = self.hosts.pop_front() else { break };
			match attempt(self, &host).await {
				Ok(found) => {
					for (Candidate { url, .. }, problem) in refusers {
						(self.observer)(&url, Notice::Left(&Fault::Refuses(problem)));
					}
					self.hosts.push_front(host);
					return Ok(found);
				}
				Err(Failure::Host(Fault::Refuses(problem))) => refusers.push((host, problem)),
				Err(Failure::Host(fault)) => (self.observer)(&host.url, Notice::Left(&fault)),
				Err(Failure::Chain(error)) => return Err(error.into()),
			}
		}
		let first = refusers.first().map(|(_, problem)| problem.clone());
		self.hosts.extend(refusers.into_iter().map(|(host, _)| host));
		Err(first.map_or(Error::NoHost, Error::Refused))
	}

	fn route(&self, path: &str) -> String {
		format!("/api/v1/communities/{}{path}", self.community)
	}

	/// The answer to a route within the community, such as `/threads`, once it has passed every check.
	pub async fn get<T: DeserializeOwned>(
		&mut self,
		path: &str,
		query: &[(&str, String)],
	) -> Result<T, Error> {
		self.get_global(&self.route(path), query).await
	}

	/// The same for any route.
	pub async fn get_global<T: DeserializeOwned>(
		&mut self,
		route: &str,
		query: &[(&str, String)],
	) -> Result<T, Error> {
		self.anywhere(async |client, host| {
			let is_filtered = client.has_overlay(host).await?;
			let (answer, witness) = client.checked(host, route, query).await?;
			if let (Some(witness), false) = (witness, is_filtered) {
				witness.check_page(route, query, &answer.body).await?;
				client.check_sequences(host, &answer.body).await?;
			}
			Ok(serde_json::from_value(answer.body)?)
		})
		.await
	}

	/// What a host says of itself, if it is on the right chain.
	async fn describe(&self, host: &Candidate) -> Result<Host, Failure> {
		let described: Host = serde_json::from_value(
			self.http.get(&host.url, "/api/v1/host", &[]).await?.accepted()?.body,
		)?;
		let is_elsewhere = self.node.as_ref().is_some_and(|node| node.genesis != described.chain);
		if is_elsewhere { Err(Fault::OtherChain.into()) } else { Ok(described) }
	}

	async fn has_overlay(&mut self, host: &Candidate) -> Result<bool, Failure> {
		let overlay = self
			.describe(host)
			.await?
			.overlays
			.into_iter()
			.find(|it| it.community == self.community);
		if let Some(overlay) = overlay.as_ref().filter(|_| self.noticed.insert(host.url.clone())) {
			(self.observer)(&host.url, Notice::Overlay(overlay.group));
		}
		Ok(overlay.is_some())
	}

	/// An answer in which nothing is false, and the witness that says so.
	async fn checked(
		&self,
		host: &Candidate,
		route: &str,
		query: &[(&str, String)],
	) -> Result<(Answer, Option<Witness>), Failure> {
		let Some(node) = &self.node else {
			return Ok((self.http.get(&host.url, route, query).await?.accepted()?, None));
		};
		let described = self.describe(host).await?;
		let (finalized, deadline) = (node.finalized().await?.0, Instant::now() + SETTLE);
		let (answer, block) = loop {
			let answer = self.http.get(&host.url, route, query).await?;
			// A refusal may come from the time before what is asked for, so it is worth waiting too.
			let block = match answer.block {
				Some(block) => block,
				None => self.http.block(&host.url).await?,
			};
			let is_level = block >= finalized && block <= node.finalized().await?.0;
			match answer.block {
				None if is_level => break (self.http.get(&host.url, route, query).await?, block),
				_ if is_level || Instant::now() > deadline => break (answer, block),
				_ => sleep(SETTLE / 40).await,
			}
		};
		let block = answer.block.unwrap_or(block);
		if finalized.saturating_sub(block) > MAX_LAG {
			return Err(Fault::Lags(finalized - block).into());
		}
		let answer = answer.accepted()?;
		let mut witness = Witness::at(node, block, self.community).await?;
		witness.check(&answer, host.subject.or(described.subject)).await?;
		Ok((answer, Some(witness)))
	}

	/// Sends a message, and returns once a host has acknowledged it.
	pub async fn send(&mut self, message: &Message) -> Result<(), Error> {
		let route = self.route("/messages");
		self.anywhere(async |client, host| {
			client.http.post(&host.url, &route, message.canonical.clone()).await?.accepted()?;
			Ok(())
		})
		.await
	}
}

//! `moot host`: its flags, and the wiring of its parts.

use crate::{secrets, session::web_address};
use anyhow::{Context, Result, ensure};
use clap::Args;
use moot_api::WebApp;
use moot_chain::Follower;
use moot_gossip::PeerAddress;
use moot_intake::Intake;
use moot_protocol::{
	CommunityId, Hash, Key, SigningKey, events::Link, proof, receipt, views::Status,
};
use moot_store::{Durability, Patience, Store};
use std::{
	collections::BTreeSet,
	net::SocketAddr,
	num::NonZeroU32,
	path::{Path, PathBuf},
	time::Duration,
};
use tokio::{
	net::TcpListener,
	signal::unix::{SignalKind, signal},
	sync::watch,
};
use tracing::{Level, error, info, warn};
use tracing_subscriber::{filter::Targets, prelude::*};

#[derive(Args)]
pub struct Command {
	/// The database. It is made if it does not exist, with the host's key beside it as PATH.key.
	#[arg(long, value_name = "PATH")]
	db: PathBuf,
	/// Where to serve HTTP.
	#[arg(long, value_name = "ADDR", value_parser = socket, default_value = "127.0.0.1:7070")]
	listen: SocketAddr,
	/// Where to listen for other hosts. With port 0 the system picks one.
	#[arg(long, value_name = "ADDR", value_parser = socket, default_value = "127.0.0.1:0")]
	gossip_listen: SocketAddr,
	/// Another host to keep connected to, as HOST:PORT or a libp2p address. Repeat it for more.
	#[arg(long = "peer", value_name = "ADDR")]
	peers: Vec<PeerAddress>,
	/// Follow only these communities. A database keeps the choice that it began with.
	#[arg(long, value_name = "ID,...", value_delimiter = ',')]
	communities: Vec<CommunityId>,
	/// The messages that one member may send in a minute.
	#[arg(long, value_name = "COUNT", default_value = "60")]
	rate: NonZeroU32,
	/// Serve nothing that this group rejects, in its community. Repeat it for more.
	#[arg(long = "overlay", value_name = "GROUP")]
	overlays: Vec<u64>,
	/// Erase banned and moderated text at once, and not after the community's delay period.
	#[arg(long)]
	erase_at_once: bool,
	/// Acknowledge a message before it is on the disk. It then survives a kill, but not a loss of power.
	#[arg(long)]
	no_fsync: bool,
	/// The subject that is registered with this host's key. With it, the host signs receipts.
	#[arg(long, value_name = "ID")]
	subject: Option<u64>,
	/// Where people reach this host, for links in feeds and ActivityPub. By default where it listens.
	#[arg(long, value_name = "URL", value_parser = web_address)]
	public_url: Option<String>,
	/// A node that the web app may use. By default --chain, if that and --listen are both on loopback.
	#[arg(long, value_name = "URL")]
	public_chain: Option<String>,
	/// Serve the built web app in this folder, and not the one in this program.
	#[arg(long, value_name = "FOLDER")]
	web: Option<PathBuf>,
}

fn socket(text: &str) -> Result<SocketAddr, &'static str> {
	let text = text.replace("localhost:", "127.0.0.1:");
	text.parse()
		.map_err(|_| "expected an IP address and a port, such as 127.0.0.1:7070 or [::]:7070")
}

fn load_key(database: &Path) -> Result<SigningKey> {
	let path = database.with_added_extension("key");
	if !path.exists() {
		secrets::write(&path, &Hash(rand::random()).to_string())?;
	}
	let seed: Hash = secrets::read(&path)?.parse().with_context(|| path.display().to_string())?;
	Ok(SigningKey::from_bytes(&seed.0))
}

/// Erases what is due, except while catching up, when an unban may be a few blocks on.
async fn keep_erasing(store: Store, link: watch::Receiver<Link>, patience: Patience) {
	loop {
		let status = link.borrow().status(*store.block().borrow());
		let has_more = match status {
			Status::Disconnected if link.borrow().finalized == 0 => Ok(false),
			Status::CatchingUp => Ok(false),
			_ => store.run(move |store| store.erase(patience)).await,
		};
		if !has_more.inspect_err(|cause| error!("Cannot erase: {cause}")).unwrap_or(false) {
			tokio::time::sleep(Duration::from_millis(500)).await;
		}
	}
}

/// A receipt under another subject's name would only make clients leave.
async fn check_subject(store: &Store, subject: u64, own: Key) -> Result<bool> {
	let Some(found) = store.read(move |at| at.subject(subject)).await? else { return Ok(false) };
	ensure!(
		receipt::read_listing(&found.metadata).is_none_or(|(key, _)| key == own),
		"subject {subject} is registered with another key than this host's, {own}"
	);
	Ok(true)
}

/// A subject or a group may be younger than the database, so they are looked for once that has caught up.
async fn check_choices(
	store: Store,
	link: watch::Receiver<Link>,
	subject: Option<(u64, Key)>,
	groups: Vec<u64>,
) -> Result<()> {
	while link.borrow().status(*store.block().borrow()) != Status::Ok {
		tokio::time::sleep(Duration::from_secs(1)).await;
	}
	let found = store.read(|at| Ok(at.overlays())).await?;
	for group in groups.into_iter().filter(|group| found.iter().all(|it| it.group != *group)) {
		warn!(
			"The communities of this host have no group {group} yet, so that overlay rejects nothing"
		);
	}
	if let Some((subject, key)) = subject
		&& !check_subject(&store, subject, key).await?
	{
		warn!("The chain has no subject {subject} yet, so this host's receipts bind nobody");
	}
	Ok(())
}

impl Command {
	/// Runs until a signal ends it. Whatever it has acknowledged is committed, so there is nothing to finish.
	pub async fn run(self, chain: &str) -> Result<()> {
		let lines =
			tracing_subscriber::fmt::layer().with_target(false).with_writer(std::io::stderr);
		tracing_subscriber::registry()
			.with(lines.with_filter(Targets::new().with_target("moot", Level::INFO)))
			.init();
		let (mut interrupt, mut terminate) =
			(signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
		tokio::select! {
			ended = self.serve(chain) => ended,
			_ = interrupt.recv() => Ok(()),
			_ = terminate.recv() => Ok(()),
		}
	}

	fn open(&self) -> Result<Store> {
		if let Some(folder) = self.db.parent() {
			std::fs::create_dir_all(folder)?;
		}
		let durability = if self.no_fsync { Durability::Process } else { Durability::Power };
		Ok(Store::open(&self.db, durability, self.overlays.clone())?)
	}

	async fn serve(self, chain: &str) -> Result<()> {
		let listener = TcpListener::bind(self.listen)
			.await
			.with_context(|| format!("cannot listen on {}", self.listen))?;
		let (address, store) =
			(listener.local_addr()?, self.open().with_context(|| self.db.display().to_string())?);
		let key = load_key(&self.db)?;
		let web = match &self.web {
			Some(folder) => WebApp::read(folder).with_context(|| folder.display().to_string())?,
			None => WebApp::embedded(include!(concat!(env!("OUT_DIR"), "/web.rs"))),
		};
		let follower = Follower::new(chain.into(), store.clone());
		let wanted = Some(BTreeSet::from_iter(self.communities)).filter(|ids| !ids.is_empty());
		let cursor = follower.begin(wanted.clone()).await?;
		ensure!(
			wanted.is_none() || wanted == cursor.communities,
			"the database follows {}. For another choice, start a host on a new file, with this one as its --peer",
			cursor
				.communities
				.as_ref()
				.map_or("all communities".into(), |ids| format!("the communities {ids:?}")),
		);
		if let Some(subject) = self.subject {
			check_subject(&store, subject, proof::public(&key)).await?;
		}

		let (link, intake) =
			(follower.link(), Intake::start(store.clone(), cursor.genesis, self.rate));
		let mesh = moot_gossip::start(moot_gossip::Config {
			chain: cursor.genesis,
			key: key.clone(),
			listen: self.gossip_listen,
			peers: self.peers,
			store: store.clone(),
			intake: intake.clone(),
			link: link.clone(),
		})
		.await?;
		let patience = if self.erase_at_once { Patience::AtOnce } else { Patience::AfterDelay };
		tokio::spawn(keep_erasing(store.clone(), link.clone(), patience));
		let subject = self.subject.map(|subject| (subject, proof::public(&key)));
		let checks = check_choices(store.clone(), link.clone(), subject, self.overlays);
		info!("Serving on http://{address}, with the key {}", proof::public(&key));
		info!("Other hosts can name this one with --peer {}", mesh.borrow().addresses.join(" or "));

		// Any other node's address may be private, or carry a password.
		let is_local = address.ip().is_loopback()
			&& self.public_url.is_none()
			&& ["ws://127.0.0.1:", "ws://localhost:"].iter().any(|start| chain.starts_with(start));
		let router = moot_api::router(moot_api::Config {
			chain: cursor.genesis,
			communities: cursor.communities.map(Vec::from_iter),
			store,
			intake,
			rate: self.rate.get(),
			link,
			mesh,
			key,
			subject: self.subject,
			web,
			url: self.public_url.unwrap_or_else(|| format!("http://{address}")),
			node: self.public_chain.or(is_local.then(|| chain.into())),
		});
		tokio::select! {
			never = moot_api::serve(listener, router) => match never {},
			Err(error) = checks => Err(error),
			error = follower.run() => Err(error.into()),
		}
	}
}

//! Who the user is, and which node, hosts and community they are using.

use crate::{
	allowances::{self, Shortfall},
	keys::{Identity, Keys},
	names,
	output::{self, Report},
	secrets,
};
use anyhow::{Context, Result, anyhow};
use clap::Args;
use moot_chain::{Call, Node, Outcome, State};
use moot_client::{Client, Fault, Notice, Offence};
use moot_protocol::{Account, CommunityId, Hash, Target};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use tokio::sync::OnceCell;

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Options {
	/// A node of the chain.
	#[arg(
		long,
		global = true,
		env = "MOOT_CHAIN",
		value_name = "URL",
		default_value = "ws://127.0.0.1:9944"
	)]
	pub chain: String,
	/// A host to read from and send messages to. Give several to have others to turn to.
	#[arg(long = "host", global = true, env = "MOOT_HOST", value_name = "URL", value_delimiter = ',',
		value_parser = web_address, default_value = "http://127.0.0.1:7070")]
	hosts: Vec<String>,
	/// The community, by id or by name.
	#[arg(long, short, global = true, env = "MOOT_COMMUNITY", default_value = "0")]
	community: String,
	/// The name of your key, or a development account such as //Alice.
	#[arg(
		long,
		short,
		global = true,
		env = "MOOT_KEY",
		hide_env_values = true,
		value_name = "NAME",
		default_value = "default"
	)]
	pub key: String,
	/// The folder of your keys and your sent messages. By default ~/.config/moot.
	#[arg(long, global = true, env = "MOOT_HOME", value_name = "FOLDER")]
	home: Option<PathBuf>,
	/// Believe the hosts, and read without a node.
	#[arg(long, global = true)]
	trust_host: bool,
	/// Print the result as JSON.
	#[arg(long, global = true)]
	pub json: bool,
}

/// A host's URL, with no slash at its end.
pub fn web_address(text: &str) -> Result<String, &'static str> {
	let url = text.trim_end_matches('/');
	let rest = url.strip_prefix("http://").or(url.strip_prefix("https://")).unwrap_or_default();
	let is_plain = rest.bytes().all(|it| it.is_ascii_graphic() && !b"?#@\"<>\\".contains(&it));
	(is_plain && !rest.is_empty())
		.then(|| url.into())
		.ok_or("expected a URL such as https://forum.example.org")
}

pub struct Session {
	pub options: Options,
	node: OnceCell<Node>,
	community: OnceCell<CommunityId>,
}

fn keep_proof(home: &Path, offence: &Offence) -> Result<PathBuf> {
	let folder = home.join("offences");
	secrets::make_folder(&folder)?;
	let path = folder.join(format!(
		"{}-{:.18}.json",
		offence.receipt.subject,
		offence.receipt.root.to_string()
	));
	std::fs::write(&path, json!({"version": 1, "offence": offence}).to_string())?;
	Ok(path)
}

impl Session {
	pub fn new(options: Options) -> Self {
		Self { options, node: OnceCell::new(), community: OnceCell::new() }
	}

	pub fn home(&self) -> Result<PathBuf> {
		let config =
			std::env::var_os("XDG_CONFIG_HOME").filter(|it| !it.is_empty()).map(PathBuf::from);
		let config = config.or_else(|| Some(std::env::home_dir()?.join(".config")));
		self.options
			.home
			.clone()
			.or(config.map(|it| it.join("moot")))
			.context("there is no home folder: give --home")
	}

	pub fn keys(&self) -> Result<Keys> {
		Ok(Keys::under(&self.home()?))
	}

	pub fn identity(&self) -> Result<Identity> {
		self.keys()?.get(&self.options.key)
	}

	pub async fn node(&self) -> Result<&Node> {
		Ok(self.node.get_or_try_init(|| Node::connect(&self.options.chain)).await?)
	}

	/// The chain's finalized state.
	pub async fn state(&self) -> Result<State> {
		let node = self.node().await?;
		Ok(State::at(node, node.finalized().await?.1).await?)
	}

	/// The state of the newest block, against which a call is tried.
	pub async fn best_state(&self) -> Result<State> {
		let node = self.node().await?;
		Ok(State::at(node, node.best().await?).await?)
	}

	pub async fn community(&self) -> Result<CommunityId> {
		let name = &self.options.community;
		let find = async || {
			if let Ok(id) = name.parse() {
				return Ok(id);
			}
			let all = self.state().await?.ask_all("CommunityApi", "communities", &[]).await?;
			let named: Vec<(CommunityId, &str)> = all
				.iter()
				.filter_map(|view| {
					Some((view["id"].as_u64()?.try_into().ok()?, view["name"].as_str()?))
				})
				.collect();
			names::find_community(&named, name)
		};
		self.community.get_or_try_init(find).await.copied()
	}

	/// The account of an address, a handle, or a development account.
	pub async fn account(&self, name: &str) -> Result<Account> {
		if name.starts_with("//") {
			return Ok(Identity::from_secret(name)?.account());
		}
		if let Ok(account) = name.parse() {
			return Ok(account);
		}
		let asked = [json!(self.community().await?), json!(name.trim_start_matches('@'))];
		let found = self.state().await?.ask("CommunityApi", "account_of", &asked).await?;
		serde_json::from_value(found)
			.map_err(|_| anyhow!("{name} is neither an address nor a member's handle"))
	}

	/// The audience of a group's id or of a member's name, and what routes call it.
	pub async fn group(&self, name: &str) -> Result<(Target, String)> {
		if let Ok(id) = name.parse::<u64>() {
			return Ok((Target::Group(id), id.to_string()));
		}
		self.account(name).await.map(|account| (Target::Member(account), account.to_string()))
	}

	pub async fn client(&self) -> Result<Client> {
		let node = match self.options.trust_host {
			true => None,
			false => Some(
				self.node()
					.await
					.context(
						"a host's answers are checked against a node, unless you give --trust-host",
					)?
					.clone(),
			),
		};
		let home = self.home();
		let observer = move |url: &str, notice: Notice| {
			let fault = match notice {
				Notice::Left(fault) => fault,
				Notice::Overlay(group) => {
					return output::say(&format!(
						"The host {url} follows group {group}, and leaves out what that rejects."
					));
				}
			};
			output::say(&format!("Leaving the host {url}: {fault}"));
			if let (Fault::ServesBanned(_, Some(offence)), Ok(home)) = (fault, &home) {
				output::say(&match keep_proof(home, offence) {
					Ok(path) => format!(
						"It signed for that. To have it slashed, run: moot slash report {}",
						path.display()
					),
					Err(error) => {
						format!("It signed for that, but the proof cannot be kept: {error:#}")
					}
				});
			}
		};
		Ok(Client::new(self.community().await?, &self.options.hosts, node, Box::new(observer)))
	}

	/// Reads a route within the community from a sound host.
	pub async fn get<T: DeserializeOwned>(
		&self,
		path: &str,
		query: &[(&str, String)],
	) -> Result<T> {
		Ok(self.client().await?.get(path, query).await?)
	}

	/// Sends a call such as `Forum.add_post`, and waits until it is final.
	pub async fn send(&self, name: &str, arguments: Value) -> Result<Sent> {
		let (pallet, name) =
			name.split_once('.').context("a call is named as in Forum.add_post")?;
		let (signer, call) =
			(self.identity()?, Call { pallet: pallet.into(), name: name.into(), arguments });
		let node = self.node().await?;
		if std::io::IsTerminal::is_terminal(&std::io::stderr()) {
			output::say("Sending, and waiting until it is final…");
		}
		let before = node.best().await?;
		// On the heap: this future is large, and every command's future would hold it.
		match Box::pin(node.send(&signer.pair, &call)).await {
			Ok(outcome) => {
				let sent = Sent(outcome);
				if sent.event("FeeWaived").is_null()
					&& sent.event("FeeSponsored").is_null()
					&& let Some(Shortfall { reason, is_spent: true }) =
						self.shortfall(before, signer.account(), &call).await
				{
					output::say(&format!("You paid for this call yourself. {reason}"));
				}
				Ok(sent)
			}
			Err(error) if error.is_lack_of_funds() => {
				Err(match self.shortfall(before, signer.account(), &call).await {
					Some(Shortfall { reason, .. }) => anyhow!("{error} {reason}"),
					None => error.into(),
				})
			}
			Err(error) => Err(error.into()),
		}
	}

	/// Why no allowance covered a call after `block`. A failure to find out must not hide the call's outcome.
	async fn shortfall(&self, block: Hash, signer: Account, call: &Call) -> Option<Shortfall> {
		if !allowances::can_cover(call) {
			return None;
		}
		let state = State::at(self.node().await.ok()?, block).await.ok()?;
		let selected = self.community().await.ok()?;
		allowances::shortfall(&state, signer, call, selected).await.ok().flatten()
	}

	/// Sends a call whose first argument is the community.
	pub async fn send_here(&self, name: &str, mut arguments: Value) -> Result<Sent> {
		arguments["community"] = self.community().await?.into();
		self.send(name, arguments).await
	}
}

/// A call that is final.
pub struct Sent(Outcome);

impl Sent {
	/// The fields of its event with this name, or null.
	pub fn event(&self, name: &str) -> &Value {
		self.0
			.events
			.iter()
			.find(|event| event.name == name)
			.map_or(&Value::Null, |event| &event.fields)
	}

	pub fn block(&self) -> u32 {
		self.0.block
	}

	pub fn said(&self, what: impl std::fmt::Display) -> Report {
		Report::new(&self.0, format!("{what}, in block {}.", self.0.block))
	}

	/// The same for a call that made something, whose id is the `field` of this event.
	pub fn made(&self, event: &str, field: &'static str, verb: &str) -> Report {
		let id = &self.event(event)[field];
		self.said(format!("{verb} {field} {id}")).with(field, id)
	}
}

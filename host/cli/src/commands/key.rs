//! `moot key`

use super::*;
use crate::keys::Identity;
use std::io::IsTerminal;

#[derive(Subcommand)]
pub enum Command {
	/// Make a key. It is stored where only you can read it, and is not printed.
	New {
		/// What to call it. By default what --key says.
		name: Option<String>,
	},
	/// Store a key from its recovery phrase or hex seed, which is read from standard input.
	Import {
		/// What to call it. By default what --key says.
		name: Option<String>,
		/// Read the secret from this file.
		#[arg(long, short)]
		file: Option<PathBuf>,
		/// Taken only to be refused without being repeated.
		#[arg(hide = true)]
		secret: Vec<String>,
	},
	/// List your keys, with their addresses.
	List,
	/// Show a key's address, and the public message key to give an admittor.
	Show {
		/// By default what --key says.
		name: Option<String>,
	},
	/// Print a key's recovery phrase. Whoever sees it can act as you.
	Export {
		/// By default what --key says.
		name: Option<String>,
		/// Confirms that the secret is to be printed.
		#[arg(long, required = true)]
		reveal: bool,
	},
}

fn public(name: &str, identity: &Identity) -> Value {
	json!({"name": name, "address": identity.account(), "messageKey": identity.first_message_key()})
}

impl Command {
	pub fn run(self, session: &Session) -> Result<Report> {
		let (keys, named) =
			(session.keys()?, |name: Option<String>| name.unwrap_or(session.options.key.clone()));
		let add = |name: String, identity: Identity, advice: &str| {
			keys.add(&name, &identity)?;
			let text =
				format!("Stored the key {name}, with the address {}.{advice}", identity.account());
			Ok(Report::new(public(&name, &identity), text))
		};
		match self {
			Self::New { name } => {
				let name = named(name);
				let advice =
					format!("\nWrite its recovery phrase down: moot key export {name} --reveal");
				add(name, Identity::generate()?, &advice)
			}
			Self::Import { name, file, secret } => {
				anyhow::ensure!(
					secret.is_empty(),
					"a secret is read from standard input or --file, never from an argument, which others can see"
				);
				let secret = match file {
					None if std::io::stdin().is_terminal() => {
						rpassword::prompt_password("Recovery phrase: ")?
					}
					file => input::read(&file.unwrap_or("-".into()))?,
				};
				add(named(name), Identity::from_secret(&secret)?, "")
			}
			Self::List => {
				let items =
					keys.names()?.into_iter().map(|name| Ok(public(&name, &keys.get(&name)?)));
				let show = |key: &Value| {
					["address", "name"]
						.map(|field| key[field].as_str().unwrap_or_default())
						.join("  ")
				};
				Ok(Report::page(&Page { items: items.collect::<Result<_>>()?, next: None }, show))
			}
			Self::Show { name } => {
				let name = named(name);
				let identity = keys.get(&name)?;
				let key = identity.first_message_key().unwrap_or_default();
				Ok(Report::new(
					public(&name, &identity),
					format!("Address      {}\nMessage key  {key}", identity.account()),
				))
			}
			Self::Export { name, .. } => {
				let Identity { secret, .. } = keys.get(&named(name))?;
				Ok(Report::new(json!({"secret": secret}), secret))
			}
		}
	}
}

//! `moot` is Moot's host, and its command line.

mod allowances;
mod commands;
mod evidence;
mod host;
mod input;
mod ipfs;
mod journal;
mod keys;
mod names;
mod output;
mod secrets;
mod session;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};
use commands::*;
use output::Report;
use session::{Options, Session};
use std::process::ExitCode;

const EXIT_STATUS: &str = "\
Exit status:
  0  done; a call is final, and a message is acknowledged
  1  refused: by the chain, by the hosts, or because a file or a value is wrong
  2  the command line is wrong
  3  no node, or no sound host, could be reached; nothing was sent
  4  something was sent, and its outcome is unknown";

/// Take part in a Moot community, or run a host that serves one.
#[derive(Parser)]
#[command(name = "moot", version, after_help = EXIT_STATUS)]
struct Cli {
	#[command(subcommand)]
	command: Command,
	#[command(flatten)]
	options: Options,
}

#[derive(Subcommand)]
enum Command {
	/// Make, import and list your keys.
	#[command(subcommand)]
	Key(key::Command),
	/// Find, found, join and fund communities.
	#[command(subcommand)]
	Community(community::Command),
	/// List and create categories.
	#[command(subcommand)]
	Category(category::Command),
	/// Read, open and look after threads.
	#[command(subcommand)]
	Thread(thread::Command),
	/// Add, edit and react to posts.
	#[command(subcommand)]
	Post(post::Command),
	/// Find posts, notes and articles that have all of some words.
	Search(search::Command),
	/// Talk off the chain, free and at once.
	#[command(subcommand)]
	Message(message::Command),
	/// Choose whose judgement to follow: create, join and vote in groups.
	#[command(subcommand)]
	Group(group::Command),
	/// Read, write and edit the wiki.
	#[command(subcommand)]
	Article(article::Command),
	/// Propose or approve a decision, as an officer.
	Decide(decide::Command),
	/// Open ballots, vote in them, and close or withdraw them.
	#[command(subcommand)]
	Ballot(ballot::Command),
	/// Register a host, bot or validator, and stake on one.
	#[command(subcommand)]
	Stake(stake::Command),
	/// Propose a slash, or prove a host's offence.
	#[command(subcommand)]
	Slash(slash::Command),
	/// Make and check the files that support a proposal to slash.
	#[command(subcommand)]
	Evidence(evidence::Command),
	/// Send any call of the runtime.
	Call(call::Command),
	/// Run a host: follow the chain, exchange messages with other hosts, and serve people.
	Host(host::Command),
	/// Print a script that completes moot's commands in a shell.
	Completions {
		/// The shell.
		shell: clap_complete::Shell,
	},
}

impl Command {
	async fn run(self, session: &Session) -> Result<Report> {
		match self {
			Self::Key(command) => command.run(session),
			Self::Community(command) => command.run(session).await,
			Self::Category(command) => command.run(session).await,
			Self::Thread(command) => command.run(session).await,
			Self::Post(command) => command.run(session).await,
			Self::Search(command) => command.run(session).await,
			Self::Message(command) => command.run(session).await,
			Self::Group(command) => command.run(session).await,
			Self::Article(command) => command.run(session).await,
			Self::Decide(command) => command.run(session).await,
			Self::Ballot(command) => command.run(session).await,
			Self::Stake(command) => command.run(session).await,
			Self::Slash(command) => command.run(session).await,
			Self::Evidence(command) => command.run().map(Report::plain),
			Self::Call(command) => command.run(session).await,
			Self::Host(command) => {
				command.run(&session.options.chain).await.map(|()| Report::plain(String::new()))
			}
			Self::Completions { shell } => {
				let mut script = Vec::new();
				clap_complete::generate(shell, &mut Cli::command(), "moot", &mut script);
				Ok(Report::plain(String::from_utf8(script)?))
			}
		}
	}
}

fn exit_status(error: &anyhow::Error) -> u8 {
	use {moot_chain::Error as Chain, moot_client::Error as Client};
	match (error.downcast_ref(), error.downcast_ref()) {
		_ if error.is::<message::Unsettled>() => 4,
		(Some(Chain::Unsettled(_)), _) => 4,
		(Some(Chain::Unreachable(_)), _)
		| (_, Some(Client::NoHost | Client::Chain(Chain::Unreachable(_)))) => 3,
		_ => 1,
	}
}

#[tokio::main]
async fn main() -> ExitCode {
	let Cli { command, options } = Cli::parse();
	let session = Session::new(options);
	let Err(error) =
		command.run(&session).await.and_then(|report| report.print(session.options.json))
	else {
		return ExitCode::SUCCESS;
	};
	output::say(&format!("error: {error:#}"));
	exit_status(&error).into()
}

#[test]
fn the_commands_are_well_formed() {
	Cli::command().debug_assert();
}

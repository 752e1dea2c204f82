//! `moot slash`

use super::*;
use moot_client::Offence;
use serde::Deserialize;

#[derive(Subcommand)]
pub enum Command {
	/// List the proposals to slash, newest first.
	List(Pages),
	/// Propose to slash a subject, against a deposit. `moot evidence` makes the files.
	Propose {
		/// The subject.
		subject: u64,
		/// The reason's name, such as operational or malicious, or its id in hex.
		reason: String,
		/// One to five IPFS URIs, each as ipfs://CID or /ipfs/CID.
		#[arg(required = true)]
		evidence: Vec<String>,
	},
	/// Have a host slashed for banned content that it signed for.
	Report {
		/// The proof, which moot saves when it catches a host at that.
		file: PathBuf,
	},
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Proof {
	version: u32,
	offence: Offence,
}

fn summary(it: &Proposal) -> String {
	let reason = it.reason_name.as_deref().map_or(it.reason.to_string(), line);
	format!(
		"{:>4}  {}: subject {}, for {reason}, by {}\n{}",
		it.id,
		it.state,
		it.subject,
		it.proposer,
		block(&it.evidence.join("\n"))
	)
}

impl Command {
	pub async fn run(self, session: &Session) -> Result<Report> {
		Ok(match self {
			Self::List(pages) => Report::page(
				&session.client().await?.get_global("/api/v1/proposals", &pages.query()).await?,
				summary,
			),
			Self::Propose { subject, reason, evidence } => {
				let proposal = json!({"subject": subject, "reason": crate::evidence::reason_id(&reason), "evidence": evidence});
				session
					.send("Slashing.propose", proposal)
					.await?
					.made("Proposed", "proposal", "Made")
			}
			Self::Report { file } => {
				let Proof { version, offence } = input::read_json(&file)?;
				anyhow::ensure!(version == 1, "this proof is from a later release of moot");
				let sent = session.send("Slashing.report_host", json!(offence)).await?;
				let [slashed, reward] = ["slashed", "reward"].map(|field| {
					tokens(sent.event("OffenceSlashed")[field].as_str().unwrap_or_default())
				});
				sent.said(format!("The host lost {slashed}, and you got {reward}"))
			}
		})
	}
}

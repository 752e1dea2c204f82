//! The RPC methods that the node adds to the service's own.

mod events;
pub mod flags;

use crate::{
	parts::{Backend, Client, GrandpaLink, Pool},
	sealing::Command,
};
use futures::channel::mpsc;
use jsonrpsee::RpcModule;
use pallet_transaction_payment_rpc::{TransactionPayment, TransactionPaymentApiServer};
use sc_consensus_grandpa::{FinalityProofProvider, SharedVoterState};
use sc_consensus_grandpa_rpc::{Grandpa, GrandpaApiServer};
use sc_consensus_manual_seal::rpc::{ManualSeal, ManualSealApiServer};
use sc_rpc::SubscriptionTaskExecutor;
use sc_service::Error;
use std::sync::Arc;
use substrate_frame_rpc_system::{System, SystemApiServer};

/// Serves nonces, fees, finality and large blocks' events, and `engine_*` if there is a `sealer`.
pub fn builder(
	client: Arc<Client>,
	backend: Arc<Backend>,
	pool: Arc<Pool>,
	(link, voter): (&GrandpaLink, SharedVoterState),
	sealer: Option<mpsc::Sender<Command>>,
) -> impl Fn(SubscriptionTaskExecutor) -> Result<RpcModule<()>, Error> + use<> {
	let authorities = link.shared_authority_set().clone();
	let justifications = link.justification_stream();
	let proofs = FinalityProofProvider::new_for_service(backend, Some(authorities.clone()));
	move |executor| {
		let grandpa = Grandpa::new(
			executor,
			authorities.clone(),
			voter.clone(),
			justifications.clone(),
			proofs.clone(),
		);
		let groups: [Option<jsonrpsee::Methods>; 5] = [
			Some(System::new(client.clone(), pool.clone()).into_rpc().into()),
			Some(TransactionPayment::new(client.clone()).into_rpc().into()),
			Some(grandpa.into_rpc().into()),
			Some(
				events::methods(client.clone())
					.map_err(|error| Error::Application(error.into()))?,
			),
			sealer.clone().map(|sealer| ManualSeal::new(sealer).into_rpc().into()),
		];
		let mut module = RpcModule::new(());
		for methods in groups.into_iter().flatten() {
			module.merge(methods).map_err(|error| Error::Application(error.into()))?;
		}
		Ok(module)
	}
}

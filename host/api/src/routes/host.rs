//! The host itself, the network behind it, and its live stream.

use crate::{App, answer::Answer, problem::Refusal, request::*};
use axum::{
	Json,
	extract::State,
	http::{StatusCode, header::CONTENT_TYPE},
	response::{
		IntoResponse, Response,
		sse::{Event, KeepAlive, Sse},
	},
};
use moot_protocol::{proof, views::*};
use tokio::sync::broadcast::error::RecvError;

pub(super) fn all() -> super::Routes {
	super::routes!(health, metrics, document, describe, subjects, subject, proposals, stream)
}

impl crate::Host {
	fn health(&self) -> Health {
		let (link, block) = (*self.config.link.borrow(), *self.config.store.block().borrow());
		let (finalized, peers) = (link.finalized.max(block), self.config.mesh.borrow().peers);
		Health { status: link.status(block), block, finalized, lag: finalized - block, peers }
	}
}

/// How well the host keeps up with the chain
#[utoipa::path(get, path = "/health", responses(
	(status = OK, body = Health),
	(status = SERVICE_UNAVAILABLE, body = Health, description = "It is catching up, or has lost its node"),
))]
async fn health(State(host): App) -> Response {
	let health = host.health();
	let status =
		if health.status == Status::Ok { StatusCode::OK } else { StatusCode::SERVICE_UNAVAILABLE };
	(status, Json(health)).into_response()
}

/// Metrics for Prometheus
#[utoipa::path(get, path = "/metrics",
	responses((status = OK, body = String, content_type = "application/openmetrics-text")))]
async fn metrics(State(host): App) -> Response {
	let shunned = host.config.mesh.borrow().shunned;
	let text = host.metrics.render(&host.health(), shunned);
	([(CONTENT_TYPE, "application/openmetrics-text; version=1.0.0; charset=utf-8")], text)
		.into_response()
}

/// This document
#[utoipa::path(get, path = "/api/v1/openapi.json", responses((status = OK, body = Object)))]
async fn document(State(host): App) -> Response {
	Json(&host.document).into_response()
}

/// What the host says of itself
#[utoipa::path(get, path = "/api/v1/host", responses((status = OK, body = Host)))]
async fn describe(State(host): App) -> Result<Json<Host>, Refusal> {
	let config = &host.config;
	Ok(Json(Host {
		overlays: config.store.read(|at| Ok(at.overlays())).await?,
		version: env!("CARGO_PKG_VERSION").into(),
		chain: config.chain,
		node: config.node.clone(),
		communities: config.communities.clone(),
		addresses: config.mesh.borrow().addresses.clone(),
		key: proof::public(&config.key),
		subject: config.subject,
		rate: config.rate,
	}))
}

/// The subjects of stake, oldest first
#[utoipa::path(get, path = "/api/v1/subjects", params(Pages), responses((status = OK, body = Page<Subject>)))]
async fn subjects(State(host): App, Paged(paging): Paged) -> Answer {
	host.global("list", move |at| at.subjects(&paging).map(Some)).await
}

/// A subject of stake
#[utoipa::path(get, path = "/api/v1/subjects/{subject}",
	params(("subject" = u64, Path, description = "Its id.")), responses((status = OK, body = Subject)))]
async fn subject(State(host): App, Path(subject): Path<u64>) -> Answer {
	host.global("subject", move |at| at.subject(subject)).await
}

/// The proposals to slash, newest first
#[utoipa::path(get, path = "/api/v1/proposals", params(Pages), responses((status = OK, body = Page<Proposal>)))]
async fn proposals(State(host): App, Paged(paging): Paged) -> Answer {
	host.global("list", move |at| at.proposals(&paging).map(Some)).await
}

/// A community's changes, as server-sent events
///
/// Each `update` says what to read again, and each `block` gives the host's last block. One of those
/// comes at once. Nothing is replayed: after connecting again, read everything again.
#[utoipa::path(get, path = "/api/v1/communities/{id}/stream", params(InCommunity),
	responses((status = OK, body = Update, content_type = "text/event-stream")))]
async fn stream(State(host): App, Path(InCommunity { id }): Path<InCommunity>) -> Answer {
	let store = &host.config.store;
	if !store.read(move |at| at.has_community(id)).await? {
		return Err(Refusal::unknown_community());
	}
	let full = |_| Refusal::new(503, "busy", "the host has too many open streams");
	let place = host.streams.clone().try_acquire_owned().map_err(full)?;
	let (updates, mut block) = (store.updates(), store.block());
	block.mark_changed();
	let events = futures::stream::unfold(
		(updates, block, place),
		move |(mut updates, mut block, place)| async move {
			let update = |update: Update| Event::default().event("update").json_data(update);
			let event = loop {
				tokio::select! {
					next = updates.recv() => match next {
						Ok((community, change)) if community == id => break update(change),
						Ok(_) => {}
						Err(RecvError::Lagged(_)) => break update(Update { topic: Topic::Everything, target: None }),
						Err(RecvError::Closed) => return None,
					},
					Ok(()) = block.changed() => break Event::default().event("block").json_data(*block.borrow()),
				}
			};
			Some((event, (updates, block, place)))
		},
	);
	Ok(Sse::new(events).keep_alive(KeepAlive::default()).into_response())
}

//! A host's HTTP interface: the JSON API with its OpenAPI document, ActivityPub, Atom, and metrics.

mod answer;
mod connections;
mod document;
mod metrics;
mod problem;
mod request;
mod routes;
mod through;
mod web;

pub use connections::serve;
pub use web::WebApp;

use axum::{
	Router,
	http::{HeaderValue, header::X_CONTENT_TYPE_OPTIONS},
	middleware::map_response,
	response::Response,
};
use moot_intake::Intake;
use moot_protocol::{CommunityId, Hash, SigningKey, events::Link, sync::Mesh};
use moot_store::Store;
use problem::Refusal;
use std::{sync::Arc, time::Duration};
use tokio::sync::{Semaphore, watch};
use tower_http::{cors::CorsLayer, timeout::RequestBodyTimeoutLayer};

/// The live streams that can be open at once.
const STREAMS: usize = 4_096;

/// What the interface needs.
pub struct Config {
	/// The chain's genesis hash.
	pub chain: Hash,
	/// The communities that the host follows, unless it follows all.
	pub communities: Option<Vec<CommunityId>>,
	/// The database.
	pub store: Store,
	/// The way into it.
	pub intake: Intake,
	/// The messages that the host takes from one member in a minute.
	pub rate: u32,
	/// How well it keeps up with the chain.
	pub link: watch::Receiver<Link>,
	/// Its place among other hosts.
	pub mesh: watch::Receiver<Mesh>,
	/// Its key.
	pub key: SigningKey,
	/// Its subject of stake. With one, it signs a receipt for each answer that has content.
	pub subject: Option<u64>,
	/// Where people reach it, with no slash at the end. Links never come from a request's own headers.
	pub url: String,
	/// A node to offer to browsers.
	pub node: Option<String>,
	/// The web app.
	pub web: WebApp,
}

struct Host {
	config: Config,
	metrics: metrics::Metrics,
	streams: Arc<Semaphore>,
	document: utoipa::openapi::OpenApi,
}

/// What each handler is given.
type App = axum::extract::State<Arc<Host>>;

async fn forbid_sniffing(mut response: Response) -> Response {
	response.headers_mut().insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
	response
}

/// Every route.
pub fn router(config: Config) -> Router {
	let (router, document) = routes::all().split_for_parts();
	let document = document::complete(document);
	let streams = Arc::new(Semaphore::new(STREAMS));
	router
		.fallback(web::serve)
		.method_not_allowed_fallback(async || {
			Refusal::new(405, "method", "this route does not take that method")
		})
		.with_state(Arc::new(Host { config, metrics: Default::default(), streams, document }))
		.layer(RequestBodyTimeoutLayer::new(Duration::from_secs(20)))
		.layer(map_response(forbid_sniffing))
		// Everything here is public, and a signature is the only credential.
		.layer(CorsLayer::permissive())
}

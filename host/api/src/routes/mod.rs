//! The routes. Each handler's comment and attribute become its entry in the OpenAPI document.

mod activitypub;
mod community;
mod feeds;
mod forum;
mod groups;
mod host;
mod messages;
mod wiki;

use crate::Host;
use std::sync::Arc;
use utoipa_axum::router::OpenApiRouter;

type Routes = OpenApiRouter<Arc<Host>>;

/// A router of these handlers.
macro_rules! routes {
	($($handler:ident),* $(,)?) => {
		super::Routes::new()$(.routes(utoipa_axum::routes!($handler)))*
	};
}
use routes;

pub(crate) fn all() -> Routes {
	let in_community =
		community::all().merge(forum::all()).merge(messages::all()).merge(feeds::all());
	host::all()
		.merge(activitypub::all())
		.merge(in_community)
		.merge(groups::all())
		.merge(wiki::all())
}

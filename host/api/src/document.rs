//! The parts of the OpenAPI document that all routes share.

use crate::{answer, problem};
use moot_protocol::{receipt, views::Problem};
use utoipa::{
	OpenApi,
	openapi::{Content, Ref, Response},
};

#[derive(OpenApi)]
#[openapi(
	info(title = "A Moot host"),
	components(schemas(Problem, moot_protocol::Target, moot_protocol::Hash))
)]
struct Shared;

pub(crate) fn complete(routes: utoipa::openapi::OpenApi) -> utoipa::openapi::OpenApi {
	let mut document = Shared::openapi().merge_from(routes);
	document.info.contact = None;
	document.info.description = Some(format!(
		"Times are milliseconds since the Unix epoch. An answer from the database names the finalized block \
		that it reflects in the header `{}`, and a staked host signs its content in `{}`.",
		answer::BLOCK,
		receipt::HEADER,
	));
	let content = Content::new(Some(Ref::from_schema_name("Problem")));
	let refusal =
		Response::builder().description("A refusal").content(problem::MEDIA_TYPE, content).build();
	for path in document.paths.paths.values_mut() {
		for operation in [&mut path.get, &mut path.post].into_iter().flatten() {
			operation.tags = None;
			operation.responses.responses.insert("default".into(), refusal.clone().into());
		}
	}
	document
}

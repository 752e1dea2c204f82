//! Refusals, as problem documents (RFC 9457).

use axum::{
	Json,
	http::{
		StatusCode,
		header::{CONTENT_TYPE, RETRY_AFTER},
	},
	response::{IntoResponse, Response},
};
use moot_intake::Rejection;
use moot_protocol::{Invalid, views::Problem};
use std::fmt::Display;

pub(crate) const MEDIA_TYPE: &str = "application/problem+json";

pub(crate) struct Refusal {
	status: u16,
	/// The last part of the problem's type. Programs rely on it.
	pub cause: &'static str,
	detail: String,
}

impl Refusal {
	pub fn new(status: u16, cause: &'static str, detail: impl Display) -> Self {
		Self { status, cause, detail: detail.to_string() }
	}

	pub fn bad_request(detail: impl Display) -> Self {
		Self::new(400, "bad-request", detail)
	}

	pub fn unknown_community() -> Self {
		Self { cause: "unknown-community", ..Self::not_found("community") }
	}

	pub fn not_found(what: &str) -> Self {
		Self::new(404, "not-found", format!("this host serves no such {what}"))
	}
}

impl IntoResponse for Refusal {
	fn into_response(self) -> Response {
		let status = StatusCode::from_u16(self.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
		let problem = Problem {
			r#type: format!("urn:moot:problem:{}", self.cause),
			title: status.canonical_reason().unwrap_or_default().into(),
			status: self.status,
			detail: self.detail,
		};
		let retry = matches!(self.status, 429 | 503).then_some([(RETRY_AFTER, "5")]);
		(status, [(CONTENT_TYPE, MEDIA_TYPE)], retry, Json(problem)).into_response()
	}
}

impl From<moot_store::Error> for Refusal {
	fn from(error: moot_store::Error) -> Self {
		if let moot_store::Error::Cursor = error {
			return Self::bad_request(error);
		}
		tracing::error!("Cannot answer a request: {}", error.to_string().escape_debug());
		Self::new(500, "failed", "the host cannot read its database")
	}
}

impl From<Rejection> for Refusal {
	fn from(rejection: Rejection) -> Self {
		use moot_store::Refusal::*;
		let (status, cause) = match &rejection {
			Rejection::Invalid(Invalid::TooLarge) => (413, "too-large"),
			Rejection::Invalid(Invalid::Json(_) | Invalid::Field(..)) => (400, "malformed"),
			Rejection::Invalid(Invalid::Signature) => (400, "bad-signature"),
			Rejection::OtherChain(_) => (400, "other-chain"),
			Rejection::Early => (400, "dated-ahead"),
			Rejection::Refused(UnknownCommunity) => (404, "unknown-community"),
			Rejection::Refused(UnknownAuthor) => (403, "unknown-author"),
			Rejection::Refused(Departed) => (403, "departed-author"),
			Rejection::Refused(AuthorBanned { .. }) => (403, "banned-author"),
			Rejection::Refused(ContentBanned { .. }) => (403, "banned-content"),
			Rejection::Refused(WrongKey { .. }) => (403, "wrong-key"),
			Rejection::Refused(TooFast) => (429, "too-fast"),
			Rejection::Refused(UnknownGroup) => (404, "unknown-group"),
			Rejection::Refused(NotInGroup) => (403, "not-in-group"),
			Rejection::Refused(ArticleNotInGroup) => (409, "article-not-in-group"),
			Rejection::Refused(ArticleFull) => (409, "article-full"),
			Rejection::Refused(TooDeep) => (400, "too-deep"),
			Rejection::Refused(TooManyEarly) => (409, "too-many-early"),
			Rejection::Busy => (503, "busy"),
			Rejection::Failed => (500, "failed"),
		};
		Self::new(status, cause, rejection)
	}
}

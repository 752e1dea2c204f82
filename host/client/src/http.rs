//! Requests to a host, bounded in time and size.

use crate::Fault;
use moot_protocol::{
	BlockNumber,
	receipt::{self, SignedReceipt},
};
use reqwest::{RequestBuilder, header::CONTENT_TYPE, redirect::Policy};
use serde_json::Value;
use std::{error::Error, time::Duration};

const MAX_BYTES: usize = 32 << 20;

pub(crate) struct Http(reqwest::Client);

pub(crate) struct Answer {
	is_success: bool,
	pub block: Option<BlockNumber>,
	pub receipt: Option<SignedReceipt>,
	pub body: Value,
}

impl Answer {
	pub fn accepted(self) -> Result<Self, Fault> {
		if self.is_success {
			return Ok(self);
		}
		Err(serde_json::from_value(self.body)
			.map_or(Fault::Down("it answers with an error".into()), Fault::Refuses))
	}
}

fn down(error: reqwest::Error) -> Fault {
	let causes = std::iter::successors(Some(&error as &dyn Error), |cause| (*cause).source());
	Fault::Down(causes.last().map(ToString::to_string).unwrap_or_default())
}

impl Http {
	pub fn new() -> Self {
		// Anyone can list a host, so none may send the client on to another address.
		let builder = reqwest::Client::builder().redirect(Policy::none());
		let builder =
			builder.connect_timeout(Duration::from_secs(5)).timeout(Duration::from_secs(20));
		Self(builder.build().unwrap_or_default())
	}

	pub async fn get(
		&self,
		url: &str,
		route: &str,
		query: &[(&str, String)],
	) -> Result<Answer, Fault> {
		Self::ask(self.0.get(format!("{url}{route}")).query(query)).await
	}

	pub async fn post(&self, url: &str, route: &str, body: String) -> Result<Answer, Fault> {
		Self::ask(
			self.0
				.post(format!("{url}{route}"))
				.header(CONTENT_TYPE, "application/activity+json")
				.body(body),
		)
		.await
	}

	/// The host's last block.
	pub async fn block(&self, url: &str) -> Result<BlockNumber, Fault> {
		let health = self.get(url, "/health", &[]).await?.body;
		serde_json::from_value(health["block"].clone())
			.map_err(|_| Fault::Down("it names no block".into()))
	}

	async fn ask(request: RequestBuilder) -> Result<Answer, Fault> {
		let (mut response, mut bytes) = (request.send().await.map_err(down)?, Vec::new());
		while let Some(chunk) = response.chunk().await.map_err(down)? {
			bytes.extend(chunk);
			if bytes.len() > MAX_BYTES {
				return Err(Fault::Down("its answer does not end".into()));
			}
		}
		let (status, header) =
			(response.status(), |name| response.headers().get(name)?.to_str().ok());
		Ok(Answer {
			is_success: status.is_success(),
			block: header("moot-block").and_then(|text| text.parse().ok()),
			receipt: header(receipt::HEADER).and_then(|text| serde_json::from_str(text).ok()),
			body: serde_json::from_slice(&bytes)
				.map_err(|_| Fault::Down(format!("it answers {status}, and not in JSON")))?,
		})
	}
}

//! Prometheus metrics.

use moot_protocol::views::{Health, Status};
use prometheus_client::{
	encoding::text::encode,
	metrics::{counter::Counter, family::Family, gauge::ConstGauge},
	registry::Registry,
};

#[derive(Default)]
pub(crate) struct Metrics {
	messages: Family<[(&'static str, &'static str); 1], Counter>,
}

impl Metrics {
	pub fn count_message(&self, outcome: &'static str) {
		self.messages.get_or_create(&[("outcome", outcome)]).inc();
	}

	pub fn render(&self, health: &Health, shunned: u32) -> String {
		let mut registry = Registry::with_prefix("moot_host");
		registry.register(
			"messages",
			"Clients' messages, by what became of them",
			self.messages.clone(),
		);
		for (name, help, value) in [
			("block", "The last block in the database", health.block),
			("lag_blocks", "The finalized blocks that are not in it yet", health.lag),
			(
				"node_connected",
				"Whether the node answers",
				(health.status != Status::Disconnected).into(),
			),
			("peers", "The connected hosts", health.peers),
			("shunned_peers", "The hosts that are shunned", shunned),
		] {
			registry.register(name, help, ConstGauge::new(i64::from(value)));
		}
		let mut text = String::new();
		encode(&mut text, &registry).expect("a string takes any text");
		text
	}
}

//! The addresses of other hosts.

use libp2p::{Multiaddr, PeerId, multiaddr::Protocol};
use std::{fmt, net::SocketAddr, str::FromStr};

/// `HOST:PORT`, or a libp2p address such as `/dns/HOST/tcp/PORT/p2p/ID`. With an id, only the holder
/// of that key is accepted there.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct PeerAddress {
	host: String,
	port: u16,
	id: Option<PeerId>,
}

pub(crate) fn multiaddr(address: SocketAddr) -> Multiaddr {
	Multiaddr::from(address.ip()).with(Protocol::Tcp(address.port()))
}

fn read(text: &str) -> Option<PeerAddress> {
	let (host, port, id) = match Vec::from_iter(text.split('/'))[..] {
		["", "ip4" | "ip6" | "dns" | "dns4" | "dns6", host, "tcp", port] => (host, port, None),
		["", "ip4" | "ip6" | "dns" | "dns4" | "dns6", host, "tcp", port, "p2p", id] => {
			(host, port, Some(id.parse().ok()?))
		}
		[_] => {
			text.rsplit_once(':').map(|(host, port)| (host.trim_matches(['[', ']']), port, None))?
		}
		_ => return None,
	};
	(!host.is_empty()).then_some(PeerAddress { host: host.into(), port: port.parse().ok()?, id })
}

impl FromStr for PeerAddress {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Self, Self::Err> {
		read(text).ok_or("expected HOST:PORT, or an address such as /dns/HOST/tcp/PORT/p2p/ID")
	}
}

impl fmt::Display for PeerAddress {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		write!(formatter, "{}:{}", self.host, self.port)
	}
}

impl PeerAddress {
	/// One of its addresses, by the system's resolver. Successive attempts try them in turn.
	pub(crate) async fn resolve(&self, attempt: usize) -> std::io::Result<Multiaddr> {
		let found = Vec::from_iter(tokio::net::lookup_host((self.host.as_str(), self.port)).await?);
		let address = found.iter().cycle().nth(attempt % found.len().max(1));
		let address = multiaddr(*address.ok_or(std::io::ErrorKind::NotFound)?);
		Ok(self.id.into_iter().fold(address, |address, id| address.with(Protocol::P2p(id))))
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn both_forms_name_the_same_peer() {
		assert_eq!(read("example.org:7"), read("/dns/example.org/tcp/7"));
		assert_eq!(read("[::1]:7"), Some(PeerAddress { host: "::1".into(), port: 7, id: None }));
		let id = PeerId::random();
		assert_eq!(read(&format!("/ip4/127.0.0.1/tcp/7/p2p/{id}")).unwrap().id, Some(id));
		for text in
			["", ":7", "host", "http://host:7", "/ip4/127.0.0.1/udp/7", "/dns/a/tcp/7/p2p/x"]
		{
			assert_eq!(read(text), None, "{text}");
		}
	}
}

//! Accepting connections, and closing those that never say what they want.

use axum::{Router, serve::Listener};
use hyper::server::conn::http1::Builder;
use hyper_util::{
	rt::{TokioIo, TokioTimer},
	service::TowerToHyperService,
};
use std::{convert::Infallible, time::Duration};
use tokio::net::TcpListener;

/// How long a connection may take over a request's headers, or stand idle before them.
const PATIENCE: Duration = Duration::from_secs(30);

/// Answers requests for as long as the process runs.
pub async fn serve(listener: TcpListener, router: Router) -> Infallible {
	serve_with(listener, router, PATIENCE).await
}

/// `axum::serve` has no timer, and so would keep such a connection for ever.
async fn serve_with(mut listener: TcpListener, router: Router, patience: Duration) -> Infallible {
	let mut http = Builder::new();
	http.timer(TokioTimer::new()).header_read_timeout(patience);
	loop {
		// This pauses and tries again when the process has no descriptor left.
		let (stream, _) = Listener::accept(&mut listener).await;
		_ = stream.set_nodelay(true);
		let service = TowerToHyperService::new(router.clone());
		tokio::spawn(http.serve_connection(TokioIo::new(stream), service));
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use std::io::{Read, Write};

	const SHORT: Duration = Duration::from_millis(300);

	/// All that the server sends before it closes the connection.
	async fn answer_to(request: &'static str) -> String {
		let slowly = async || tokio::time::sleep(2 * SHORT).await;
		let router = Router::new().route("/", axum::routing::get(slowly));
		let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
		let mut client = std::net::TcpStream::connect(listener.local_addr().unwrap()).unwrap();
		client.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
		client.write_all(request.as_bytes()).unwrap();
		tokio::spawn(serve_with(listener, router, SHORT));
		let read = move || {
			let mut answer = String::new();
			client.read_to_string(&mut answer).map(|_| answer)
		};
		tokio::task::spawn_blocking(read).await.unwrap().expect("the server closes it")
	}

	#[tokio::test]
	async fn a_connection_that_never_finishes_its_headers_is_closed() {
		for request in ["", "GET / HTTP/1.1\r\nHost: h"] {
			assert_eq!(answer_to(request).await, "");
		}
	}

	#[tokio::test]
	async fn a_slow_answer_is_sent_and_the_idle_connection_then_closed() {
		let answer = answer_to("GET / HTTP/1.1\r\nHost: h\r\n\r\n").await;
		assert!(answer.starts_with("HTTP/1.1 200"), "{answer}");
	}
}

//! The sync protocol on a stream: one request, one response, and each side closes after its own.

use futures::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use libp2p::{StreamProtocol, request_response};
use moot_protocol::sync::{MAX_REQUEST, MAX_RESPONSE, Malformed, Request, Response};
use std::io;

#[derive(Clone, Default)]
pub(crate) struct Wire;

async fn read<T>(
	stream: impl AsyncRead + Unpin,
	most: usize,
	parse: fn(&[u8]) -> Result<T, Malformed>,
) -> io::Result<T> {
	let mut bytes = Vec::new();
	if stream.take(most as u64 + 1).read_to_end(&mut bytes).await? == 0 {
		return Err(io::ErrorKind::UnexpectedEof.into());
	}
	parse(&bytes).map_err(|malformed| io::Error::new(io::ErrorKind::InvalidData, malformed))
}

impl request_response::Codec for Wire {
	type Protocol = StreamProtocol;
	type Request = Request;
	type Response = Response;

	async fn read_request<S: AsyncRead + Unpin + Send>(
		&mut self,
		_: &StreamProtocol,
		stream: &mut S,
	) -> io::Result<Request> {
		read(stream, MAX_REQUEST, Request::parse).await
	}

	async fn read_response<S: AsyncRead + Unpin + Send>(
		&mut self,
		_: &StreamProtocol,
		stream: &mut S,
	) -> io::Result<Response> {
		read(stream, MAX_RESPONSE, Response::parse).await
	}

	async fn write_request<S: AsyncWrite + Unpin + Send>(
		&mut self,
		_: &StreamProtocol,
		stream: &mut S,
		request: Request,
	) -> io::Result<()> {
		stream.write_all(&request.to_bytes()).await
	}

	async fn write_response<S: AsyncWrite + Unpin + Send>(
		&mut self,
		_: &StreamProtocol,
		stream: &mut S,
		response: Response,
	) -> io::Result<()> {
		stream.write_all(&response.to_bytes()).await
	}
}

//! The web app's files.

use crate::{App, problem::Refusal};
use axum::{
	body::Bytes,
	extract::State,
	http::{HeaderMap, Method, Uri, header::*},
	response::{IntoResponse, Response},
};
use std::{collections::HashMap, io, path::Path};

/// Nothing runs but the app's own scripts. It may ask any host or node, and show an image on request.
const POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; font-src 'self'; \
	img-src 'self' data: https:; connect-src 'self' http: https: ws: wss:; manifest-src 'self'; \
	base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// The paths that are never the app's pages.
const RESERVED: [&str; 4] = ["api", "activitypub", ".well-known", "assets"];

/// A built web app: each file's bytes, by its path. A file's gzipped form has `.gz` after that.
#[derive(Default)]
pub struct WebApp(HashMap<String, Bytes>);

impl WebApp {
	/// From files that are part of the program.
	pub fn embedded(files: &[(&str, &'static [u8])]) -> Self {
		Self(
			files.iter().map(|(path, bytes)| ((*path).into(), Bytes::from_static(bytes))).collect(),
		)
	}

	/// From the files that a folder has now.
	pub fn read(folder: &Path) -> io::Result<Self> {
		let (mut files, mut folders) = (HashMap::new(), vec![(folder.to_owned(), String::new())]);
		while let Some((folder, prefix)) = folders.pop() {
			for entry in folder.read_dir()? {
				let entry = entry?;
				let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
				match entry.file_type()?.is_dir() {
					true => folders.push((entry.path(), name + "/")),
					false => _ = files.insert(name, std::fs::read(entry.path())?.into()),
				}
			}
		}
		if files.contains_key("index.html") {
			Ok(Self(files))
		} else {
			Err(io::Error::other("it has no index.html"))
		}
	}
}

fn media_type(path: &str) -> &'static str {
	match path.rsplit('.').next() {
		Some("html") => "text/html; charset=utf-8",
		Some("js") => "text/javascript; charset=utf-8",
		Some("css") => "text/css; charset=utf-8",
		Some("svg") => "image/svg+xml",
		Some("png") => "image/png",
		Some("wasm") => "application/wasm",
		Some("txt" | "md") => "text/plain; charset=utf-8",
		_ => "application/octet-stream",
	}
}

/// Any path that is neither a file nor reserved is one of the app's pages.
pub(crate) async fn serve(
	State(host): App,
	method: Method,
	uri: Uri,
	request: HeaderMap,
) -> Result<Response, Refusal> {
	let (files, asked) = (&host.config.web.0, uri.path().trim_start_matches('/'));
	let is_page = !files.contains_key(asked)
		&& !RESERVED.contains(&asked.split('/').next().unwrap_or_default());
	let path = if is_page { "index.html" } else { asked };
	let plain = files.get(path).filter(|_| matches!(method, Method::GET | Method::HEAD));
	let plain =
		plain.ok_or_else(|| Refusal::not_found("route; /api/v1/openapi.json lists them"))?;
	let takes_gzip = request
		.get(ACCEPT_ENCODING)
		.and_then(|it| it.to_str().ok())
		.is_some_and(|it| it.contains("gzip"));
	let packed = files.get(&format!("{path}.gz")).filter(|_| takes_gzip);
	// An asset's name has the hash of its content.
	let caching = if path.starts_with("assets/") {
		"public, max-age=31536000, immutable"
	} else {
		"no-cache"
	};
	let headers = [
		(CONTENT_TYPE, media_type(path)),
		(CACHE_CONTROL, caching),
		(CONTENT_SECURITY_POLICY, POLICY),
		(REFERRER_POLICY, "no-referrer"),
		(VARY, "accept-encoding"),
	];
	Ok((headers, packed.map(|_| [(CONTENT_ENCODING, "gzip")]), packed.unwrap_or(plain).clone())
		.into_response())
}

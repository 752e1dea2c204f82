//! Reads the files that people write by hand, as their editors save them, and names what is wrong.
//!
//! ```
//! let text = moot_files::decode(b"\xef\xbb\xbf{\"ports\": [80,\r\n \"443\"]}").unwrap();
//! let error = moot_files::parse::<moot_files::Fields<Vec<u16>>>(&text).unwrap_err();
//! assert!(error.to_string().starts_with("ports[1]: invalid type"));
//! ```

mod json;
mod text;

pub use json::{Fields, parse};
pub use text::{MAX_BYTES, decode, printable, read};

/// Why a file cannot be read. The message does not name the file.
#[derive(Debug, thiserror::Error)]
pub enum Error {
	/// The system refused.
	#[error(transparent)]
	Io(#[from] std::io::Error),
	/// It has more than [`MAX_BYTES`].
	#[error("the file is larger than {} MiB", MAX_BYTES >> 20)]
	TooLarge,
	/// It is in some other encoding, or is not text.
	#[error("line {line} is neither UTF-8 nor UTF-16: save the file as UTF-8")]
	Encoding {
		/// The first line that does not decode, from 1.
		line: usize,
	},
	/// It is not JSON, or not of the expected shape.
	#[error("{0}")]
	Json(String),
}

//! Puts the web app into the program.
//!
//! It takes `web/dist` if that has been built. Otherwise, as under `cargo install`, it builds a copy of
//! `web` with npm. With `MOOT_NO_WEB` set, the program has no web app.

use std::{
	env, fs, io,
	path::{Path, PathBuf},
	process::Command,
};

/// Every file under `folder`, but for what npm and the bundler have written.
fn files(folder: &Path) -> io::Result<Vec<PathBuf>> {
	let mut found = Vec::new();
	for entry in folder.read_dir()? {
		match entry?.path() {
			path if path.ends_with("node_modules") || path.ends_with("dist") => {}
			path if path.is_dir() => found.extend(files(&path)?),
			path => found.push(path),
		}
	}
	found.sort();
	Ok(found)
}

fn relative<'a>(path: &'a Path, folder: &Path) -> &'a Path {
	path.strip_prefix(folder).unwrap_or(path)
}

fn build(web: &Path, copy: &Path) -> io::Result<PathBuf> {
	_ = fs::remove_dir_all(copy);
	for file in files(web)? {
		println!("cargo::rerun-if-changed={}", file.display());
		let target = copy.join(relative(&file, web));
		fs::create_dir_all(target.parent().unwrap_or(copy))?;
		fs::copy(&file, target)?;
	}
	for arguments in [&["ci", "--include=dev", "--ignore-scripts"][..], &["run", "build"]] {
		if !Command::new("npm")
			.args(arguments)
			.current_dir(copy)
			.stdout(io::stderr())
			.status()?
			.success()
		{
			return Err(io::Error::other(format!("npm {} failed", arguments.join(" "))));
		}
	}
	fs::remove_dir_all(copy.join("node_modules")).map(|()| copy.join("dist"))
}

fn table(out: &Path) -> io::Result<String> {
	let web = Path::new("../../web").canonicalize()?;
	let mut dist = web.join("dist");
	if dist.join("index.html").exists() {
		println!("cargo::rerun-if-changed={}", dist.display());
	} else {
		dist = build(&web, &out.join("web"))?;
	}
	let entry =
		|file: &PathBuf| format!("({:?}, include_bytes!({file:?})),\n", relative(file, &dist));
	Ok(files(&dist)?.iter().map(entry).collect())
}

fn main() -> io::Result<()> {
	println!("cargo::rerun-if-env-changed=MOOT_NO_WEB");
	let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
	match if env::var_os("MOOT_NO_WEB").is_some() { Ok(String::new()) } else { table(&out) } {
		Ok(table) => fs::write(out.join("web.rs"), format!("&[{table}]"))?,
		Err(error) => println!(
			"cargo::error=cannot build the web app: {error}. It needs Node.js 20.19 or later, with npm. \
			To build moot without it, set MOOT_NO_WEB=1"
		),
	}
	Ok(())
}

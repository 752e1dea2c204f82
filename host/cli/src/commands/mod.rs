//! The commands for people. Each gives a [`Report`], and prints nothing itself.

pub mod article;
pub mod ballot;
pub mod call;
pub mod category;
mod closing;
pub mod community;
pub mod decide;
pub mod group;
pub mod key;
pub mod message;
mod moderation;
pub mod post;
pub mod search;
mod sentences;
pub mod slash;
pub mod stake;
pub mod thread;

use crate::{
	input::{self, Pages, Place, Scored, Text, Tokens},
	output::{Report, block, date, line, score, tokens},
	session::Session,
};
use anyhow::{Context, Result, bail};
use clap::{Args, Subcommand, ValueEnum};
use moot_protocol::{Target, views::*};
use serde::Serialize;
use serde_json::{Value, json};
use std::path::PathBuf;

//! Each pallet's settings.

mod accounts;
mod chain;
mod communities;
mod consensus;
mod council;
mod fees;
mod forum;
mod groups;
pub mod stake;

pub use accounts::ProxyType;
pub(crate) use fees::try_call;

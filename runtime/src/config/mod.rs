//! Each pallet's settings.

mod accounts;
mod chain;
mod communities;
mod consensus;
mod council;
mod fees;
mod forum;
pub mod stake;

pub use accounts::ProxyType;

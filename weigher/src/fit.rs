//! Turns measurements into a formula that lies under none of them.

use anyhow::Result;
use frame_benchmarking::{Analysis, BenchmarkResult, BenchmarkSelector};
use std::collections::BTreeMap;

/// A base, and an amount for each unit of each component.
#[derive(Debug, Eq, PartialEq)]
pub struct Line {
	pub base: u64,
	pub slopes: Vec<u64>,
}

/// The units of each component, and the median of what was measured there.
type Sample = (Vec<u32>, u64);

fn medians(results: &[BenchmarkResult], value: impl Fn(&BenchmarkResult) -> u64) -> Vec<Sample> {
	let mut points = BTreeMap::<Vec<u32>, Vec<u64>>::new();
	for result in results {
		let point = result.components.iter().map(|(_, units)| *units).collect();
		points.entry(point).or_default().push(value(result));
	}
	let median = |(point, mut values): (_, Vec<u64>)| {
		values.sort_unstable();
		(point, values[values.len() / 2])
	};
	points.into_iter().map(median).collect()
}

fn slopes(results: &[BenchmarkResult], selector: BenchmarkSelector) -> Result<Vec<u64>> {
	let fitted = Analysis::min_squares_iqr(&results.to_vec(), selector)?;
	Ok(fitted.slopes.iter().map(|slope| *slope as u64).collect())
}

fn rise(slopes: &[u64], point: &[u32]) -> u64 {
	point.iter().zip(slopes).map(|(units, slope)| u64::from(*units) * slope).sum()
}

/// Steepens `slopes` until a line from the first sample, which is the smallest, clears the others.
/// A long run varies by more than a short one takes, and that must not end up in the base.
fn steepened(slopes: Vec<u64>, samples: &[Sample]) -> Vec<u64> {
	let Some((origin, least)) = samples.first() else { return slopes };
	let shortfall = |(point, value): &Sample| {
		let fitted = rise(&slopes, point).saturating_sub(rise(&slopes, origin));
		(fitted > *least).then(|| value.saturating_sub(*least) as f64 / fitted as f64)
	};
	let factor = samples.iter().filter_map(shortfall).fold(1.0, f64::max);
	slopes.iter().map(|slope| (*slope as f64 * factor).ceil() as u64).collect()
}

impl Line {
	/// The lowest line with these slopes that covers each sample. A plain fit leaves half above it.
	fn over(samples: &[Sample], slopes: Vec<u64>) -> Self {
		let excess =
			samples.iter().map(|(point, value)| value.saturating_sub(rise(&slopes, point)));
		Self { base: excess.max().unwrap_or(0), slopes }
	}
}

/// What a benchmark costs.
#[derive(Debug)]
pub struct Formula {
	pub picoseconds: Line,
	pub reads: Line,
	pub writes: Line,
}

impl Formula {
	pub fn of(times: &[BenchmarkResult], counts: &[BenchmarkResult]) -> Result<Self> {
		use BenchmarkSelector::{ExtrinsicTime, Reads, Writes};
		let picoseconds = medians(times, |run| run.extrinsic_time as u64 * 1_000);
		Ok(Self {
			picoseconds: Line::over(
				&picoseconds,
				steepened(slopes(times, ExtrinsicTime)?, &picoseconds),
			),
			reads: Line::over(&medians(counts, |run| run.reads.into()), slopes(counts, Reads)?),
			writes: Line::over(&medians(counts, |run| run.writes.into()), slopes(counts, Writes)?),
		})
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use frame_benchmarking::BenchmarkParameter::n;

	fn runs(values: &[(u32, u32)]) -> Vec<BenchmarkResult> {
		let run = |&(units, value): &(u32, u32)| BenchmarkResult {
			components: vec![(n, units)],
			extrinsic_time: value.into(),
			reads: value,
			..Default::default()
		};
		values.iter().map(run).collect()
	}

	#[test]
	fn a_straight_line_is_found_as_it_is() {
		let runs = runs(&[(0, 3), (5, 13), (10, 23)]);
		let formula = Formula::of(&runs, &runs).unwrap();
		assert_eq!(formula.picoseconds, Line { base: 3_000, slopes: vec![2_000] });
		assert_eq!(formula.reads, Line { base: 3, slopes: vec![2] });
		assert_eq!(formula.writes, Line { base: 0, slopes: vec![0] });
	}

	#[test]
	fn a_slope_that_rounds_to_nothing_goes_into_the_base() {
		let runs = runs(&[(0, 1), (50, 6), (100, 11)]);
		assert_eq!(Formula::of(&runs, &runs).unwrap().reads, Line { base: 11, slopes: vec![0] });
	}

	#[test]
	fn a_slow_large_case_steepens_the_line_and_leaves_the_base() {
		let runs = runs(&[(0, 3), (100, 1_203), (200, 2_003)]);
		let line = Formula::of(&runs, &runs).unwrap().picoseconds;
		assert_eq!(line.base, 3_000);
		assert!((12_000..12_002).contains(&line.slopes[0]), "{line:?}");
	}

	#[test]
	fn one_slow_run_changes_nothing() {
		let mut values = [(0, 3), (10, 23)].repeat(5);
		values.push((0, 900));
		let line = Formula::of(&runs(&values), &runs(&values)).unwrap().picoseconds;
		assert_eq!(line, Line { base: 3_000, slopes: vec![2_000] });
	}
}

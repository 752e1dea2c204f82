// The table of results.

import type { Limits } from './limits.ts';
import { type Measured, median, paceOf, ratioOf } from './ratios.ts';

const HEADINGS = ['Kind', 'Limit', 'Calls', 'Weight', 'Bytes', 'Blocks', 'Import ms', 'Ratio'];
const TEXT_COLUMNS = 2;

function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}

/** Rounded up, so that no ratio above 1 reads as 1.00. */
function figure(ratio: number): string {
  return (Math.ceil(100 * ratio) / 100).toFixed(2);
}

function aligned(rows: string[][]): string[] {
  const widths = HEADINGS.map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const pad = (cell: string, at: number): string =>
    at < TEXT_COLUMNS ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return rows.map((row) => row.map(pad).join('  '));
}

/** The lines to print, and whether every kind's block imported within its weight. */
export function report(
  baseline: Measured,
  kinds: Measured[],
  whole: Limits['block'],
): { lines: string[]; within: boolean } {
  const ratio = (kind: Measured): number => ratioOf(kind, baseline);
  const row = (kind: Measured): string[] => {
    const { calls, weight, bytes, importMs, cutShort } = median(kind);
    const shares = [percent(weight, whole.weight), percent(bytes, whole.bytes)];
    const limit = cutShort ? "author's time" : kind.limit;
    return [
      kind.kind,
      limit,
      String(calls),
      ...shares,
      String(kind.samples.length),
      importMs.toFixed(0),
      figure(ratio(kind)),
    ];
  };
  const above = kinds.filter((kind) => ratio(kind) > 1).toSorted((a, b) => ratio(b) - ratio(a));
  const worst = kinds.reduce((a, b) => (ratio(b) > ratio(a) ? b : a));
  const paces = baseline.samples.map(paceOf);
  const [least, most] = [Math.min(...paces), Math.max(...paces)];
  const lines = [
    ...aligned([HEADINGS, ...[baseline, ...kinds].map(row)]),
    '',
    `Transfers import in ${percent(paceOf(median(baseline)), 1)} of the time that their weight claims ` +
      `(${percent(least, 1)} to ${percent(most, 1)}).`,
    `Above 1: ${above.map(({ kind }) => kind).join(', ') || 'none'}.`,
    `Worst ratio: ${figure(ratio(worst))}, ${worst.kind}.`,
  ];
  return { lines, within: above.length === 0 };
}

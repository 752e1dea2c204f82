// Figures, as they are printed.

/** A figure beside its target. */
export interface Result {
  work: string;
  measured: string;
  target: string;
  /** Empty for a figure that has no target. */
  verdict: string;
}

/** Tells standard error what is happening, and when. */
export function progress(message: string): void {
  console.error(`[${process.uptime().toFixed(0).padStart(4)} s] ${message}`);
}

/** A whole number with commas. */
export function whole(value: number): string {
  return (Math.round(value) || 0).toLocaleString('en-US');
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function verdictOf(met: boolean): string {
  return met ? 'met' : 'MISSED';
}

/** Prints a Markdown table under a title. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at].length)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(['', title, '', ...[head, rule, ...rows].map(line)].join('\n'));
}

export function printResults(results: readonly Result[]): void {
  const rows = results.map(({ work, measured, target, verdict }) => [
    work,
    measured,
    target,
    verdict,
  ]);
  printTable('Results', ['Work', 'Measured', 'Target', 'Verdict'], rows);
}

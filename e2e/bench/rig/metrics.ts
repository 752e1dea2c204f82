// What a node says of itself through Prometheus.

import type { Node } from '../../src/index.ts';

/** Gives the value of a series, named with any labels but `chain`. One not yet seen is 0. */
export type Metrics = (series: string) => number;

/** The metrics, as they are now, of a node that was started with `metrics`. */
export async function readMetrics({ metricsUrl }: Node): Promise<Metrics> {
  if (metricsUrl === undefined) throw new Error('the node serves no metrics');
  const text = await (await fetch(metricsUrl)).text();
  const values = new Map<string, number>();
  for (const [, series, value] of text.matchAll(/^(substrate_\S+) (\S+)$/gm)) {
    values.set(series.replace(/,?chain="[^"]*"/, '').replace('{}', ''), Number(value));
  }
  return (series) => values.get(series) ?? 0;
}

/** The milliseconds of the one observation that a histogram of seconds gained between readings. */
export function observedMs(histogram: string, before: Metrics, after: Metrics): number {
  const gain = (part: string): number =>
    after(`${histogram}_${part}`) - before(`${histogram}_${part}`);
  if (gain('count') !== 1) throw new Error(`${histogram} timed ${gain('count')} blocks, not one`);
  return gain('sum') * 1000;
}

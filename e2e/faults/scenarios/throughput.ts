// The rate that four validators sustain, and the time from sending a post to its finality.

import { bestBlock } from '../../src/index.ts';
import { allFinalized } from '../../src/network/blocks.ts';
import type { Lane } from '../lane.ts';
import { CROWD, TEXT_BYTES, hardware, newLane, percentile } from '../measuring.ts';
import { SEATS, type Settings, type Trial } from '../trial.ts';

/** The most posts that are sent and not final. Each pool holds them all, wherever they were sent. */
const UNDER_WAY = 20_000;

/** How hard to push. */
export interface Push {
  /** Posts a second, over all validators. */
  offer: number;
  seconds: number;
}

/** What a trial needs for this. */
export const THROUGHPUT_SETTINGS: Pick<Settings, 'crowd' | 'flags'> = {
  crowd: CROWD,
  flags: [],
};

/** Sends replies of 1,000 bytes that are not stored, a quarter of them to each validator. */
export async function measureThroughput(trial: Trial, push: Push): Promise<string[]> {
  const { offer, seconds } = push;
  const rate = offer / SEATS.length;
  const lanes = SEATS.map((seat) => newLane(trial, seat, Math.ceil(rate * seconds)));
  await allFinalized(trial.nodes, (await bestBlock(trial.validator(0))).number);
  await Promise.all(lanes.map((lane) => lane.run(rate, seconds, UNDER_WAY / SEATS.length)));

  const sum = (of: (lane: Lane) => number): number => lanes.reduce((all, it) => all + of(it), 0);
  const latencies = lanes.flatMap((lane) => lane.latencies);
  const latency = (percent: number): string => (percentile(latencies, percent) / 1000).toFixed(1);
  return [
    hardware(),
    `offered ${offer} replies of ${TEXT_BYTES} bytes a second for ${seconds} s, with at most ${UNDER_WAY} not final`,
    `sent and finalized ${latencies.length}; pools refused ${sum((lane) => lane.refusals)} offers`,
    `sustained rate: ${sum((lane) => lane.sustained).toFixed(1)} a second`,
    `sending to finality: median ${latency(50)} s, 99th percentile ${latency(99)} s`,
  ];
}

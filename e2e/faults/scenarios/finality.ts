// The time from sending a post to its finality, while blocks are far from full.

import { bestBlock } from '../../src/index.ts';
import { allFinalized } from '../../src/network/blocks.ts';
import { CROWD, TEXT_BYTES, hardware, newLane, percentile } from '../measuring.ts';
import { SEATS, type Settings, type Trial } from '../trial.ts';

/** How many posts to time, and the period over which to spread them. */
export interface Sampling {
  samples: number;
  seconds: number;
}

/** What a trial needs for this. */
export const FINALITY_SETTINGS: Pick<Settings, 'crowd'> = { crowd: CROWD };

/**
 * Sends each post to a random validator at a random moment, so that the samples cover every part
 * of a slot, and times it until that validator has finalized it.
 */
export async function measureFinality(trial: Trial, sampling: Sampling): Promise<string[]> {
  const { samples, seconds } = sampling;
  const random = trial.random('finality');
  const schedules = SEATS.map((): number[] => []);
  for (let sample = 0; sample < samples; sample++) {
    random.pick(schedules).push(random.below(seconds * 1000));
  }
  for (const moments of schedules) moments.sort((a, b) => a - b);
  const lanes = SEATS.map((seat) => newLane(trial, seat, schedules[seat].length));
  const blockTime = Number((await trial.validator(0).api.call.auraApi.slotDuration()).toJSON());

  await allFinalized(trial.nodes, (await bestBlock(trial.validator(0))).number);
  await Promise.all(lanes.map((lane, seat) => lane.runAt(schedules[seat])));

  const latencies = lanes.flatMap((lane) => lane.latencies);
  const latency = (percent: number): string => {
    const milliseconds = percentile(latencies, percent);
    return `${(milliseconds / 1000).toFixed(1)} s, or ${(milliseconds / blockTime).toFixed(2)} block times`;
  };
  return [
    hardware(),
    `timed ${latencies.length} replies of ${TEXT_BYTES} bytes, sent at random moments in ${seconds} s`,
    `sending to finality, median: ${latency(50)}`,
    `sending to finality, 99th percentile: ${latency(99)}`,
    `sending to finality, slowest: ${latency(100)}`,
  ];
}

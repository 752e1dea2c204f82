// The rate that four validators sustain, and the time from sending a post to its finality.

import { availableParallelism, cpus } from 'node:os';
import { type Key, keys } from '../../bench/rig/keys.ts';
import { argument, byteString, callOf } from '../../bench/rig/scale.ts';
import { signerFor } from '../../bench/rig/signing.ts';
import { bestBlock } from '../../src/index.ts';
import { allFinalized } from '../../src/network/blocks.ts';
import { Lane, type Post } from '../lane.ts';
import { SEATS, type Settings, type Trial } from '../trial.ts';

const TEXT_BYTES = 1000;
/** The most posts that are sent and not final. Each pool holds them all, wherever they were sent. */
const UNDER_WAY = 20_000;
/** The members who send to each validator. */
const SENDERS = SEATS.map((seat) => keys(`throughput/${seat}`, 32));

/** How hard to push. */
export interface Push {
  /** Posts a second, over all validators. */
  offer: number;
  seconds: number;
}

/** What a trial needs for this. */
export const THROUGHPUT_SETTINGS: Pick<Settings, 'crowd' | 'flags'> = {
  crowd: SENDERS.flat(),
  flags: ['--rpc-max-response-size=64'],
};

function signPosts({ api, venue }: Trial, senders: Key[], count: number, label: string): Post[] {
  const { addPost } = api.tx.forum;
  const sign = signerFor(api);
  const thread = argument(addPost, 'thread', venue.threads.Light);
  const rest = [argument(addPost, 'editable', false), argument(addPost, 'replyTo', null)];
  return Array.from({ length: count }, (_, at) => {
    const [sender, nonce] = [at % senders.length, Math.floor(at / senders.length)];
    const text = byteString(Buffer.from(`${label} ${at} `.padEnd(TEXT_BYTES, 'and so on ')));
    const extrinsic = sign(senders[sender], callOf(addPost, thread, text, ...rest), { nonce });
    return { sender, nonce, extrinsic };
  });
}

/** Sends replies of 1,000 bytes that are not stored, a quarter of them to each validator. */
export async function measureThroughput(trial: Trial, push: Push): Promise<string[]> {
  const { offer, seconds } = push;
  const rate = offer / SEATS.length;
  const lanes = SENDERS.map((senders, seat) => {
    const posts = signPosts(trial, senders, Math.ceil(rate * seconds), `Lane ${seat}`);
    return new Lane(trial.validator(seat), senders, posts);
  });
  await allFinalized(trial.nodes, (await bestBlock(trial.validator(0))).number);
  await Promise.all(lanes.map((lane) => lane.run(rate, seconds, UNDER_WAY / SEATS.length)));

  const sum = (of: (lane: Lane) => number): number => lanes.reduce((all, it) => all + of(it), 0);
  const latencies = lanes.flatMap((lane) => lane.latencies).sort((a, b) => a - b);
  const percentile = (share: number): string =>
    (latencies[Math.ceil(share * latencies.length) - 1] / 1000).toFixed(1);
  return [
    `${availableParallelism()} cores of ${cpus()[0].model}, for four validators and the sender`,
    `offered ${offer} replies of ${TEXT_BYTES} bytes a second for ${seconds} s, with at most ${UNDER_WAY} not final`,
    `sent and finalized ${latencies.length}; pools refused ${sum((lane) => lane.refusals)} offers`,
    `sustained rate: ${sum((lane) => lane.sustained).toFixed(1)} a second`,
    `sending to finality: median ${percentile(0.5)} s, 99th percentile ${percentile(0.99)} s`,
  ];
}

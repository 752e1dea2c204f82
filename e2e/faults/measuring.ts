// What the scenarios that measure speed share: their senders, their posts and their statistics.

import { availableParallelism, cpus } from 'node:os';
import { keys } from '../bench/rig/keys.ts';
import { argument, byteString, callOf } from '../bench/rig/scale.ts';
import { signerFor } from '../bench/rig/signing.ts';
import { Lane, type Post } from './lane.ts';
import { SEATS, type Trial } from './trial.ts';

/** The length of each measured post. */
export const TEXT_BYTES = 1000;

/** The members who send to each validator. */
const SENDERS = SEATS.map((seat) => keys(`throughput/${seat}`, 32));

/** All the senders, whom a trial must have as members with tokens. */
export const CROWD = SENDERS.flat();

/** Signs `count` replies in the `Light` thread, to be sent to the validator `seat`. */
export function newLane(trial: Trial, seat: number, count: number): Lane {
  const { api, venue } = trial;
  const { addPost } = api.tx.forum;
  const senders = SENDERS[seat];
  const sign = signerFor(api);
  const thread = argument(addPost, 'thread', venue.threads.Light);
  const rest = [argument(addPost, 'editable', false), argument(addPost, 'replyTo', null)];
  const posts = Array.from({ length: count }, (_, at): Post => {
    const sender = at % senders.length;
    const nonce = Math.floor(at / senders.length);
    const text = byteString(Buffer.from(`Lane ${seat} ${at} `.padEnd(TEXT_BYTES, 'and so on ')));
    const extrinsic = sign(senders[sender], callOf(addPost, thread, text, ...rest), { nonce });
    return { sender, nonce, extrinsic };
  });
  return new Lane(trial.validator(seat), senders, posts);
}

/** The least of the values that `percent` of them do not exceed. */
export function percentile(values: readonly number[], percent: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.ceil((percent * sorted.length) / 100) - 1];
}

/** A report's line about the machine. */
export function hardware(): string {
  return `${availableParallelism()} cores of ${cpus()[0].model}, for four validators and the sender`;
}

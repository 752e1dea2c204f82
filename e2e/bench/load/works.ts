// The kinds of call that are timed.

import { type Hex, MOOT, toHex } from '../../src/index.ts';
import {
  type Authored,
  type Key,
  argument,
  byteString,
  bytesOf,
  callOf,
  multiAddress,
  requireSuccess,
} from '../rig/index.ts';
import { PAYING, SPONSORING, type Site, sponsoredAmong } from './chain.ts';
import { type Threads, openThreads, replies } from './forum.ts';
import { prose } from './prose.ts';
import type { Stage } from './stage.ts';

const SUBSIDIES = ['fees.FeeSponsored', 'fees.FeeWaived'] as const;

/** A kind of call. */
export interface Work {
  name: string;
  /** The event that each call causes. */
  event: string;
  /** The event that says who paid, unless the signer does. */
  subsidy?: (typeof SUBSIDIES)[number];
  /** Signs the next calls, after whatever blocks they need first. */
  sign: (count: number) => Hex[] | Promise<Hex[]>;
}

/** Throws unless each call in the block did its work, and was paid for in the way intended. */
export function requireEffects({ name, event, subsidy }: Work, block: Authored): void {
  requireSuccess(block);
  for (const mark of [event, ...SUBSIDIES]) {
    const expected = mark === event || mark === subsidy ? block.included : 0;
    const found = block.events.get(mark) ?? 0;
    if (found !== expected) {
      throw new Error(`${name}: block ${block.number} has ${found} of ${mark}, not ${expected}`);
    }
  }
}

/** Signs calls that are numbered from 0, each with the next signer's key. */
function series(
  site: Site,
  callAt: (serial: number) => Uint8Array,
  nextSigner: () => Key = site.nextMember,
): (count: number) => Hex[] {
  let serial = 0;
  return (length) => Array.from({ length }, () => site.sign(nextSigner(), callAt(serial++)));
}

/** Remarks with the same texts as the replies have. */
export function remark(site: Site, bytes: number): Work {
  const { remarkWithEvent } = site.node.api.tx.system;
  const sign = series(site, (serial) => callOf(remarkWithEvent, byteString(prose(serial, bytes))));
  return { name: 'remark', event: 'system.Remarked', sign };
}

/** Transfers, each to another account that exists. */
export function transfer(site: Site): Work {
  const { transferKeepAlive } = site.node.api.tx.balances;
  const value = argument(transferKeepAlive, 'value', MOOT);
  const { members } = site;
  const recipient = members.turns();
  const sign = (length: number): Hex[] =>
    Array.from({ length }, () => {
      const [from, next] = [site.nextMember(), recipient()];
      const to = next === from ? recipient() : next;
      return site.sign(from, callOf(transferKeepAlive, multiAddress(to.publicKey), value));
    });
  return { name: 'transfer', event: 'balances.Transfer', sign };
}

/** Replies that go round the threads. */
function replyCalls(
  { node }: Site,
  { first, count }: Threads,
  { bytes, editable }: { bytes: number; editable: boolean },
): (serial: number) => Uint8Array {
  const call = replies(node.api, editable);
  // The two kinds start far apart, so that one does not bring the other's threads into the caches.
  const start = editable ? Math.floor(count / 2) : 0;
  return (serial) => call(first + ((start + serial) % count), prose(serial, bytes));
}

/** Replies that their authors pay for. Only an editable one is stored. */
export function reply(stage: Stage, bytes: number, editable: boolean): Work {
  return {
    name: editable ? 'editable reply' : 'reply',
    event: 'forum.PostAdded',
    sign: series(stage, replyCalls(stage, stage.threads, { bytes, editable })),
  };
}

/** Replies that are not stored, and that a pot pays for. */
export async function sponsoredReply(stage: Stage, bytes: number): Promise<Work> {
  const nextSigner = stage.members.turns(sponsoredAmong(stage.members));
  const threads = await openThreads(stage, SPONSORING, stage.threads.count, nextSigner);
  const fund = stage.node.api.tx.community.fund(SPONSORING, 1_000_000n * MOOT);
  await stage.include([stage.sign(nextSigner(), bytesOf(fund))]);
  return {
    name: 'sponsored reply',
    event: 'forum.PostAdded',
    subsidy: 'fees.FeeSponsored',
    sign: series(stage, replyCalls(stage, threads, { bytes, editable: false }), nextSigner),
  };
}

/** Free votes. Each lot is in a new ballot, so none changes an earlier vote. */
export function vote(site: Site): Work {
  const { query, tx } = site.node.api;
  const nextProposer = site.members.turns();
  async function sign(count: number): Promise<Hex[]> {
    const ballot = await query.governance.nextBallot();
    const open = tx.governance.open(PAYING, { SetRules: toHex('Be kind.') }, toHex('It is time.'));
    await site.include([site.sign(nextProposer(), bytesOf(open))]);
    const answers = ['Aye', 'Nay', 'Abstain'].map((one) =>
      bytesOf(tx.governance.vote(ballot, one)),
    );
    return series(site, (serial) => answers[serial % answers.length])(count);
  }
  return { name: 'vote', event: 'governance.Voted', subsidy: 'fees.FeeWaived', sign };
}

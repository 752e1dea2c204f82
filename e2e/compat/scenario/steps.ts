import { type Account, type Call, type Chain, onlyEvent, send } from '../../src/index.ts';

/** Sends one signer's calls in one transaction. Throws unless all succeed. */
export async function sendBatch(chain: Chain, signer: Account, ...calls: Call[]): Promise<void> {
  await send(chain, signer, chain.api.tx.utility.batchAll(calls));
}

const ID_FIELDS = {
  'community.Founded': 'community',
  'forum.CategoryCreated': 'category',
  'forum.ThreadCreated': 'thread',
  'governance.BallotOpened': 'ballot',
};

/** Sends a call that makes something, and gives the id that its event names. */
export async function create(
  chain: Chain,
  signer: Account,
  call: Call,
  event: keyof typeof ID_FIELDS,
): Promise<number> {
  const { events } = await send(chain, signer, call);
  return Number(onlyEvent(events, event)[ID_FIELDS[event]]);
}

// The development node that the cases share, with a council of three.

import { after } from 'node:test';
import { type Fields, alice, bob, charlie, dave, startNode } from '../../../src/index.ts';
import { sealTo } from '../../governance/support/chain.ts';
import { Committee } from '../../../src/network/committee.ts';

export const node = await startNode();
after(node.stop);

/** The waiting period of a development chain, and the withdrawal delay that the cases set. */
export const WAITING = 10;
export const WITHDRAWAL_DELAY = 5;

export const COUNCIL = [alice, bob, charlie];
export const wholeCouncil = new Committee(node, 'council', COUNCIL);
export const twoThirds = new Committee(node, 'council', [alice, bob]);
export const oneThird = new Committee(node, 'council', [alice]);
export const arbiters = new Committee(node, 'arbiters', [dave]);

/** Has the council change some of a pallet's parameters. */
export async function setParams(pallet: 'stake' | 'slashing', changes: Fields): Promise<void> {
  const params = (await node.api.query[pallet].parameters()).toJSON() as Fields;
  await wholeCouncil.pass(node.api.tx[pallet].setParams({ ...params, ...changes }));
}

/** Seals blocks up to the first of the next session. */
export async function nextSession(): Promise<void> {
  await sealTo(node, Number((await node.api.query.validators.nextBorder()).toJSON()));
}

// Alice is the whole council until this passes.
await oneThird.pass(
  node.api.tx.council.setMembers(
    COUNCIL.map(({ address }) => address),
    null,
    1,
  ),
);
await setParams('stake', { withdrawalDelay: WITHDRAWAL_DELAY });

// The council and the arbiters. Each has one member, whose proposal runs its call there and then.

import type { DispatchError } from '@polkadot/types/interfaces';
import type { Node } from '../../src/index.ts';
import { Key, type RigOptions, devSpec, visitEvents } from '../rig/index.ts';
import type { Encode } from './encoding.ts';

/** A committee's pallet. */
export type Body = 'council' | 'arbiters';

/** A call, and who is to sign it. */
export type Transaction = [signer: Key, call: Buffer];

/** The one member of each committee. */
export const MEMBER: Record<Body, Key> = {
  council: new Key('council'),
  arbiters: new Key('arbiters'),
};

/** How to start the nodes of a chain with these committees. */
export async function chainOptions(): Promise<RigOptions> {
  const chain = await devSpec({
    funded: Object.values(MEMBER),
    edit: (patch) => {
      for (const [body, { address }] of Object.entries(MEMBER))
        patch[body] = { members: [address] };
    },
  });
  // The other pool can leave a transaction out of the next block, or check it against old state.
  return { chain, flags: ['--pool-type=single-state'] };
}

/** The transaction that has `body` dispatch `call`. It succeeds even if the call fails. */
export function motion(encode: Encode, body: Body, call: Buffer): Transaction {
  return [MEMBER[body], encode(`${body}.propose`, 1, call, call.length)];
}

/** The errors of the motions whose calls failed in a block. */
export async function motionErrors(node: Node, hash: string): Promise<string[]> {
  const HASH = 32;
  const { registry } = node.api;
  const errors: string[] = [];
  await visitEvents(node, hash, (name, fields) => {
    if (!/^(council|arbiters)\.Executed$/.test(name) || fields[HASH] === 0) return;
    const error = registry.createType<DispatchError>('DispatchError', fields.subarray(HASH + 1));
    const meta = error.isModule ? registry.findMetaError(error.asModule) : undefined;
    errors.push(meta ? `${meta.section}.${meta.name}` : error.toString());
  });
  return errors;
}

// Staked hosts, and their receipts for banned content.

import { parent, rootOf, signedBytes } from '../../../src/host/receipts.ts';
import { Key } from '../../rig/index.ts';
import type { Value } from '../encoding.ts';
import { times, unique } from '../values.ts';
import { NEVER, type World } from '../world.ts';
import { patron } from './people.ts';
import { minimumStake } from './settings.ts';
import { stock } from './stock.ts';
import { resident } from './towns.ts';

/** `MAX_PATH`, which the metadata does not have. */
const PATH = 16;

/** Its metadata has the greatest length, and its stake outlasts every slash of a run. */
const host = stock((world, index: number) => {
  const key = new Key(`host/${index}`);
  const listing = `moot-host/1 0x${key.publicKey.toString('hex')} `;
  const metadata = Buffer.from(listing.padEnd(world.limits.stake.metadata, 'a'));
  world.as(patron(world), 'stake.register', 'Host', metadata);
  const subject = world.nextId('subject');
  world.as(patron(world), 'stake.deposit', subject, 100n * minimumStake(world, 'host'));
  return { subject, key };
});

/** The arguments of `slashing.reportHost`, for a post that is banned both alone and with its thread. */
export function offence(world: World, index: number): Value[] {
  const { member: author, town } = resident(world, index);
  const [{ subject, key }, { community }] = [host(world, index), town];
  const thread = unique().readUIntLE(0, 6);
  const post = { Post: [thread, 0] };
  for (const content of [{ Thread: thread }, post] as Value[]) {
    world.as(town.members[0], 'community.decide', community, { BanContent: { content } });
  }
  const item = { urn: `urn:moot:post:${thread}:0`, author: { account: author.address } };
  const path = times(PATH, unique);
  const root = path.reduce(parent, Buffer.from(String(rootOf(item)).slice(2), 'hex'));
  const receipt = { subject, community, block: NEVER };
  const chain = world.node.api.genesisHash.toHex();
  const signature = key.sign(signedBytes(chain, { ...receipt, root: `0x${root.toString('hex')}` }));
  return [{ ...receipt, root }, signature, post, author, path];
}

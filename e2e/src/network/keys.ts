// Session keys, and the blocks that they sign.

import type { Header } from '@polkadot/types/interfaces';
import { sr25519Verify } from '@polkadot/util-crypto';
import type { Account, Chain, Hex } from '../index.ts';

/** Session keys, and the proof that their owner has their secrets. */
export interface SessionKeys {
  keys: Hex;
  proof: Hex;
  aura: Hex;
  grandpa: Hex;
}

/** Has a node make and keep new keys for `owner`. */
export async function rotateKeys({ provider }: Chain, owner: Account): Promise<SessionKeys> {
  const made = await provider.send<{ keys: Hex; proof: Hex }>('author_rotateKeysWithOwner', [
    `0x${Buffer.from(owner.publicKey).toString('hex')}`,
  ]);
  return { ...made, aura: `0x${made.keys.slice(2, 66)}`, grandpa: `0x${made.keys.slice(66)}` };
}

/** Whether the block's seal is a signature by this Aura key. */
export async function isSealedBy({ api }: Chain, hash: string, key: Hex): Promise<boolean> {
  const { parentHash, number, stateRoot, extrinsicsRoot, digest } =
    await api.rpc.chain.getHeader(hash);
  const seal = digest.logs.find((log) => log.isSeal);
  const logs = digest.logs.filter((log) => !log.isSeal);
  const unsealed = { parentHash, number, stateRoot, extrinsicsRoot, digest: { logs } };
  const message = api.registry.createType<Header>('Header', unsealed).hash;
  return seal !== undefined && sr25519Verify(message, seal.asSeal[1], key);
}

/** The accounts of this session's validators. */
export async function seated({ api }: Chain): Promise<string[]> {
  return (await api.query.session.validators()).toJSON() as string[];
}

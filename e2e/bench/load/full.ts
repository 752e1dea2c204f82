// Blocks that have no room for another call.

import type { Node } from '../../src/index.ts';
import type { Authored } from '../rig/index.ts';

/** More calls with this much text than the length of a block allows, whatever they weigh. */
export function tooMany({ api }: Node, bytes: number): number {
  const SIGNER_AND_SIGNATURE = 32 + 64;
  const { max } = api.consts.system.blockLength.toJSON() as { max: { normal: number } };
  return Math.floor(max.normal / (bytes + SIGNER_AND_SIGNATURE)) + 1;
}

/** Throws unless it was a limit of the chain that ended the block. */
export function requireFull({ number, end }: Authored): void {
  if (end !== 'weight' && end !== 'length') throw new Error(`block ${number} is not full: ${end}`);
}

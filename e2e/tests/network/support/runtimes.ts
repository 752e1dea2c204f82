import { join } from 'node:path';
import { type Chain, type Hex, ROOT, toHex } from '../../../src/index.ts';

/**
 * The runtime with its version raised by one and the feature `try-runtime`. Its migration gives each
 * open ballot the field `voters`.
 */
export const NEXT_RUNTIME =
  process.env.MOOT_NEXT_RUNTIME ?? join(ROOT, 'target/release/moot-next.wasm');

/** The code that a chain runs. */
export function currentCode({ provider }: Chain): Promise<Hex> {
  return provider.send<Hex>('state_getStorage', [toHex(':code')]);
}

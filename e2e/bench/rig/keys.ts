// Accounts in bulk. They are ed25519, which node:crypto signs several times faster than
// polkadot.js signs sr25519.

import { type KeyObject, createHash, createPrivateKey, sign } from 'node:crypto';
import { encodeAddress } from '@polkadot/util-crypto';

/** An account for one development chain. Anybody can derive its secret from its name. */
export class Key {
  readonly publicKey: Buffer;
  /** The nonce of the next extrinsic that it signs. */
  nonce = 0;
  private readonly secret: KeyObject;
  private ss58?: string;

  constructor(name: string) {
    const d = createHash('sha256').update(name).digest('base64url');
    // A JWK loads ten times faster than PKCS #8. Its `x` is derived from `d`, whatever is given.
    this.secret = createPrivateKey({
      format: 'jwk',
      key: { kty: 'OKP', crv: 'Ed25519', d, x: '' },
    });
    this.publicKey = Buffer.from(this.secret.export({ format: 'jwk' }).x ?? '', 'base64url');
  }

  get address(): string {
    return (this.ss58 ??= encodeAddress(this.publicKey, 42));
  }

  sign(message: Uint8Array): Buffer {
    return sign(null, message, this.secret);
  }
}

/** This many keys, which are the same for the same label. */
export function keys(label: string, count: number): Key[] {
  return Array.from({ length: count }, (_, index) => new Key(`${label}/${index}`));
}

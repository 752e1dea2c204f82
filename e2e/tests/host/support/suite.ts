// Digital Bazaar's implementation of eddsa-jcs-2022. Its packages have no types.

import type { MessageKey } from '../../../src/host/index.ts';
import type { Fields } from '../../../src/index.ts';

interface KeyPair {
  signer: () => unknown;
}

interface Signatures {
  sign: (document: Fields, options: Fields) => Promise<Fields>;
  verify: (document: Fields, options: Fields) => Promise<{ verified: boolean }>;
  purposes: { AssertionProofPurpose: new (options?: Fields) => unknown };
}

const load = <T>(name: string): Promise<T> => import(name) as Promise<T>;

async function libraries(): Promise<
  [
    { default: Signatures },
    { DataIntegrityProof: new (options: Fields) => unknown },
    Record<'createSignCryptosuite' | 'createVerifyCryptosuite', () => unknown>,
    { generate: (options: Fields) => Promise<KeyPair> },
  ]
> {
  return [
    await load('jsonld-signatures'),
    await load('@digitalbazaar/data-integrity'),
    await load('@digitalbazaar/eddsa-jcs-2022-cryptosuite'),
    await load('@digitalbazaar/ed25519-multikey'),
  ];
}

/** Knows one key, and asks nobody for anything else. */
function loaderOf({ method }: MessageKey): (url: string) => Promise<Fields> {
  const [controller, publicKeyMultibase] = method.split('#');
  const key = { id: method, type: 'Multikey', controller, publicKeyMultibase };
  const documents: Partial<Fields> = {
    [method]: { '@context': 'https://w3id.org/security/multikey/v1', ...key },
    [controller]: {
      '@context': 'https://www.w3.org/ns/did/v1',
      id: controller,
      assertionMethod: [method],
    },
  };
  return (url) =>
    documents[url]
      ? Promise.resolve({ contextUrl: null, documentUrl: url, document: documents[url] })
      : Promise.reject(new Error(`no document for ${url}`));
}

export async function theySign(document: Fields, key: MessageKey): Promise<Fields> {
  const [{ default: signatures }, { DataIntegrityProof }, suites, multikey] = await libraries();
  const seed = Uint8Array.from(key.secret.export({ format: 'der', type: 'pkcs8' }).subarray(-32));
  const pair = await multikey.generate({ seed, controller: key.method.split('#')[0] });
  const cryptosuite = suites.createSignCryptosuite();
  return signatures.sign(document, {
    suite: new DataIntegrityProof({ signer: pair.signer(), cryptosuite }),
    purpose: new signatures.purposes.AssertionProofPurpose(),
    documentLoader: loaderOf(key),
  });
}

export async function theyVerify(document: Fields, key: MessageKey): Promise<boolean> {
  const [{ default: signatures }, { DataIntegrityProof }, suites] = await libraries();
  const { verified } = await signatures.verify(document, {
    suite: new DataIntegrityProof({ cryptosuite: suites.createVerifyCryptosuite() }),
    purpose: new signatures.purposes.AssertionProofPurpose(),
    documentLoader: loaderOf(key),
  });
  return verified;
}

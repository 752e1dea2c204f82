import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { keccakAsHex } from '@polkadot/util-crypto';
import { type ImporterOptions, type WritableStorage, importBytes } from 'ipfs-unixfs-importer';
import { fixedSize } from 'ipfs-unixfs-importer/chunker';
import { CLI, complaint, printed, temporaryFile, temporaryFolder } from '../src/index.ts';

const CHUNK = 256 * 1024;
const SIZES = {
  'an empty file': 0,
  'a small file': 11,
  'exactly one chunk': CHUNK,
  'one chunk and a byte': CHUNK + 1,
  'several chunks': 3 * CHUNK + 1000,
  '174 chunks, which fill one node of the tree': 174 * CHUNK,
  '175 chunks, which need a second level': 175 * CHUNK,
};

async function imported(bytes: Uint8Array, options: ImporterOptions): Promise<string> {
  const nowhere: WritableStorage = { put: (cid) => cid };
  return (await importBytes(bytes, nowhere, options)).cid.toString();
}

for (const [name, outputLength] of Object.entries(SIZES)) {
  test(`both versions of the CID are those of ipfs-unixfs-importer for ${name}`, async () => {
    // No two chunks are alike, so their order counts.
    const bytes = createHash('shake128', { outputLength }).update(name).digest();
    const cid = ['evidence', 'cid', temporaryFile('exhibit', bytes)];
    assert.equal(await printed(CLI, ...cid), await imported(bytes, {}));
    assert.equal(
      await printed(CLI, ...cid, '--cid-version=0'),
      await imported(bytes, { profile: 'unixfs-v0-2015' }),
    );
  });
}

/** The arguments that check `bytes` against an exhibit which names this CID. */
function checking(cid: string, bytes: Uint8Array): string[] {
  const fields = {
    fileURI: `ipfs://${cid}`,
    fileHash: cid,
    fileTypeExtension: 'txt',
    name: 'Log',
    description: 'A log',
  };
  const checksum = keccakAsHex(Buffer.from(Object.entries(fields).flat().join('')));
  const exhibit = temporaryFile('exhibit.json', JSON.stringify({ ...fields, checksum }));
  return ['evidence', 'check', exhibit, `--file=${temporaryFile('log.txt', bytes)}`];
}

const noise = (outputLength: number): Buffer =>
  createHash('shake128', { outputLength }).update('exhibit').digest();

const PROFILE_2025: ImporterOptions = { profile: 'unixfs-v1-2025' };
const KNOWN_SETTINGS: [string, number, ImporterOptions][] = [
  ['the profile unixfs-v1-2025, in no chunk', 0, PROFILE_2025],
  ['the profile unixfs-v1-2025, in one chunk', 4 * CHUNK, PROFILE_2025],
  ['the profile unixfs-v1-2025, in two chunks', 4 * CHUNK + 1, PROFILE_2025],
  ['the profile unixfs-v1-2025, with more than 174 links', 175 * 4 * CHUNK, PROFILE_2025],
  ['the profile unixfs-v0-2015', 5 * CHUNK, { profile: 'unixfs-v0-2015' }],
  ['version 1', 5 * CHUNK, {}],
  ['version 1 without raw leaves', 5 * CHUNK, { rawLeaves: false }],
  ['version 0 with raw leaves', 5 * CHUNK, { cidVersion: 0, rawLeaves: true }],
];

for (const [name, size, options] of KNOWN_SETTINGS) {
  test(`a file is true if it was added with ${name}`, async () => {
    const bytes = noise(size);
    const cid = await imported(bytes, { ...options });
    assert.match(await printed(CLI, ...checking(cid, bytes)), /a valid exhibit$/);
  });
}

test('a file is called false only where its CID is the hash of its plain bytes', async () => {
  const [short, long] = [noise(4 * CHUNK), noise(5 * CHUNK)];
  const refusal = async (bytes: Buffer, options: ImporterOptions, file: Buffer): Promise<string> =>
    complaint(CLI, ...checking(await imported(bytes, { ...options }), file));
  assert.match(await refusal(short, PROFILE_2025, long), /fileHash: is not the CID of /);
  assert.match(await refusal(long, PROFILE_2025, short), /fileHash: cannot tell whether /);
  const unusual = { chunker: fixedSize({ chunkSize: 100_000 }) };
  assert.match(await refusal(long, unusual, long), /fileHash: cannot tell whether /);
});

test('a path that is no file is named, and gets no CID', async () => {
  const folder = temporaryFolder();
  for (const path of [folder, `${folder}/absent.txt`]) {
    assert.ok((await complaint(CLI, 'evidence', 'cid', path)).startsWith(`error: ${path}: `));
  }
});

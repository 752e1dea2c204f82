import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { type ImporterOptions, type WritableStorage, importBytes } from 'ipfs-unixfs-importer';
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

test('a path that is no file is named, and gets no CID', async () => {
  const folder = temporaryFolder();
  for (const path of [folder, `${folder}/absent.txt`]) {
    assert.ok((await complaint(CLI, 'evidence', 'cid', path)).startsWith(`error: ${path}: `));
  }
});

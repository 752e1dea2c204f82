import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { keccakAsHex } from '@polkadot/util-crypto';
import {
  CLI,
  type Fields,
  ROOT,
  complaint,
  printed,
  savedJson,
  temporaryFile,
  temporaryFolder,
} from '../src/index.ts';

const evidence = (...args: string[]): Promise<string> => printed(CLI, 'evidence', ...args);
const refusal = (...args: string[]): Promise<string> => complaint(CLI, 'evidence', ...args);
const saved = (fields: Fields): string => temporaryFile('document.json', JSON.stringify(fields));

/** Adds the Keccak-256 of the keys and values, joined in order. */
function withChecksum(fields: Fields): Fields {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  return { ...fields, checksum: keccakAsHex(Buffer.from(present.flat().join(''))) };
}

const LOG = temporaryFile('Node log.TXT', 'hello world');
const LOG_CID = 'bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e';

const CASE = {
  title: 'Blöcke withheld 🚫',
  description: '# What happened\n\nIt signed "two" blocks.',
  subjectId: '18446744073709551615',
  subjectType: 2,
  penaltyId: keccakAsHex('malicious'),
};
const EXHIBIT = {
  fileURI: `ipfs://${LOG_CID}`,
  fileHash: LOG_CID,
  fileTypeExtension: 'txt',
  name: 'Node log',
  description: 'What my node saw',
};

const MAKE_CASE = [
  'case',
  `--title=${CASE.title}`,
  `--subject=${CASE.subjectId}`,
  '--kind=validator',
  '--reason=malicious',
];
const MAKE = {
  case: [...MAKE_CASE, `--description=${CASE.description}`],
  exhibit: ['exhibit', LOG, `--description=${EXHIBIT.description}`],
};

// This test reads an exhibit from Forta Network's documentation, which is not in the repository.
const PUBLISHED = join(ROOT, '../shared/data/evidence.json');
const skip = !existsSync(PUBLISHED) && 'it reads ../shared/data/evidence.json, which is absent';

test("the checksum of Forta's exhibit, read from ../shared/data, holds", { skip }, async () => {
  assert.equal(await evidence('check', PUBLISHED), `${PUBLISHED}: a valid exhibit`);
  const { checksum, ...fields } = JSON.parse(readFileSync(PUBLISHED, 'utf8')) as Fields;
  assert.equal(withChecksum(fields).checksum, checksum);
});

for (const [form, fields] of [['case', CASE] as const, ['exhibit', EXHIBIT] as const]) {
  test(`a new ${form} has its fields and their checksum, and is named by its CID`, async () => {
    const file = join(temporaryFolder(), 'made.json');
    const uri = await evidence(...MAKE[form], `--out=${file}`);
    const text = readFileSync(file, 'utf8');
    assert.equal(text, `${JSON.stringify(withChecksum(fields), null, 2)}\n`);
    assert.equal(text, `${await evidence(...MAKE[form])}\n`);
    assert.equal(uri, `ipfs://${await evidence('cid', file)}`);
    assert.equal(await evidence('check', file), `${file}: a valid ${form}`);
  });
}

test('a file that exists is never overwritten', async () => {
  const file = temporaryFile('case.json', 'mine');
  assert.match(await refusal(...MAKE.case, `--out=${file}`), /case\.json: File exists/);
  assert.equal(readFileSync(file, 'utf8'), 'mine');
});

test('a description from a file that Windows saved makes the same case', async () => {
  const text = `\ufeff${CASE.description.replaceAll('\n', '\r\n')}\r\n`;
  const file = temporaryFile('case.md', Buffer.from(text, 'utf16le'));
  const made = await evidence(...MAKE_CASE, `--description-file=${file}`);
  assert.deepEqual(JSON.parse(made), withChecksum(CASE));
});

test('an exhibit is checked against the file that it names', async () => {
  const check = ['check', saved(withChecksum(EXHIBIT))];
  assert.match(await evidence(...check, `--file=${LOG}`), /a valid exhibit$/);
  const other = temporaryFile('log.txt', 'hello world!');
  assert.match(await refusal(...check, `--file=${other}`), /: fileHash: is not the CID of /);
});

test("an exhibit's URI can be a path, and its description 500 characters long", async () => {
  const cid = await evidence('cid', LOG, '--cid-version=0');
  for (const fileURI of [`/ipfs/${cid}`, `/ipfs/${cid}/log.txt`]) {
    const fields = { ...EXHIBIT, fileURI, fileHash: cid, description: 'ö'.repeat(500) };
    const checked = await evidence('check', saved(withChecksum(fields)), `--file=${LOG}`);
    assert.match(checked, /a valid exhibit$/);
  }
});

test("the checksum follows the file's order, and fails for a changed value", async () => {
  const reversed = Object.fromEntries(Object.entries(CASE).reverse());
  assert.match(await evidence('check', saved(withChecksum(reversed))), /a valid case$/);

  const { checksum } = withChecksum(CASE);
  for (const fields of [reversed, { ...CASE, subjectId: '1' }]) {
    const expected = String(withChecksum(fields).checksum);
    const message = await refusal('check', saved({ ...fields, checksum }));
    assert.match(message, new RegExp(`: checksum: does not match .* ${expected}$`));
  }
});

test('a limit counts characters, not bytes', async () => {
  const longest = { ...CASE, title: '🚫'.repeat(100), description: 'ö'.repeat(5000) };
  assert.match(await evidence('check', saved(withChecksum(longest))), /a valid case$/);
});

describe('a case is valid however an editor saved it', () => {
  for (const [way, bytes] of savedJson(withChecksum(CASE))) {
    test(way, async () => {
      assert.match(await evidence('check', temporaryFile('case.json', bytes)), /a valid case$/);
    });
  }
});

describe('a wrong field is named, though the checksum holds', () => {
  const faults: [Fields, string, unknown, string][] = [
    [CASE, 'title', 'x'.repeat(101), 'has 101 characters, and may have 100'],
    [CASE, 'title', ' ', 'is blank'],
    [CASE, 'title', undefined, 'is missing'],
    [CASE, 'description', 'x'.repeat(5001), 'has 5001 characters, and may have 5000'],
    [CASE, 'subjectId', 7, 'must be a string'],
    [CASE, 'subjectId', '0x7', 'must be a whole number'],
    [CASE, 'subjectType', '2', 'must be the number 0 (host), 1 (bot) or 2 (validator)'],
    [CASE, 'subjectType', 3, 'must be the number'],
    [CASE, 'penaltyId', '0x1234', 'must be 0x and 64 hex digits'],
    [CASE, 'verdict', 'guilty', 'no case has this field'],
    [EXHIBIT, 'fileURI', LOG_CID, 'must begin with ipfs:// or /ipfs/'],
    [EXHIBIT, 'fileURI', '/ipfs/logs', 'has no valid CID'],
    [EXHIBIT, 'fileURI', 'ipfs://logs', 'has no valid CID'],
    [EXHIBIT, 'fileHash', LOG_CID.slice(0, -4), 'has no valid CID'],
    [EXHIBIT, 'fileTypeExtension', 'exe', 'must be txt, pdf, png or jpg'],
    [EXHIBIT, 'name', undefined, 'is missing'],
    [EXHIBIT, 'fileName', 'Again', 'says what name says'],
    [EXHIBIT, 'description', 'x'.repeat(501), 'has 501 characters, and may have 500'],
  ];
  for (const [fields, key, value, fault] of faults) {
    test(`${key}: ${fault}`, async () => {
      const file = saved(withChecksum({ ...fields, [key]: value }));
      const message = await refusal('check', file);
      assert.ok(message.startsWith(`error: ${file}: ${key}: ${fault}`), message);
    });
  }
});

test('a file that is no document is refused with the cause', async () => {
  const faults: [string | Buffer, RegExp][] = [
    ['', /the file is empty/],
    ['{\n"title": "x",\n}', /not valid JSON: .* line 3/],
    ['[]', /expected a JSON object/],
    ['{"title": "a", "title": "b"}', /duplicate field `title`/],
    [JSON.stringify(CASE), /checksum: is missing/],
    [Buffer.from('{\n"title": "café"}', 'latin1'), /line 2 is neither UTF-8 nor UTF-16/],
  ];
  for (const [content, cause] of faults) {
    assert.match(await refusal('check', temporaryFile('case.json', content)), cause);
  }
});

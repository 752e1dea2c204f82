import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { NODE, type Output, ROOT, run } from '../src/index.ts';

function bench(args: string): Promise<Output> {
  return run(join(ROOT, 'scripts/bench'), args.split(' '), { MOOT_NODE: NODE });
}

const skip = process.platform !== 'linux';

test('every part of the benchmark gives its figures', { skip }, async () => {
  // Long texts fill a block with few signatures.
  const sizes = '--calls=5 --rounds=1 --bytes=65536 --blocks=4 --posts=1000 --members=100';
  const { status, stdout, stderr } = await bench(sizes);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stdout, /NaN|Infinity|∞|undefined/);
  assert.match(stdout, /with 1,000 posts and 100 members, and with 100 posts and 10 members/);
  for (const work of [
    'Reply, not stored / remark, authoring',
    'Editable reply / transfer, import',
    'Vote / transfer, import',
    'Sponsored reply / remark, import',
    'State for an editable Light post',
    'Replies of 65,536 bytes in one block',
    'Peak memory of the importer, with mapped files',
    'Disk for each of those replies',
    'Large state / small, editable reply, import',
  ]) {
    assert.match(stdout, new RegExp(`^\\| ${work} +\\| [\\d.]*[1-9]`, 'm'));
  }
});

test('the benchmark refuses a bad command line', async () => {
  for (const [args, complaint] of [
    ['speed', /'speed' is not one of rates, /],
    ['rates --rounds=1.5', /--rounds takes a whole number from 1 to \d+, not '1.5'/],
    ['--members=100', /--members must be at least ten times --calls/],
  ] as const) {
    const { status, stdout, stderr } = await bench(args);
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    assert.match(stderr, complaint);
  }
});

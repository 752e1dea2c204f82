import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseOptions } from '../faults/options.ts';
import { ROOT, run } from '../src/processes.ts';

test('scripts/faults says what is wrong with a command line', async () => {
  const mistakes: [string[], RegExp][] = [
    [['--kills=0'], /--kills takes a whole number from 1 to 100, not '0'/],
    [['--rate', '1e1'], /--rate takes a whole number/],
    [['--offer=3000'], /--offer times --seconds must be at most/],
    [['--kill'], /Unknown option '--kill'/],
  ];
  for (const [args, message] of mistakes) assert.throws(() => parseOptions(args), message);

  const { status, stderr } = await run(join(ROOT, 'scripts/faults'), ['kill', 'earthquake']);
  assert.match(stderr, /no scenario 'earthquake', only kill, split/);
  assert.equal(status, 2);
});

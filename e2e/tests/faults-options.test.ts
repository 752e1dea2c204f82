import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { percentile } from '../faults/measuring.ts';
import { parseOptions } from '../faults/options.ts';
import { ROOT, run } from '../src/processes.ts';

test('scripts/faults says what is wrong with a command line', async () => {
  const mistakes: [string[], RegExp][] = [
    [['--kills=0'], /--kills takes a whole number from 1 to 100, not '0'/],
    [['--rate', '1e1'], /--rate takes a whole number/],
    [['--offer=3000'], /--offer times --seconds must be at most/],
    [['finality', '--samples=99'], /--samples takes a whole number from 100 to/],
    [['--kill'], /Unknown option '--kill'/],
  ];
  for (const [args, message] of mistakes) assert.throws(() => parseOptions(args), message);

  const { status, stderr } = await run(join(ROOT, 'scripts/faults'), ['kill', 'earthquake']);
  assert.match(stderr, /no scenario 'earthquake', only kill, split/);
  assert.equal(status, 2);
});

test("the limit on throughput's posts does not shorten a measurement of finality", () => {
  assert.doesNotThrow(() => parseOptions(['finality', '--seconds=600']));
  assert.throws(() => parseOptions(['finality', 'throughput', '--seconds=600']), /--offer times/);
});

test('a report takes its percentiles by the nearest rank', () => {
  const descending = Array.from({ length: 1000 }, (_, at) => 1000 - at);
  assert.equal(percentile(descending, 50), 500);
  assert.equal(percentile(descending, 99), 990);
  assert.equal(percentile([30, 4, 100], 50), 30);
  assert.equal(percentile([30, 4, 100], 99), 100);
});

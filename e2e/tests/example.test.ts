import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { ApiPromise, WsProvider } from '@polkadot/api';
import { ROOT, run, startNode } from '../src/index.ts';

const node = await startNode({ sealing: 'instant' });
after(node.stop);

test('the example posts to a fresh chain, and sees every event', async () => {
  const { status, stdout, stderr } = await run(join(ROOT, 'scripts/example'), [node.url]);
  assert.equal(status, 0, stderr);
  assert.deepEqual(stdout.trim().split('\n').slice(1), [
    '#1 CategoryCreated ["Garden"]',
    '#2 ThreadCreated ["Tomatoes","When do I sow them?"]',
    '#3 PostAdded ["In March, indoors 🍅"]',
  ]);
});

test('stock polkadot.js warns of no unknown extension, type or runtime API', async (t) => {
  const warn = t.mock.method(console, 'warn', () => undefined);
  const api = await ApiPromise.create({ provider: new WsProvider(node.url) });
  await api.disconnect();

  // It gives this one warning for every SDK node, whose newer RPC methods it does not wrap.
  const warnings = warn.mock.calls.map((call) => call.arguments.join(' '));
  assert.equal(warnings.length, 1, warnings.join('\n'));
  assert.match(warnings[0], /RPC methods not decorated/);
});

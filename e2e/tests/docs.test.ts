// Runs the manual's JavaScript as its pages tell a reader to, each program on a fresh chain.

import assert from 'node:assert/strict';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type TestContext, test } from 'node:test';
import {
  ROOT,
  bestBlock,
  launch,
  seal,
  startNode,
  temporaryFolder,
  waitFor,
} from '../src/index.ts';
import { NEXT_RUNTIME } from './network/support/runtimes.ts';

function snippets(page: string): string[] {
  const text = readFileSync(join(ROOT, 'docs', page), 'utf8');
  return [...text.matchAll(/^```js\n(.*?)^```$/gms)].map(([, code]) => code);
}

/** The program of these guides, which continue from the first snippets of polkadot-js.md. */
function guides(...pages: string[]): string[] {
  const start = snippets('polkadot-js.md').slice(0, 3);
  return [...start, ...pages.flatMap(snippets), 'await api.disconnect();'];
}

/** Runs a program, makes the blocks that it says it waits for, and gives what it printed. */
async function printed(t: TestContext, parts: string[]): Promise<string> {
  const node = await startNode({ sealing: 'instant' });
  t.after(node.stop);
  const folder = temporaryFolder();
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const code = parts
    .join('\n')
    .replace('ws://127.0.0.1:9944', node.url)
    .replace("'moot_runtime.compact.compressed.wasm'", JSON.stringify(NEXT_RUNTIME));
  writeFileSync(join(folder, 'main.mjs'), code);

  const { output, stop } = launch(process.execPath, [join(folder, 'main.mjs')]);
  t.after(() => stop());
  await waitFor('the program to end', async () => {
    const awaited = [...output.stdout.matchAll(/^Waiting for block (\d+)$/gm)].at(-1);
    if (awaited) await seal(node, Number(awaited[1]) - (await bestBlock(node)).number);
    return output.status !== undefined;
  });
  assert.equal(output.status, 0, output.stderr);
  return output.stdout;
}

test('polkadot-js.md founds a community, posts, votes and reads it back', async (t) => {
  const text = await printed(t, snippets('polkadot-js.md'));
  assert.match(text, /^forum.TextBlank: The post's text is blank.$/m);
  assert.match(text, /^1010: .*\nforum.NotAuthor: .*\n50 calls today, 65536 bytes this week$/m);
  assert.match(text, /^1 of 2 ayes.*\nRules, version 1$/m);
  assert.match(text, /^0: 1. e4\n1: 1… c5$/m);
});

test('validator.md stakes and sets keys', async (t) => {
  assert.match(await printed(t, guides('validator.md')), /validators.approve\(1\)/);
});

test('proposer.md and council.md slash, spend and upgrade', async (t) => {
  const text = await printed(t, guides('proposer.md', 'council.md'));
  assert.match(text, /slashed: '1,500,000,000,000,000',\s+reward: '750,000,000,000,000'/);
  assert.match(text, /^Nina has 100,000,000,000,000$/m);
  assert.match(text, /^Upgraded$/m);
});

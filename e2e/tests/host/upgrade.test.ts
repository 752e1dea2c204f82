// A new runtime cannot be taken back, so this has a node of its own.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { blake2AsHex } from '@polkadot/util-crypto';
import { level } from '../../src/host/index.ts';
import { alice, bob, dave, eve, sealPending, submit, toHex, waitFor } from '../../src/index.ts';
import { Committee } from '../../src/network/committee.ts';
import { NEXT_RUNTIME } from '../network/support/runtimes.ts';
import { Club, act, newThread, reply, tx } from './support/club.ts';
import { content } from './support/content.ts';
import { anotherHost, host, node } from './support/shared.ts';
import type { Ballot, Post } from './support/views.ts';

test('a host follows across a runtime upgrade, and a new one indexes across it', async (t) => {
  const code = readFileSync(NEXT_RUNTIME);
  const club = await Club.found({ votingPeriod: 100 });
  const thread = await newThread(eve, await club.category(), 'Upgrade', 'Before');
  const ballot = await club.chain.open(eve, { SetRules: toHex('Be kind.') });
  await club.chain.vote(ballot, [bob]);
  const authorization = tx.system.authorizeUpgrade(blake2AsHex(code));
  await new Committee(node, 'council', [alice]).pass(tx.enactment.enactNow(authorization));

  // The block that brings the code also has a post, whose event has the old code's number.
  const version = (): number => node.api.runtimeVersion.specVersion.toNumber();
  const old = version();
  const calls = [
    reply(thread, 'During'),
    tx.system.applyAuthorizedUpgrade(`0x${code.toString('hex')}`),
  ];
  await submit(
    node,
    calls.map((call) => ({ signer: eve, call })),
  );
  await waitFor('the new runtime', async () => {
    await sealPending(node);
    return version() > old;
  });

  await act(eve, node.api.tx.forum.addPost(thread, toHex('After'), true, 1));
  await club.chain.vote(ballot, [dave]);
  await level(node, host);
  const posts = await club.all<Post>(`threads/${thread}/posts`);
  assert.deepEqual(
    posts.map(({ text }) => text),
    ['Before', 'During', 'After'],
  );
  assert.equal((await club.get<Ballot>(`ballots/${ballot.ballot}`)).ayes, 2);
  assert.deepEqual(await content(club.on(await anotherHost(t))), await content(club));
});

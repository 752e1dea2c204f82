// Staked hosts, a proposal to slash, and the files that go with both.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Host, level, startRogue } from '../../src/host/index.ts';
import { type Chain, MOOT, bob, ferdie, onlyEvent, send, toHex } from '../../src/index.ts';
import type { User } from '../../tests/cli/support/user.ts';
import type { Forum } from './forum.ts';
import { enforce } from './governance.ts';
import { sendBatch } from './steps.ts';

/** Bob stakes 2,500 MOOT on the host and unbonds 500. Gives its subject. */
export async function stakeHost(chain: Chain, host: Host): Promise<number> {
  const { register, deposit, unbond } = chain.api.tx.stake;
  const { key } = await host.get<{ key: string }>('host');
  const { events } = await send(
    chain,
    bob,
    register('Host', toHex(`moot-host/1 ${key} ${host.url}`)),
  );
  const subject = Number(onlyEvent(events, 'stake.Registered').subject);
  await sendBatch(chain, bob, deposit(subject, 2_500n * MOOT), unbond(subject, 500n * MOOT));
  return subject;
}

/** Bans a post, which a staked host goes on serving. Gives the proof's path in the reader's home. */
export async function catchLyingHost(
  chain: Chain,
  host: Host,
  reader: User,
  community: number,
  { thread }: Forum,
): Promise<string> {
  const liar = await startRogue(host);
  const subject = await liar.stake(chain, ferdie, 2_000n * MOOT);
  await level(chain, host);
  await liar.keep(`communities/${community}/threads/${thread}/posts`);
  await enforce(chain, community, { BanContent: { content: { Post: [thread, 2] } } });
  liar.conduct = { servesBanned: true };
  const { stderr } = await reader
    .with({ hosts: [liar.url, host.url] })
    .run(`thread show ${thread}`);
  // Below the minimum stake, no client turns to it after it has stopped.
  await send(chain, ferdie, chain.api.tx.stake.unbond(subject, 1_500n * MOOT));
  await liar.stop();
  const proof = /moot slash report (.+)$/m.exec(stderr)?.[1] ?? assert.fail(stderr);
  return relative(reader.settings.home, proof);
}

/** Writes evidence against a new bot into `folder`, and gives the id of the proposal. */
export async function proposeSlash(proposer: User, folder: string): Promise<number> {
  const owner = proposer.with({ key: '//Dave' });
  const bot = await owner.makes('subject', 'stake register bot Scarecrow');
  await owner.does(`stake deposit ${bot} 3000`);

  const [log, exhibit, summary] = ['log.txt', 'exhibit.json', 'case.json'].map((name) =>
    join(folder, name),
  );
  writeFileSync(log, 'Monday: silent.\nTuesday: silent.\n');
  const about = `--subject ${bot} --kind bot --reason operational`;
  const uris = [
    await proposer.does(
      `evidence case ${about} --title Silent --description Asleep --out`,
      summary,
    ),
    await proposer.does('evidence exhibit --description Log', log, '--out', exhibit),
  ];
  return proposer.makes('proposal', `slash propose ${bot} operational`, ...uris);
}

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../../faults/random.ts';
import { type Host, type Signed, launchHost, level, startHost } from '../../../src/host/index.ts';
import { type Call, dave, eve, sendAll, temporaryFolder, toHex } from '../../../src/index.ts';
import { doing, update } from '../support/activities.ts';
import { Club, newThread, reply, tx } from '../support/club.ts';
import { content } from '../support/content.ts';
import { host, node } from '../support/shared.ts';

const KILLS = 50;

test('a host that is killed at 50 random moments loses nothing that it acknowledged, and repeats nothing', async (t) => {
  const random = new Random(1, 'kills');
  const club = await Club.found();
  const thread = await newThread(dave, await club.category(), 'Busy', 'Text');
  const calls = (round: number): Call[] => [
    reply(thread, `Post ${round}`, round),
    tx.forum.editPostText(thread, round + 1, toHex(`Edit ${round}`)),
    tx.forum.react(thread, 0, round),
  ];
  const talk = (round: number): Signed[] =>
    [club.voices.bob, club.voices.dave, club.voices.eve].flatMap((voice) => {
      const note = voice.note(`Note ${round}`);
      return [note, voice.say(update(note, `Update ${round}`)), voice.say(doing('Like', note))];
    });
  const [acknowledged, unanswered] = [new Array<Signed>(), new Array<Signed>()];

  /** Kills it as it starts and catches up, as a block reaches it, or between two acknowledgements. */
  async function strike(victim: Host, messages: Signed[], block: Promise<unknown>): Promise<void> {
    const [moment, delay, answers] = [random.below(3), random.below(200), random.below(8)];
    const kill = (): boolean => victim.process.child.kill('SIGKILL');
    if (moment > 0) await level(node, victim);
    if (moment === 1) await block;
    const last = moment === 2 ? acknowledged.length + answers + 1 : undefined;
    const offers = messages.map(async (message) => {
      const response = await victim.post(club.id, message.text).catch(() => undefined);
      (response?.ok ? acknowledged : unanswered).push(message);
      if (acknowledged.length === last) kill();
    });
    await (moment === 2 ? Promise.all(offers) : sleep(moment === 0 ? delay : delay / 5));
    const { status, stderr } = await victim.process.stop('SIGKILL');
    assert.equal(status, 137, stderr);
    await Promise.all(offers);
  }

  const options = { database: join(temporaryFolder(), 'host.db'), flags: club.flags };
  for (let round = 0; round < KILLS; round++) {
    const messages = talk(round);
    const victim = await launchHost(node, options);
    const block = sendAll(
      node,
      calls(round).map((call) => ({ signer: eve, call })),
    );
    await Promise.all([strike(victim, messages, block), block, host.send(...messages)]);
  }

  const survivor = club.on(await startHost(node, options));
  t.after(survivor.host.stop);
  t.diagnostic(`${acknowledged.length} acknowledged, ${unanswered.length} not`);
  assert.ok(acknowledged.length > 0 && unanswered.length > 0);
  for (const message of acknowledged) assert.ok(await survivor.serves(message), message.text);
  await level(node, host, survivor.host);
  await survivor.host.send(...unanswered);
  assert.deepEqual(await content(survivor), await content(club));
  for (const word of ['edit', 'update']) {
    const found = (await survivor.search(word)).sort();
    assert.deepEqual(found, (await club.search(word)).sort());
    assert.ok(found.length >= KILLS);
  }
});

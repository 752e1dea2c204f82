import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { alice, seal, send } from '../../../src/index.ts';
import { node, user } from '../support/stage.ts';

const EVIDENCE = 'ipfs://bafkreihdwdcefgh4dqkjv67uzcmw7ojee6xedzdetojuzjevtenxquvyku';

describe('stake', () => {
  it('is put on a subject, and unbonds in part or whole', async () => {
    const [dave, eve] = [user('//Dave'), user('//Eve')];
    const subject = await dave.makes('subject', 'stake register bot Sweeper');
    await eve.isRefused(/no stake on this subject/, `stake unbond ${subject}`);
    await eve.does(`stake deposit ${subject} 150.5`);
    await eve.isRefused(/only 150\.5 MOOT/, `stake unbond ${subject} 151`);
    assert.match(await eve.does(`stake unbond ${subject} 50`), /^Unbonding until block \d+/);
    assert.match(await eve.does('stake list'), /Bot +100\.5 MOOT, 50 MOOT unbonding {2}Sweeper/);
    await eve.does(`stake unbond ${subject}`);
    assert.match(await eve.does('stake list'), / 0 MOOT, 150\.5 MOOT unbonding {2}Sweeper/);
    await eve.isRefused(/delay is not over/, `stake withdraw ${subject}`);
  });

  it('is withdrawn once the delay is over', async (t) => {
    const { query, tx } = node.api;
    const params = (await query.stake.parameters()).toJSON() as object;
    const change = (changes: object): Promise<unknown> =>
      send(
        node,
        alice,
        tx.council.propose(1, tx.stake.setParams({ ...params, ...changes }), 1_000),
      );
    await change({ withdrawalDelay: 1 });
    t.after(() => change({}));
    const dave = user('//Dave');
    const subject = await dave.makes('subject', 'stake register bot');
    await dave.does(`stake deposit ${subject} 2.25`);
    await dave.does(`stake unbond ${subject}`);
    await seal(node);
    assert.match(await dave.does(`stake withdraw ${subject}`), /^Withdrew 2\.25 MOOT/);
  });

  it('is frozen by a proposal to slash it', async () => {
    const [dave, eve] = [user('//Dave'), user('//Eve')];
    const subject = await dave.makes('subject', 'stake register validator Sleeper');
    await dave.does(`stake deposit ${subject} 10`);
    await eve.isRefused(/no such reason/, `slash propose ${subject} lazy ${EVIDENCE}`);
    const proposal = await eve.makes(
      'proposal',
      `slash propose ${subject} operational ${EVIDENCE}`,
    );
    const line = `${proposal}  Created: subject ${subject}, for operational, by \\w+\n +${EVIDENCE}`;
    assert.match(await eve.does('slash list'), new RegExp(line));
    assert.match(await eve.does('stake list'), /frozen {2}Sleeper/);
  });
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MOOT, attempt, dave, eve, fromHex, onlyEvent, send, toHex } from '../../../src/index.ts';
import { OPERATIONAL, newSubject } from '../../network/support/stake.ts';
import { node } from '../support/node.ts';

const { slashing } = node.api.tx;
const CID = 'QmT78zSuBmuS4z925WZfrqQ1qHaJ56DQaTfyMUF7F8ff5o';

test('evidence may be an /ipfs/ path, and is kept as it was written', async () => {
  const subject = await newSubject(node, dave, 'Bot', 100n * MOOT);
  const evidence = [`/ipfs/${CID}`, `/ipfs/${CID}/log.txt`, `ipfs://${CID}`];
  const { events } = await send(
    node,
    eve,
    slashing.propose(subject, OPERATIONAL, evidence.map(toHex)),
  );
  const kept = onlyEvent(events, 'slashing.Proposed').evidence as string[];
  assert.deepEqual(kept.map(fromHex), evidence);

  for (const bad of ['/ipfs/', `/ipfs//${CID}`, `/ipns/${CID}`, `ipfs/${CID}`, `/ipfs/${CID} `]) {
    const { error } = await attempt(
      node,
      eve,
      slashing.propose(subject, OPERATIONAL, [toHex(bad)]),
    );
    assert.equal(error, 'slashing.NotIpfsUri', bad);
  }
});

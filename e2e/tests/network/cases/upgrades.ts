import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blake2AsHex } from '@polkadot/util-crypto';
import { type Hex, type Outcome, attempt, eve, onlyEvent, toHex } from '../../../src/index.ts';
import { sealTo } from '../../governance/support/chain.ts';
import { errorOf } from '../../../src/network/committee.ts';
import { node, twoThirds, wholeCouncil } from '../support/dev.ts';
import { currentCode } from '../support/runtimes.ts';
import { assertRefused, gains } from '../support/tokens.ts';

const { enactment, system } = node.api.tx;
const apply = (code: Hex): Promise<Outcome> =>
  attempt(node, eve, system.applyAuthorizedUpgrade(code));

/** Asserts that authorized code is turned down with `error`, and that the chain keeps its own. */
async function assertRejected(code: Hex, error: string): Promise<void> {
  const running = blake2AsHex(await currentCode(node));
  // The call succeeds, since it has to clear the authorization.
  const outcome = await apply(code);
  const rejection = onlyEvent(outcome.events, 'system.RejectedInvalidAuthorizedUpgrade');
  assert.equal(errorOf(node, rejection.error), error);
  assert.deepEqual(await gains(node, outcome), {});
  assert.equal(blake2AsHex(await currentCode(node)), running);
}

test('code is refused before the wait is over, and if another hash was authorized', async () => {
  const code = toHex('no runtime');
  const { events } = await twoThirds.pass(
    enactment.schedule(system.authorizeUpgrade(blake2AsHex(code))),
  );
  await assertRefused(node, await apply(code), 'system.NothingAuthorized');
  await sealTo(node, Number(onlyEvent(events, 'enactment.Scheduled').due));
  await assertRefused(node, await apply(toHex('another')), 'system.Unauthorized');
  await assertRejected(code, 'system.FailedToExtractRuntimeVersion');
});

test('authorized code is refused if its version is not higher', async () => {
  const code = await currentCode(node);
  await wholeCouncil.pass(enactment.enactNow(system.authorizeUpgrade(blake2AsHex(code))));
  await assertRejected(code, 'system.SpecVersionNeedsToIncrease');
});

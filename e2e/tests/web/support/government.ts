import type { Locator, Page } from 'playwright-core';
import {
  type Fields,
  type Node,
  alice,
  bob,
  charlie,
  dave,
  eve,
  send,
} from '../../../src/index.ts';
import type { Community } from '../../governance/support/community.ts';
import { confirm, press } from './actions.ts';

/** The part of a page under this heading. */
export const section = (page: Page, name: string): Locator =>
  page.getByRole('region', { name, exact: true });

/** Fills in or chooses a value for each label. */
export async function fill(scope: Page | Locator, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const field = scope.getByLabel(label, { exact: true }).last();
    const isSelect = await field.evaluate(
      ({ tagName }: { tagName: string }) => tagName === 'SELECT',
    );
    await (isSelect ? field.selectOption(value) : field.fill(value));
  }
}

/** Presses a button, fills in the dialog that it opens, and confirms that under the same name. */
export async function act(
  page: Page,
  name: string,
  values: Record<string, string> = {},
  scope: Page | Locator = page,
): Promise<void> {
  await press(scope, name);
  await fill(page.getByRole('dialog'), values);
  await confirm(page, name);
}

/** Periods that outlast any test, so that no ballot ends by itself. */
export const LONG_PERIODS = { votingPeriod: 14_400, delayPeriod: 28_800 };

/** Has all five founders pass a motion, and closes its ballot early. */
export async function passAtOnce(node: Node, club: Community, motion: Fields): Promise<void> {
  const ballot = await club.open(alice, motion);
  await club.vote(ballot, [alice, bob, charlie, dave, eve]);
  await send(node, alice, node.api.tx.governance.close(ballot.ballot));
}

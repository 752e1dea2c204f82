// What the tests of groups and of the wiki share: the demo community, with keys and groups.

import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import type { Locator, Page } from 'playwright-core';
import { type Speaker, level, messageKey, speakerOf } from '../../../src/host/index.ts';
import {
  type Account,
  type Call,
  type Fields,
  account,
  onlyEvent,
  sendAll,
  toHex,
  waitFor,
} from '../../../src/index.ts';
import { type Site, confirm, press } from '../support/index.ts';

export const PUBLIC = { Public: { weight: 1, defaultScore: 1 } };

/** Sends one signer's calls, waits until the host has them, and gives the first one's `event`. */
export async function act(
  site: Site,
  signer: Account,
  calls: Call[],
  event?: string,
): Promise<Fields> {
  const [{ events }] = await sendAll(
    site.node,
    calls.map((call) => ({ signer, call })),
  );
  await level(site.node, site.host);
  return event ? onlyEvent(events, event) : {};
}

/** Sets the message key that the app derives for a development account, such as `Alice`. */
export function voiceOf({ node }: Site, name: string): Promise<Speaker> {
  return speakerOf(node, account(`//${name}`), 0, messageKey(`//${name}`));
}

/** A listed group of these members, by their names and weights. The first is its founder. */
export async function makeGroup(
  site: Site,
  name: string,
  kind: unknown,
  weights: Record<string, number>,
): Promise<number> {
  const { groups } = site.node.api.tx;
  const [[founder, weight], ...others] = Object.entries(weights);
  const signer = account(`//${founder}`);
  const settings = { name: toHex(name), kind, listed: true, subject: null };
  const creation = groups.create(0, settings, toHex(founder), weight);
  const group = Number((await act(site, signer, [creation], 'groups.Created')).group);
  const additions = others.map(([member, given]) =>
    groups.addMember(group, account(`//${member}`).address, toHex(member), given),
  );
  if (additions.length > 0) await act(site, signer, additions);
  return group;
}

/** Chooses the current group in the header. */
export async function readThrough(page: Page, name: string): Promise<void> {
  await press(page, /^Read through:/);
  await confirm(page, name);
}

/** Waits until the elements have exactly these texts. */
export async function seeTexts(elements: Locator, expected: string[]): Promise<void> {
  const texts = async (): Promise<string[]> =>
    (await elements.allInnerTexts()).map((it) => it.replace(/\s+/g, ' ').trim());
  await waitFor('the texts', async () => isDeepStrictEqual(await texts(), expected)).catch(
    async () => {
      assert.deepEqual(await texts(), expected);
    },
  );
}

/** Waits until the article on the page has exactly these paragraphs. */
export const seeArticle = (page: Page, ...paragraphs: string[]): Promise<void> =>
  seeTexts(page.locator('article .paragraph > .prose'), paragraphs);

export const paragraphWith = (page: Page, hasText: string): Locator =>
  page.locator('.paragraph').filter({ hasText });

export const editor = (page: Page): Locator => page.getByLabel('The article’s text');

export async function chooseView(page: Page, label: string): Promise<void> {
  await page.getByLabel('View', { exact: true }).selectOption({ label });
}

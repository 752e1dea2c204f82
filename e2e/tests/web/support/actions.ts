import assert from 'node:assert/strict';
import type { Locator, Page } from 'playwright-core';

/** Clicks the button with exactly this name. */
export async function press(scope: Page | Locator, name: string | RegExp): Promise<void> {
  await scope.getByRole('button', { name, exact: true }).click();
}

/** Waits until some text shows. */
export async function see(scope: Page | Locator, text: string | RegExp): Promise<void> {
  await scope.getByText(text).filter({ visible: true }).first().waitFor();
}

/** Waits until some text has gone. */
export async function seeNo(scope: Page | Locator, text: string | RegExp): Promise<void> {
  await scope.getByText(text).first().waitFor({ state: 'detached' });
}

/** Presses a button of the topmost dialog, and waits until that has closed. */
export async function confirm(page: Page, name: string): Promise<void> {
  const button = page.getByRole('dialog').last().getByRole('button', { name, exact: true });
  const pressed = await button.elementHandle();
  await button.click();
  await pressed.waitForElementState('hidden');
}

/** Makes a key in the browser, as a newcomer does, and gives its recovery phrase. */
export async function makeKey(page: Page, password: string): Promise<string> {
  await press(page.getByRole('banner'), 'Sign in');
  await press(page, 'Make a new key');
  await page.getByLabel('I have written them down').check();
  const words = page.getByRole('list', { name: 'Recovery phrase' }).getByRole('listitem');
  const phrase = (await words.allTextContents()).join(' ');
  await page.getByLabel('Password').fill(password);
  await confirm(page, 'Save the key');
  return phrase;
}

/** Follows the first link with exactly this name. */
export async function follow(scope: Page | Locator, name: string | RegExp): Promise<void> {
  await scope.getByRole('link', { name, exact: true }).first().click();
}

/** Opens a menu, and presses one of its entries. */
export async function choose(scope: Page | Locator, menu: string, entry: string): Promise<void> {
  await press(scope, menu);
  await press(scope, entry);
}

/** The post at a position of the thread that is shown. */
export function postAt(page: Page, position: number): Locator {
  return page.getByRole('article', { name: `Post ${position},` });
}

/** Waits until all that the page has read has been held against the chain. */
export async function checked(page: Page): Promise<void> {
  await page.getByRole('link', { name: 'Connection Checked' }).waitFor();
}

/** Presses Tab, at most `most` times, until an element has the focus, and then Enter. */
export async function enterByKeys(element: Locator, most = 60): Promise<void> {
  const { keyboard } = element.page();
  const focused = element.and(element.page().locator(':focus'));
  await element.waitFor();
  for (let stops = 0; (await focused.count()) === 0; stops++) {
    assert.ok(stops < most, `Tab does not reach ${element.toString()}`);
    await keyboard.press('Tab');
  }
  await keyboard.press('Enter');
}

import assert from 'node:assert/strict';
import { after, afterEach } from 'node:test';
import type { Browser, Page } from 'playwright-core';
import { type Host, level, startHost } from '../../../src/host/index.ts';
import { type Node, type NodeOptions, account, startNode } from '../../../src/index.ts';
import { launchBrowser } from './browser.ts';

/** How long a page gets for anything, on a busy machine. */
const PATIENCE_MS = 60_000;

/** The flags with which a host serves the build in `MOOT_WEB`, if that is set. */
export const WEB_FLAGS = process.env.MOOT_WEB ? [`--web=${process.env.MOOT_WEB}`] : [];

export interface Visit {
  /** Signs in with the development account of this name, such as `Alice`. Any name has a key. */
  as?: string;
  /** What local storage starts with, by the app's own keys, such as `hosts`. */
  storage?: Record<string, unknown>;
  /** A script that runs before the app's. */
  script?: string;
}

/** A node, a host that serves the app, and a browser. */
export interface Site {
  node: Node;
  host: Host;
  browser: Browser;
  /** Opens a path or a URL in a profile of its own, once the host is level with the chain. */
  visit: (path: string, visit?: Visit) => Promise<Page>;
  /** Closes every page. Fails if one threw, broke the security policy or asked a third party. */
  closePages: () => Promise<void>;
  stop: () => Promise<void>;
}

function seedStorage({ as: name, storage }: Visit): string {
  const uri = `//${name ?? ''}`;
  const identity = name && { kind: 'development', name, uri, address: account(uri).address };
  const entries = JSON.stringify(Object.entries({ ...(identity && { identity }), ...storage }));
  return `if (location.protocol === 'http:' && !localStorage.seeded) {
    localStorage.seeded = true;
    for (const [key, value] of ${entries}) localStorage['moot/' + key] = JSON.stringify(value);
  }`;
}

export function startSite(options: NodeOptions = {}): Promise<Site> {
  return siteOn(startNode({ sealing: 'instant', ...options }));
}

/** A site on a node that is starting. It stops with the site. */
export async function siteOn(starting: Promise<Node>): Promise<Site> {
  const [node, browser] = await Promise.all([starting, launchBrowser()]);
  const host = await startHost(node, { flags: WEB_FLAGS });
  const mishaps: string[] = [];

  async function visit(path: string, given: Visit = {}): Promise<Page> {
    const context = await browser.newContext({
      baseURL: host.url,
      locale: 'en-GB',
      reducedMotion: 'reduce',
      viewport: { width: 1280, height: 800 },
    });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (error) => mishaps.push(error.error().stack ?? error.error().message));
    context.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) mishaps.push(message.text());
    });
    context.on('request', (request) => {
      const { hostname } = new URL(request.url());
      if (hostname && hostname !== '127.0.0.1') mishaps.push(`a request to ${request.url()}`);
    });
    await context.addInitScript(`${seedStorage(given)}\n${given.script ?? ''}`);
    const [page] = await Promise.all([context.newPage(), level(node, host)]);
    await page.goto(path);
    return page;
  }

  async function closePages(): Promise<void> {
    await Promise.all(browser.contexts().map((context) => context.close()));
    assert.deepEqual(mishaps.splice(0), []);
  }

  async function stop(): Promise<void> {
    await browser.close();
    await host.stop();
    await node.stop();
  }

  return { node, host, browser, visit, closePages, stop };
}

/** A site for one file's tests. Its pages close after each, and it stops after the last. */
export async function siteForTests(options: NodeOptions = {}): Promise<Site> {
  const site = await startSite(options);
  after(site.stop);
  afterEach(site.closePages);
  return site;
}

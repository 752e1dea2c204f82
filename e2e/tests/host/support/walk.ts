import assert from 'node:assert/strict';
import type { Host } from '../../../src/host/index.ts';
import { address, choices, isPaged, routes } from './openapi.ts';
import type { Scene } from './scene.ts';
import { listen } from './stream.ts';

/** For each word that a host has served, the routes that did. */
export type Sightings = Map<string, Set<string>>;

async function read(response: Response): Promise<string> {
  if (response.headers.get('content-type') !== 'text/event-stream') return response.text();
  const stream = await listen(response);
  await stream.close();
  return stream.text();
}

/**
 * Asks every route about everything in a scene, with every pair of its optional parameters, and looks
 * for the scene's words. A route that takes a body is sent each of the scene's messages again.
 */
export async function walk(host: Host, scene: Scene): Promise<Sightings> {
  const sightings: Sightings = new Map();
  const [words, values] = [Object.values(scene.words).flat(), scene.values(host)];
  const all = await routes(host);
  // Whatever sending brings back must show in what is read.
  all.sort((one, other) => other.method.localeCompare(one.method));

  for (const route of all) {
    const { method, path } = route;
    async function ask(url: URL, body?: string): Promise<boolean> {
      if (isPaged(route)) url.searchParams.set('limit', '500');
      const response = await fetch(url, { method, body });
      const text = JSON.stringify([...response.headers]) + (await read(response));
      assert.ok(response.status < 500, `${url.href}: ${text}`);
      assert.doesNotMatch(text, /"next":"/, `${url.href} has a further page`);
      for (const word of words.filter((it) => text.includes(it))) {
        sightings.set(word, (sightings.get(word) ?? new Set<string>()).add(path));
      }
      return response.ok;
    }
    const bodies = method === 'GET' ? [undefined] : scene.messages.map(({ text }) => text);
    const waiting = choices(route, values, 2).flatMap((choice) =>
      bodies.map((body) => () => ask(address(host, route, choice), body)),
    );
    const answers: boolean[] = [];
    while (waiting.length > 0) {
      answers.push(...(await Promise.all(waiting.splice(0, 8).map((request) => request()))));
    }
    assert.ok(answers.includes(true), `the walk never got an answer from ${method} ${path}`);
  }
  return sightings;
}

export function assertSeen(sightings: Sightings, words: Record<string, string[]>): void {
  for (const [kind, list] of Object.entries(words)) {
    for (const word of list) assert.ok(sightings.has(word), `no route serves "${kind}"`);
  }
}

export function assertUnseen(sightings: Sightings, words: Record<string, string[]>): void {
  for (const [kind, list] of Object.entries(words)) {
    const where = list.flatMap((word) => [...(sightings.get(word) ?? [])]);
    assert.deepEqual(where, [], `"${kind}" is served`);
  }
}

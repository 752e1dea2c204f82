// A host's routes, from its own OpenAPI document, so that no test can miss a new one.

import assert from 'node:assert/strict';
import type { Host } from '../../../src/host/index.ts';

export interface Parameter {
  name: string;
  in: 'path' | 'query';
  required?: boolean;
}

export interface Route {
  method: string;
  path: string;
  parameters: Parameter[];
}

/** The values to try for each parameter, under `{name}` for one in the path. */
export type Values = Partial<Record<string, (string | number)[]>>;

/** A value for some parameters. */
export type Choice = [Parameter, string | number][];

interface Document {
  paths: Record<string, Record<string, { parameters?: Parameter[] }>>;
}

export async function routes(host: Host): Promise<Route[]> {
  const { paths } = await host.get<Document>('openapi.json');
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { parameters = [] }]) => {
      return { method: method.toUpperCase(), path, parameters };
    }),
  );
}

export function isPaged({ parameters }: Route): boolean {
  return parameters.some(({ name }) => name === 'cursor');
}

/** Every choice of a route's required parameters, each with up to `optional` of the others. */
export function choices({ path, parameters }: Route, values: Values, optional: number): Choice[] {
  const hasRoom = (choice: Choice): boolean =>
    choice.filter(([{ required }]) => !required).length < optional;
  let found: Choice[] = [[]];
  for (const parameter of parameters.filter(({ name }) => !['cursor', 'limit'].includes(name))) {
    const key = parameter.in === 'path' ? `{${parameter.name}}` : parameter.name;
    const known = values[key];
    assert.ok(known?.length, `${path} takes ${key}, for which the test has no values`);
    const longer = (choice: Choice): Choice[] => known.map((it) => [...choice, [parameter, it]]);
    found = parameter.required
      ? found.flatMap(longer)
      : [...found, ...found.filter(hasRoom).flatMap(longer)];
  }
  return found;
}

export function address(host: Host, route: Route, choice: Choice): URL {
  let { path } = route;
  const query = new URLSearchParams();
  for (const [{ name, in: place }, value] of choice) {
    if (place === 'path') path = path.replace(`{${name}}`, encodeURIComponent(value));
    else query.set(name, String(value));
  }
  return new URL(`${host.url}${path}?${query.toString()}`);
}

// JSON-RPC over HTTP, in batches, with none of polkadot.js's decoding.

import type { Hex, Node } from '../../src/index.ts';

/** A node's answer to one request. */
export interface Answer<Result> {
  result?: Result;
  error?: { code: number; message: string; data?: unknown };
}

type Server = Pick<Node, 'url'>;

const BATCH_REQUESTS = 500;
/** Well below the 15 MB that a node takes in one request. */
const BATCH_CHARACTERS = 4_000_000;
const PATIENCE_MS = 180_000;

function* batches(method: string, paramLists: readonly unknown[][]): Generator<string[]> {
  let batch: string[] = [];
  let size = 0;
  for (const [id, params] of paramLists.entries()) {
    const request = JSON.stringify({ jsonrpc: '2.0', id, method, params });
    const full = batch.length === BATCH_REQUESTS || size + request.length > BATCH_CHARACTERS;
    if (full && batch.length > 0) {
      yield batch;
      [batch, size] = [[], 0];
    }
    batch.push(request);
    size += request.length;
  }
  if (batch.length > 0) yield batch;
}

/** Calls `method` once with each list of parameters, in order, and gives the answers. */
export async function askAll<Result>(
  { url }: Server,
  method: string,
  paramLists: readonly unknown[][],
): Promise<Answer<Result>[]> {
  const answers: Answer<Result>[] = [];
  for (const batch of batches(method, paramLists)) {
    const response = await fetch(url.replace(/^ws/, 'http'), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: `[${batch.join(',')}]`,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const body: unknown = await response.json();
    if (!Array.isArray(body)) throw new Error(`${method} was refused: ${JSON.stringify(body)}`);
    for (const answer of body as (Answer<Result> & { id: number })[]) answers[answer.id] = answer;
  }
  return answers;
}

/** Like `askAll`, but gives the results, and throws if any request failed. */
export async function rpcAll<Result>(
  node: Server,
  method: string,
  paramLists: readonly unknown[][],
): Promise<Result[]> {
  const answers = await askAll<Result>(node, method, paramLists);
  const errors = answers.flatMap(({ error }) => error ?? []);
  if (errors.length > 0) {
    const first = JSON.stringify(errors[0]);
    throw new Error(`${errors.length} of ${answers.length} calls of ${method} failed: ${first}`);
  }
  return answers.map(({ result }) => result as Result);
}

/** Calls `method` once. */
export async function rpc<Result>(
  node: Server,
  method: string,
  ...params: unknown[]
): Promise<Result> {
  return (await rpcAll<Result>(node, method, [params]))[0];
}

/** Offers extrinsics to the pool in order, and gives the hash or the refusal of each. */
export function offerAll(node: Server, extrinsics: readonly Hex[]): Promise<Answer<Hex>[]> {
  const paramLists = extrinsics.map((extrinsic) => [extrinsic]);
  return askAll(node, 'author_submitExtrinsic', paramLists);
}

/** Hands extrinsics to the pool in order, and gives their hashes. Throws if it refuses any. */
export function submitAll(node: Server, extrinsics: readonly Hex[]): Promise<Hex[]> {
  const paramLists = extrinsics.map((extrinsic) => [extrinsic]);
  return rpcAll(node, 'author_submitExtrinsic', paramLists);
}

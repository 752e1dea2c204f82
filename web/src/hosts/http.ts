// Requests to one host, bounded in time and size.

import type { Problem } from '../api/types/index.ts';
import { Refusal, down } from './faults.ts';

const PATIENCE_MS = 20_000;
const MAX_CHARACTERS = 32 << 20;

export interface Answer {
  body: unknown;
  /** The finalized block that it reflects. */
  block?: number;
  /** The header `moot-receipt`. */
  receipt: string | null;
}

async function read({ body }: Response): Promise<string> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    text += part.value;
    if (text.length > MAX_CHARACTERS) {
      await reader?.cancel();
      throw new RangeError();
    }
  }
  return text;
}

function isProblem(body: unknown): body is Problem {
  return typeof (body as Partial<Problem> | null)?.detail === 'string';
}

/** Gets a route, or posts `message` to it. Throws a `Refusal`, or a `Fault` if the host is down. */
export async function request(host: string, route: string, message?: string): Promise<Answer> {
  let response: Response, body: unknown;
  try {
    response = await fetch(host + route, {
      ...(message !== undefined && { method: 'POST', body: message }),
      credentials: 'omit',
      // Anyone can list a host, so none may send the browser on to another address.
      redirect: 'error',
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    body = JSON.parse(await read(response));
  } catch (error) {
    const hasAnswered = error instanceof SyntaxError || error instanceof RangeError;
    throw down(hasAnswered ? 'its answer does not read' : 'it does not answer');
  }
  if (!response.ok) throw isProblem(body) ? new Refusal(body) : down('it answers with an error');
  const block = response.headers.get('moot-block');
  return {
    body,
    block: block !== null && /^\d{1,10}$/.test(block) ? Number(block) : undefined,
    receipt: response.headers.get('moot-receipt'),
  };
}

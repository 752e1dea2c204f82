import assert from 'node:assert/strict';
import { waitFor } from '../../../src/index.ts';

/** An open stream of server-sent events. */
export interface Stream {
  /** All that has come. */
  text: () => string;
  /** Waits for an event with this name and data. */
  sees: (event: string, data: unknown) => Promise<void>;
  close: () => Promise<void>;
}

/** Reads a response as a stream, and waits for its first event. */
export async function listen(response: Response): Promise<Stream> {
  assert.equal(response.headers.get('content-type'), 'text/event-stream');
  assert.ok(response.body);
  const chunks = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = (await chunks.read()).value ?? '';
  const reading = (async () => {
    for (let next = await chunks.read(); !next.done; next = await chunks.read()) text += next.value;
  })();

  async function sees(event: string, data: unknown): Promise<void> {
    const wanted = `event: ${event}\ndata: ${JSON.stringify(data)}\n\n`;
    await waitFor(wanted, () => Promise.resolve(text.includes(wanted)));
  }
  async function close(): Promise<void> {
    await chunks.cancel();
    await reading;
  }
  return { text: () => text, sees, close };
}

// Opens a thread, replies to it, and follows the forum's finalized events as a host would.
//
//   scripts/example [ws://127.0.0.1:9944]

import { ApiPromise, Keyring, WsProvider } from '@polkadot/api';
import type { SubmittableExtrinsic } from '@polkadot/api/types';
import type { Vec } from '@polkadot/types';
import type { Event, EventRecord } from '@polkadot/types/interfaces';

const api = await ApiPromise.create({
  provider: new WsProvider(process.argv[2] ?? 'ws://127.0.0.1:9944'),
  noInitWarn: true, // or it lists the RPC methods that it has no wrappers for
});
const keyring = new Keyring({ type: 'sr25519' });

// Always send text as hex: polkadot.js would take a post that begins with "0x" for bytes.
const hex = (text: string): string => `0x${Buffer.from(text).toString('hex')}`;
const text = (bytes: unknown): string => Buffer.from(String(bytes).slice(2), 'hex').toString();

function fieldsOf({ data }: Event): Record<string, unknown> {
  return Object.fromEntries((data.names ?? []).map((name, at) => [name, data[at].toJSON()]));
}

/** Sends a forum call, and gives the fields of its event once it is in a block. */
function send(
  uri: string,
  call: SubmittableExtrinsic<'promise'>,
): Promise<Record<string, unknown>> {
  return new Promise((resolve, reject) => {
    call
      .signAndSend(keyring.addFromUri(uri), ({ dispatchError, events, isError, status }) => {
        const done = events.find(({ event }) => event.section === 'forum');
        if (done) resolve(fieldsOf(done.event));
        else if (dispatchError?.isModule) {
          reject(new Error(api.registry.findMetaError(dispatchError.asModule).name));
        } else if (dispatchError ?? isError) reject(new Error(String(dispatchError ?? status)));
      })
      .catch(reject);
  });
}

/** Every forum event from block `first` on. Finality can jump ahead, so this counts the blocks. */
async function* follow(first: number): AsyncGenerator<[number, Event]> {
  for (let next = first; ; await new Promise((resolve) => setTimeout(resolve, 500))) {
    const head = await api.rpc.chain.getHeader(await api.rpc.chain.getFinalizedHead());
    for (; next <= head.number.toNumber(); next++) {
      const block = await api.at(await api.rpc.chain.getBlockHash(next));
      for (const { event } of await block.query.system.events<Vec<EventRecord>>()) {
        if (event.section === 'forum') yield [next, event];
      }
    }
  }
}

// A host would start from the block after the last one that it has stored.
const start = (await api.rpc.chain.getHeader()).number.toNumber() + 1;

// On the development chain, Alice leads the forum of community 0, and Bob and Charlie are members.
const { forum } = api.tx;
console.log('Sending a category, a thread and a reply, one block each');
const { category } = await send(
  '//Alice',
  forum.createCategory(0, null, hex('Garden'), hex('What grows'), 'Light'),
);
const { thread } = await send(
  '//Bob',
  forum.createThread(category, hex('Tomatoes'), hex('When do I sow them?'), null),
);
await send('//Charlie', forum.addPost(thread, hex('In March, indoors 🍅'), true, 0));

for await (const [block, event] of follow(start)) {
  const fields = fieldsOf(event);
  const words = [fields.title, fields.text].filter(Boolean).map(text);
  console.log(`#${block} ${event.method} ${JSON.stringify(words)}`);
  // A host would go on for ever.
  if (event.method === 'PostAdded' && fields.thread === thread) break;
}
await api.disconnect();

// A program that sends a remark with stock polkadot.js, and prints the hash of its finalized block.
// It runs as a process of its own, because Node.js reads NODE_EXTRA_CA_CERTS only as it starts.
//
// Arguments: the node's URL, and the headers of the WebSocket request as JSON.

import { ApiPromise, WsProvider } from '@polkadot/api';
import { bob } from '../../src/accounts.ts';

const [url, headers] = process.argv.slice(2);
const provider = new WsProvider(url, 1000, JSON.parse(headers) as Record<string, string>);
const api = await ApiPromise.create({ provider, noInitWarn: true, throwOnConnect: true });
const block = await new Promise<string>((resolve, reject) => {
  api.tx.system
    .remarkWithEvent('Through the proxy')
    .signAndSend(bob, ({ isError, status }) => {
      if (isError) reject(new Error(`the transaction is ${status.type}`));
      if (status.isFinalized) resolve(status.asFinalized.toHex());
    })
    .catch(reject);
});
console.log(block);
await api.disconnect();

import { ApiPromise, WsProvider } from '@polkadot/api';

/**
 * Connects to the node at `url`, or fails at once. A lost connection stays lost. `onUpgrade` is called
 * once the connection has the calls and APIs of a new runtime.
 */
export async function open(url: string, onUpgrade: () => void): Promise<ApiPromise> {
  const provider = new WsProvider(url, false);
  await new Promise((resolve, reject) => {
    const fail = (): void => {
      reject(new Error(`No node answers at ${url}.`));
    };
    provider.on('connected', resolve);
    provider.on('disconnected', fail);
    provider.connect().catch(fail);
  });
  const api = await ApiPromise.create({ provider, noInitWarn: true, throwOnConnect: true });
  return api.on('decorated', onUpgrade);
}

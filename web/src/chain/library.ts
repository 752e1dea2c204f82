import { ApiPromise, WsProvider } from '@polkadot/api';

/** Connects to the node at `url`, or fails at once. A lost connection stays lost. */
export async function open(url: string): Promise<ApiPromise> {
  const provider = new WsProvider(url, false);
  await new Promise((resolve, reject) => {
    const fail = (): void => {
      reject(new Error(`No node answers at ${url}.`));
    };
    provider.on('connected', resolve);
    provider.on('disconnected', fail);
    provider.connect().catch(fail);
  });
  return ApiPromise.create({ provider, noInitWarn: true, throwOnConnect: true });
}

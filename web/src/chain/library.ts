import { ApiPromise, WsProvider } from '@polkadot/api';
import { TypeRegistry } from '@polkadot/types';

/** The first version of the metadata that describes the runtime APIs. */
const METADATA_VERSION = 15;

/**
 * After a runtime upgrade, polkadot.js reloads the metadata with `state_getMetadata`. That gives
 * version 14, so `api.call` would lose every API of this chain. This provider gives a newer one.
 */
class UpgradableProvider extends WsProvider {
  override async send<T>(...request: Parameters<WsProvider['send']>): Promise<T> {
    const [method, params] = request;
    if (method !== 'state_getMetadata') return super.send<T>(...request);
    const registry = new TypeRegistry();
    const version = registry.createType('u32', METADATA_VERSION).toHex(true);
    const call = ['Metadata_metadata_at_version', version, ...params];
    const answer = registry.createType('Raw', await super.send<string>('state_call', call));
    return registry.createType('Option<Bytes>', answer.toU8a()).unwrap().toHex() as T;
  }
}

/** Connects to the node at `url`, or fails at once. A lost connection stays lost. */
export async function open(url: string, onUpgrade: () => void): Promise<ApiPromise> {
  const provider = new UpgradableProvider(url, false);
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

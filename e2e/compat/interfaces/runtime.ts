// What a node offers: its runtime's metadata, and its RPC methods.

import { type Bytes, Metadata, type Option, type Text, TypeRegistry } from '@polkadot/types';
import type {
  MetadataV15,
  PalletConstantMetadataV14,
  PalletMetadataV15,
  StorageEntryMetadataV14,
} from '@polkadot/types/interfaces';
import type { Chain, Fields, Hex } from '../../src/index.ts';
import type { Description, Shape, Shapes } from './description.ts';
import { ScaleTypes } from './scale-types.ts';

/** Reads metadata of version 15, the first that has the runtime APIs, from its bytes or its JSON. */
export function parseMetadata(source: Hex | Fields): Metadata {
  const registry = new TypeRegistry();
  const metadata = new Metadata(registry, source);
  registry.setMetadata(metadata, undefined, undefined, true);
  return metadata;
}

export async function readMetadata({ api }: Chain): Promise<Metadata> {
  const found = await api.call.metadata.metadataAtVersion<Option<Bytes>>(15);
  return parseMetadata(found.unwrap().toHex());
}

function byName<Item extends { name: Text }>(
  items: Iterable<Item>,
  describe: (item: Item) => Shape,
): Shapes {
  return Object.fromEntries([...items].map((item) => [item.name.toString(), describe(item)]));
}

function storageItem(
  { type, modifier, fallback }: StorageEntryMetadataV14,
  types: ScaleTypes,
): string {
  const absent = modifier.isOptional ? 'optional' : `default ${fallback.toHex()}`;
  if (type.isPlain) return `${types.describe(type.asPlain)}, ${absent}`;
  const { hashers, key, value } = type.asMap;
  return `${types.describe(key)} by ${hashers.join(', ')} => ${types.describe(value)}, ${absent}`;
}

function constant({ name, type, value }: PalletConstantMetadataV14, types: ScaleTypes): string {
  const { registry } = value;
  const decoded = registry.createTypeUnsafe(registry.createLookupType(type), [value.toU8a(true)]);
  const json = decoded.toJSON() as Record<string, unknown>;
  // Every upgrade changes the rest of `System.Version`.
  const stable = name.eq('Version') ? [json.specName, json.transactionVersion] : json;
  return `${types.describe(type)} = ${JSON.stringify(stable).replaceAll('"', '')}`;
}

function pallet(metadata: PalletMetadataV15, types: ScaleTypes): Shapes {
  const { index, storage, constants } = metadata;
  const shape: Shapes = { index: index.toString() };
  for (const part of ['calls', 'events', 'errors'] as const) {
    if (metadata[part].isSome) shape[part] = types.describe(metadata[part].unwrap().type);
  }
  if (constants.length > 0) shape.constants = byName(constants, (item) => constant(item, types));
  if (storage.isSome) {
    const { prefix, items } = storage.unwrap();
    shape['storage prefix'] = prefix.toString();
    shape.storage = byName(items, (item) => storageItem(item, types));
  }
  return shape;
}

function transactions({ extrinsic }: MetadataV15, types: ScaleTypes): Shapes {
  const extensions = extrinsic.signedExtensions.map(({ identifier, type, additionalSigned }) => ({
    name: identifier,
    sent: types.describe(type),
    signed: types.describe(additionalSigned),
  }));
  const isEmpty = (type: string): boolean => (types.named[type] ?? type) === '()';
  const withData = extensions.filter(({ sent, signed }) => !isEmpty(sent) || !isEmpty(signed));
  return {
    version: extrinsic.version.toString(),
    address: types.describe(extrinsic.addressType),
    signature: types.describe(extrinsic.signatureType),
    extensions: byName(extensions, ({ sent, signed }) => `sends ${sent}, signs ${signed}`),
    // A wallet encodes these in order, so only an extension without data can be added.
    'extensions with data': withData.map(({ name }) => name).join(', '),
  };
}

export function describeMetadata({ asV15: metadata }: Metadata): Description {
  const types = new ScaleTypes(metadata.lookup);
  const items = {
    pallets: byName(metadata.pallets, (item) => pallet(item, types)),
    transactions: transactions(metadata, types),
    apis: byName(metadata.apis, (api) =>
      byName(api.methods, ({ inputs, output }) => {
        const parameters = inputs.map(({ type }) => types.describe(type));
        return `(${parameters.join(', ')}) -> ${types.describe(output)}`;
      }),
    ),
  };
  return { items, types: types.named };
}

export async function describeRuntime(chain: Chain): Promise<Description> {
  const { items, types } = describeMetadata(await readMetadata(chain));
  const { methods } = await chain.provider.send<{ methods: string[] }>('rpc_methods', []);
  items.rpc = Object.fromEntries(methods.map((method) => [method, '']));
  return { items, types };
}

// Counts a block's events. polkadot.js would take many seconds to decode those of a full block.

import type { ApiPromise } from '@polkadot/api';
import type { DispatchError } from '@polkadot/types/interfaces';
import type { Hex, Node } from '../../src/index.ts';
import { rpc } from './rpc.ts';
import { compactSize, readLength } from './scale.ts';
import { type Skip, Skipper } from './skipping.ts';

/** What a block's events come to. */
export interface EventCounts {
  /** How often each occurs, by a name such as `forum.PostAdded`. */
  events: Map<string, number>;
  /** The error, such as `forum.TextBlank`, of each extrinsic, batch or batched call that failed. */
  failures: string[];
}

/** The events that report a failure, and the bytes that each has before its error. */
const FAILURES = new Map([
  ['system.ExtrinsicFailed', 0],
  ['utility.BatchInterrupted', 4],
  ['utility.ItemFailed', 0],
]);

function errorName({ registry }: ApiPromise, bytes: Buffer): string {
  const error = registry.createType<DispatchError>('DispatchError', bytes);
  if (!error.isModule) return error.isToken ? `Token.${error.asToken.type}` : error.type;
  const { section, name } = registry.findMetaError(error.asModule);
  return `${section}.${name}`;
}

/** How to step over the phase, the event and the topics of a record. */
function recordParts({ registry: { lookup }, query }: ApiPromise): Skip[] {
  const records = lookup.getSiType(query.system.events.creator.meta.type.asPlain);
  const { fields } = lookup.getSiType(records.def.asSequence.type).def.asComposite;
  const skipper = new Skipper(lookup);
  return [...fields].map(({ type }) => skipper.type(type));
}

/** The events' names, by the two bytes that begin each, read as one big-endian number. */
function eventNames({ runtimeMetadata, registry: { lookup } }: ApiPromise): Map<number, string> {
  const names = new Map<number, string>();
  for (const pallet of runtimeMetadata.asLatest.pallets) {
    if (pallet.events.isNone) continue;
    const section = pallet.name.toString().replace(/^./, (first) => first.toLowerCase());
    const { variants } = lookup.getSiType(pallet.events.unwrap().type).def.asVariant;
    for (const { index, name } of variants) {
      names.set(pallet.index.toNumber() * 256 + index.toNumber(), `${section}.${name.toString()}`);
    }
  }
  return names;
}

/** Calls `visit` with the name and the encoded fields of each event of a block, in order. */
export async function visitEvents(
  node: Node,
  hash: string,
  visit: (name: string, fields: Buffer) => void,
): Promise<void> {
  const { api } = node;
  const hex = await rpc<Hex>(node, 'state_getStorage', api.query.system.events.key(), hash);
  const bytes = Buffer.from(hex.slice(2), 'hex');
  const [skipPhase, skipEvent, skipTopics] = recordParts(api);
  const names = eventNames(api);
  let at = compactSize(bytes, 0);
  for (let left = readLength(bytes, 0); left > 0; left--) {
    const start = skipPhase(bytes, at);
    const end = skipEvent(bytes, start);
    const name = names.get(bytes.readUInt16BE(start));
    if (name === undefined) throw new Error(`${hash} has an event that the metadata lacks`);
    visit(name, bytes.subarray(start + 2, end));
    at = skipTopics(bytes, end);
  }
  if (at !== bytes.length) throw new Error(`the events of ${hash} do not fit the metadata`);
}

/** Counts the events of the block with this hash. */
export async function countEvents(node: Node, hash: string): Promise<EventCounts> {
  const events = new Map<string, number>();
  const failures: string[] = [];
  await visitEvents(node, hash, (name, fields) => {
    events.set(name, (events.get(name) ?? 0) + 1);
    const offset = FAILURES.get(name);
    if (offset !== undefined) failures.push(errorName(node.api, fields.subarray(offset)));
  });
  return { events, failures };
}

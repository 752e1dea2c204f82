import type { ApiPromise } from '@polkadot/api';
import type { Vec } from '@polkadot/types';
import type { DispatchError, EventRecord } from '@polkadot/types/interfaces';
import type { Codec } from '@polkadot/types/types';

/** Named values as JSON: names in camel case, bytes as hex, accounts as addresses. */
export type Fields = Record<string, unknown>;

/** An event, with plain values. */
export interface ChainEvent {
  /** Such as `forum.PostAdded`. */
  name: string;
  fields: Fields;
  /** The index in its block of the extrinsic that caused it, unless a hook did. */
  extrinsic?: number;
  /** The name of the error that it reports, such as `forum.TextBlank`. */
  error?: string;
}

function errorName(failure: Codec): string {
  const error = failure.registry.createType<DispatchError>('DispatchError', failure.toU8a());
  if (error.isModule) {
    const { section, name } = error.registry.findMetaError(error.asModule);
    return `${section}.${name}`;
  }
  return error.isToken ? `Token.${error.asToken.type}` : error.type;
}

function plain({ event, phase }: EventRecord): ChainEvent {
  const { section, method, data } = event;
  const name = `${section}.${method}`;
  const values = [...data].map((value, at) => [data.names?.[at] ?? at, value.toJSON()] as const);
  const failure = name === 'system.ExtrinsicFailed' ? data[0] : undefined;
  return {
    name,
    fields: Object.fromEntries(values),
    extrinsic: phase.isApplyExtrinsic ? phase.asApplyExtrinsic.toNumber() : undefined,
    error: failure && errorName(failure),
  };
}

/** All the events of the block with this hash. */
export async function eventsAt(api: ApiPromise, hash: string): Promise<ChainEvent[]> {
  const state = await api.at(hash);
  return [...(await state.query.system.events<Vec<EventRecord>>())].map(plain);
}

/** The fields of each event with this name. */
export function eventsNamed(events: readonly ChainEvent[], name: string): Fields[] {
  return events.filter((event) => event.name === name).map((event) => event.fields);
}

/** The fields of the event with this name, which must occur exactly once. */
export function onlyEvent(events: readonly ChainEvent[], name: string): Fields {
  const found = eventsNamed(events, name);
  if (found.length === 1) return found[0];
  throw new Error(`expected one ${name} among: ${events.map((event) => event.name).join(', ')}`);
}

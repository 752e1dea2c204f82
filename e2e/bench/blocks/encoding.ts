// Encodes calls by their types in the metadata, without polkadot.js's tree of objects for each.

import type { ApiPromise } from '@polkadot/api';
import type { SiField, SiLookupTypeId, SiTypeDefVariant } from '@polkadot/types/interfaces';
import { Key, compact } from '../rig/index.ts';

/**
 * An argument. An enum is a variant's name or `{ Variant: fields }`, and an `Option` is `null` or
 * its content. Bytes that stand for an enum or a struct, such as a call, are its encoding.
 */
export type Value =
  null | boolean | number | bigint | string | Uint8Array | Key | readonly Value[] | Struct;

/** A struct, with its fields' names in camel case. */
export interface Struct {
  readonly [field: string]: Value;
}

/** Encodes the call with a name such as `forum.addPost`. */
export type Encode = (name: string, ...args: Value[]) => Buffer;

type Write = (value: Value, out: Uint8Array[]) => void;

const [ZERO, ONE] = [Buffer.of(0), Buffer.of(1)];

function items(value: Value, count?: number): readonly Value[] {
  if (Array.isArray(value) && value.length === (count ?? value.length)) return value as Value[];
  throw new TypeError(`expected a list of ${count ?? 'some'} values`);
}

function bytes(value: Value): Uint8Array {
  if (value instanceof Key) return value.publicKey;
  if (value instanceof Uint8Array) return value;
  throw new TypeError('expected bytes');
}

function whole(value: Value): bigint {
  if (['boolean', 'number', 'bigint'].includes(typeof value)) return BigInt(value as number);
  throw new TypeError('expected a number');
}

function unsigned(size: number): Write {
  return (value, out) => {
    const digits = Buffer.allocUnsafe(size).fill(0);
    for (let rest = whole(value), at = 0; rest !== 0n; rest >>= 8n) {
      digits.writeUInt8(Number(rest & 0xffn), at++);
    }
    out.push(digits);
  };
}

function inTurn(parts: Write[]): Write {
  return (value, out) => {
    for (const [at, item] of items(value, parts.length).entries()) parts[at](item, out);
  };
}

function unlessEncoded(write: Write): Write {
  return (value, out) => {
    if (value instanceof Uint8Array) out.push(value);
    else write(value, out);
  };
}

/** The writers of a runtime's types. Each is made on first use, as types can contain themselves. */
class Writers {
  constructor(private readonly api: ApiPromise) {}

  type(id: SiLookupTypeId): Write {
    let made: Write | undefined;
    return (value, out) => {
      (made ??= this.make(id))(value, out);
    };
  }

  private fields(fields: readonly SiField[]): Write {
    const parts = fields.map(({ type }) => this.type(type));
    if (fields.every(({ name }) => name.isNone))
      return parts.length === 1 ? parts[0] : inTurn(parts);
    const names = fields.map(({ name }) =>
      name.toString().replace(/_./g, (it) => it[1].toUpperCase()),
    );
    return unlessEncoded((value, out) => {
      for (const [at, name] of names.entries()) {
        if (!(name in (value as Struct))) throw new TypeError(`the field ${name} is missing`);
        parts[at]((value as Struct)[name], out);
      }
    });
  }

  private variants({ variants }: SiTypeDefVariant): Write {
    const arms = new Map(
      variants.map((arm) => [
        arm.name.toString(),
        [arm.index.toU8a(), this.fields(arm.fields)] as const,
      ]),
    );
    const some = arms.get('Some')?.[1];
    if (some) {
      return (value, out) => {
        out.push(value === null ? ZERO : ONE);
        if (value !== null) some(value, out);
      };
    }
    return unlessEncoded((value, out) => {
      const [[name, fields]] = Object.entries(
        typeof value === 'string' ? { [value]: [] } : (value as Struct),
      );
      const arm = arms.get(name);
      if (!arm) throw new TypeError(`there is no variant ${name}`);
      out.push(arm[0]);
      arm[1](fields, out);
    });
  }

  private make(id: SiLookupTypeId): Write {
    const { lookup } = this.api.registry;
    const { def } = lookup.getSiType(id);
    if (def.isCompact) return (value, out) => out.push(compact(whole(value)));
    if (def.isComposite) return this.fields(def.asComposite.fields);
    if (def.isVariant) return this.variants(def.asVariant);
    if (def.isTuple) return inTurn([...def.asTuple].map((part) => this.type(part)));
    if (def.isArray) return (value, out) => out.push(bytes(value));
    if (def.isPrimitive) {
      const { isBool, type } = def.asPrimitive;
      return unsigned(isBool ? 1 : Number(type.slice(1)) / 8);
    }
    const item = this.type(def.asSequence.type);
    return (value, out) => {
      if (value instanceof Uint8Array) {
        out.push(compact(value.length), value);
      } else {
        out.push(compact(items(value).length));
        for (const each of items(value)) item(each, out);
      }
    };
  }
}

/** Encodes calls for the runtime that `api` has now. */
export function encoderFor(api: ApiPromise): Encode {
  const writers = new Writers(api);
  const calls = new Map<string, [Uint8Array, Write]>();
  for (const [pallet, methods] of Object.entries(api.tx)) {
    for (const [method, { callIndex, meta }] of Object.entries(methods)) {
      const write = inTurn(meta.fields.map(({ type }) => writers.type(type)));
      calls.set(`${pallet}.${method}`, [callIndex, write]);
    }
  }
  return (name, ...args) => {
    const call = calls.get(name);
    if (!call) throw new Error(`the runtime has no call ${name}`);
    const out = [call[0]];
    try {
      call[1](args, out);
    } catch (cause) {
      throw new Error(`cannot encode ${name}: ${(cause as Error).message}`, { cause });
    }
    return Buffer.concat(out);
  };
}

// Steps over SCALE values by their types in the metadata, without building them.

import type { SiField, SiLookupTypeId } from '@polkadot/types/interfaces';
import type { Registry } from '@polkadot/types/types';
import { compactSize, readLength } from './scale.ts';

/** Gives the offset at which the value that starts at `at` ends. */
export type Skip = (bytes: Buffer, at: number) => number;

function inTurn(parts: Skip[]): Skip {
  return (bytes, start) => parts.reduce((at, part) => part(bytes, at), start);
}

function repeat(item: Skip, count: number, bytes: Buffer, start: number): number {
  let at = start;
  for (let done = 0; done < count; done++) at = item(bytes, at);
  return at;
}

const skipCompact: Skip = (bytes, at) => at + compactSize(bytes, at);
const skipBytes: Skip = (bytes, at) => skipCompact(bytes, at) + readLength(bytes, at);

/** Makes a `Skip` for any type of a runtime. */
export class Skipper {
  private readonly made = new Map<number, Skip>();

  constructor(private readonly lookup: Registry['lookup']) {}

  /** For these fields, one after another. */
  fields(fields: readonly SiField[]): Skip {
    return inTurn(fields.map(({ type }) => this.type(type)));
  }

  /** It is made on first use, since types can contain themselves. */
  type(id: SiLookupTypeId): Skip {
    let skip = this.made.get(id.toNumber());
    if (skip === undefined) {
      let inner: Skip | undefined;
      skip = (bytes, at) => (inner ??= this.make(id))(bytes, at);
      this.made.set(id.toNumber(), skip);
    }
    return skip;
  }

  private isByte(id: SiLookupTypeId): boolean {
    const { def } = this.lookup.getSiType(id);
    return def.isPrimitive && def.asPrimitive.isU8;
  }

  private make(id: SiLookupTypeId): Skip {
    const { def } = this.lookup.getSiType(id);
    if (def.isCompact) return skipCompact;
    if (def.isComposite) return this.fields(def.asComposite.fields);
    if (def.isTuple) return inTurn([...def.asTuple].map((part) => this.type(part)));
    if (def.isArray) {
      const [item, count] = [this.type(def.asArray.type), def.asArray.len.toNumber()];
      if (this.isByte(def.asArray.type)) return (_, at) => at + count;
      return (bytes, at) => repeat(item, count, bytes, at);
    }
    if (def.isSequence) {
      if (this.isByte(def.asSequence.type)) return skipBytes;
      const item = this.type(def.asSequence.type);
      return (bytes, at) => repeat(item, readLength(bytes, at), bytes, skipCompact(bytes, at));
    }
    if (def.isVariant) {
      const arms: Skip[] = [];
      for (const arm of def.asVariant.variants)
        arms[arm.index.toNumber()] = this.fields(arm.fields);
      return (bytes, at) => arms[bytes[at]](bytes, at + 1);
    }
    if (!def.isPrimitive) throw new Error(`cannot step over a ${def.type}`);
    const { type } = def.asPrimitive;
    if (type === 'Str') return skipBytes;
    const size = type === 'Bool' ? 1 : type === 'Char' ? 4 : Number(type.slice(1)) / 8;
    return (_, at) => at + size;
  }
}

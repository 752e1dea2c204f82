// Describes the types of a runtime's metadata, without their docs and their numbers.

import type { PortableRegistry } from '@polkadot/types';
import type { SiField, SiLookupTypeId, SiType } from '@polkadot/types/interfaces';
import type { Shape, Shapes } from './description.ts';

/** The released host stops at a variant of these that it does not know, so they cannot grow. */
const CLOSED_ENUMS = ['moot_traits::hosts::Content', 'pallet_groups::types::Kind'];

export class ScaleTypes {
  /** The structs and enums that have been met so far. */
  readonly named: Shapes = {};
  private readonly names = new Map<number, string>();

  constructor(private readonly lookup: PortableRegistry) {}

  /** A type as Rust would write it. A bounded collection is written without its bound. */
  describe(id: SiLookupTypeId): string {
    const type = this.lookup.getSiType(id);
    const { def, path, params } = type;
    if (def.isPrimitive) return def.asPrimitive.type.toLowerCase();
    if (def.isCompact) return `Compact<${this.describe(def.asCompact.type)}>`;
    if (def.isSequence) return `Vec<${this.describe(def.asSequence.type)}>`;
    if (def.isTuple) return `(${def.asTuple.map((part) => this.describe(part)).join(', ')})`;
    if (def.isArray) return `[${this.describe(def.asArray.type)}; ${def.asArray.len.toNumber()}]`;
    const root = path[0].toString();
    if (root === 'Option') return `Option<${this.describe(params[0].type.unwrap())}>`;
    if (root === 'bounded_collections') return this.describe(def.asComposite.fields[0].type);
    return this.names.get(id.toNumber()) ?? this.define(id.toNumber(), type);
  }

  private fields(fields: SiField[]): string {
    const described = fields.map(({ name, type }) =>
      name.isSome ? `${name.toString()}: ${this.describe(type)}` : this.describe(type),
    );
    return `(${described.join(', ')})`;
  }

  private define(id: number, type: SiType): string {
    const path = type.path.map(String);
    const owner = path.at(-2) === 'pallet' ? `${path[0]}_` : '';
    const stem = `@${owner}${path[path.length - 1]}`;
    let name = stem;
    for (let count = 2; name in this.named; count++) name = `${stem}${count}`;
    // The name is taken before the type's parts are described, since they may refer to it.
    this.names.set(id, name);
    this.named[name] = '';
    this.named[name] = this.shape(type, CLOSED_ENUMS.includes(path.join('::')));
    return name;
  }

  /** A struct is a string, as SCALE cannot skip a new field. An enum is a record of its variants. */
  private shape({ def }: SiType, isClosed: boolean): Shape {
    if (def.isComposite) return this.fields(def.asComposite.fields);
    const { variants } = def.asVariant;
    const shape: Shapes = isClosed ? { 'count of variants': String(variants.length) } : {};
    for (const { name, index, fields } of variants) {
      shape[name.toString()] = index.toString() + (fields.length ? ` ${this.fields(fields)}` : '');
    }
    return shape;
  }
}

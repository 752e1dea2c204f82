// What a host offers: the routes and schemas of its OpenAPI document, and its metrics.

import type { Host } from '../../src/host/index.ts';
import type { Description, Shape, Shapes } from './description.ts';

interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  items?: Schema;
  oneOf?: Schema[];
  enum?: string[];
  properties?: Record<string, Schema>;
  required?: string[];
  minimum?: number;
  maximum?: number;
  default?: unknown;
}

interface Body {
  content?: Record<string, { schema?: Schema }>;
}

interface Operation {
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

/** Describes the schemas of one document. */
class Schemas {
  readonly named: Shapes = {};

  constructor(private readonly components: Record<string, Schema>) {}

  describe(schema: Schema): string {
    if (schema.$ref) {
      const name = schema.$ref.replace('#/components/schemas/', '');
      return this.define(name, this.components[name]);
    }
    if (schema.oneOf) return schema.oneOf.map((option) => this.describe(option)).join(' | ');
    if (schema.properties ?? schema.enum) return this.define(this.nameOf(schema), schema);
    const { type = 'any', format, items, minimum, maximum } = schema;
    return [
      [type].flat().join(' | '),
      format,
      items && `of ${this.describe(items)}`,
      minimum ? `from ${minimum}` : '',
      maximum === undefined ? '' : `to ${maximum}`,
      schema.default === undefined ? '' : `default ${JSON.stringify(schema.default)}`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  /** A page repeats its item's schema in place of a reference. This finds that schema's name. */
  private nameOf(schema: Schema): string {
    const text = JSON.stringify(schema);
    const same = Object.entries(this.components).find(([, it]) => JSON.stringify(it) === text);
    if (same) return same[0];
    const name = `Inline${Object.keys(this.components).length}`;
    this.components[name] = schema;
    return name;
  }

  private define(name: string, schema: Schema): string {
    const reference = `@${name}`;
    if (!(reference in this.named)) {
      // The name is taken before the schema's parts are described, since they may refer to it.
      this.named[reference] = '';
      this.named[reference] = this.shape(schema);
    }
    return reference;
  }

  private shape(schema: Schema): Shape {
    // The released command line cannot read a value that it does not know, so an enum cannot grow.
    if (schema.enum) return schema.enum.toSorted().join(' | ');
    if (!schema.properties) return this.describe(schema);
    const fields = Object.entries(schema.properties).map(([name, field]) => {
      const presence = schema.required?.includes(name) ? '' : 'optional ';
      return [name, presence + this.describe(field)] as const;
    });
    return Object.fromEntries(fields);
  }
}

function route({ parameters = [], requestBody, responses }: Operation, schemas: Schemas): Shapes {
  // Released clients send no new parameter, so the required ones are a string, which cannot grow.
  const required = parameters.filter((it) => it.required).map(({ name }) => name);
  const shape: Shapes = { requires: required.sort().join(', ') };
  for (const { name, in: place, schema } of parameters) {
    shape[`${place} ${name}`] = schemas.describe(schema);
  }
  for (const [name, { content = {} }] of Object.entries({
    body: requestBody ?? {},
    ...responses,
  })) {
    for (const [mediaType, { schema = {} }] of Object.entries(content)) {
      shape[`${name} ${mediaType}`] = schemas.describe(schema);
    }
  }
  return shape;
}

export function describeRoutes({ paths, components }: OpenApi): Description {
  const schemas = new Schemas({ ...components.schemas });
  const items: Shapes = {};
  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      items[`${method.toUpperCase()} ${path}`] = route(operation, schemas);
    }
  }
  return { items, types: schemas.named };
}

export async function describeHost(host: Host): Promise<Description> {
  const { items, types } = describeRoutes(await host.get<OpenApi>('openapi.json'));
  // The counter of messages appears with the first message, even one that is refused.
  await (await host.post(0, '{}')).arrayBuffer();
  const exposition = await (await fetch(`${host.url}/metrics`)).text();
  const metrics = [...exposition.matchAll(/^# TYPE (\S+) (\S+)$/gm)];
  items.metrics = Object.fromEntries(metrics.map(([, name, kind]) => [name, kind]));
  return { items, types };
}

// The comparisons themselves: each is given a real interface or answer, and an edited copy of it.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { Answer } from '../../../compat/answers.ts';
import { exceptThreads } from '../../../compat/corrections.ts';
import { changedAnswers } from '../../../compat/differences.ts';
import { releasedAnswers } from '../../../compat/fixtures.ts';
import { describeHelp } from '../../../compat/interfaces/commands.ts';
import { type Description, breakingChanges } from '../../../compat/interfaces/description.ts';
import { type OpenApi, describeRoutes } from '../../../compat/interfaces/http.ts';
import {
  describeMetadata,
  parseMetadata,
  readMetadata,
} from '../../../compat/interfaces/runtime.ts';
import { CLI, type Fields, printed } from '../../../src/index.ts';
import { host, node, scenario } from '../support/programs.ts';

/** Asserts that each pattern matches exactly one of the changes, and that there are no others. */
function assertChanges(changes: string[], patterns: RegExp[]): void {
  const counts = patterns.map((pattern) => changes.filter((line) => pattern.test(line)).length);
  assert.deepEqual(
    [changes.length, counts],
    [patterns.length, patterns.map(() => 1)],
    changes.join('\n'),
  );
}

function named<Item extends { name: string }>(items: Item[], name: string): Item {
  return items.find((item) => item.name === name) ?? assert.fail(`there is no ${name}`);
}

interface Variant {
  name: string;
  index: number;
  fields: { name: string; type: number }[];
}

interface Pallet {
  name: string;
  index: number;
  calls: { type: number };
  events: { type: number };
  errors: { type: number };
  constants: { name: string; value: string }[];
  storage: { items: { name: string; type: { map: { hashers: string[] } } }[] };
}

/** The parts of the metadata's JSON that these tests edit. */
interface MetadataJson {
  lookup: { types: { type: { path: string[]; def: { variant?: { variants: Variant[] } } } }[] };
  pallets: Pallet[];
  extrinsic: { signedExtensions: { identifier: string }[] };
  apis: { name: string; methods: { name: string; inputs: unknown[] }[] }[];
}

describe('the comparison of runtimes', () => {
  async function changesAfter(
    edit: (metadata: MetadataJson, variants: (of: { type: number }) => Variant[]) => void,
  ): Promise<string[]> {
    const original = await readMetadata(node);
    const json = original.toJSON() as Fields;
    const { v15 } = json.metadata as { v15: MetadataJson };
    edit(v15, ({ type }) => v15.lookup.types[type].type.def.variant?.variants ?? []);
    return breakingChanges(describeMetadata(original), describeMetadata(parseMetadata(json)));
  }

  it('catches a changed index, field, type, value, hasher and order, and a removal', async () => {
    const changes = await changesAfter(({ lookup, pallets, extrinsic, apis }, variants) => {
      const forum = named(pallets, 'Forum');
      named(variants(forum.calls), 'react').index = 200;
      named(variants(forum.events), 'PostAdded').fields[0].name = 'renamed';
      const [thread, alternative] = named(variants(forum.calls), 'vote_on_poll').fields;
      thread.type = alternative.type;
      named(variants(forum.errors), 'TextBlank').name = 'Blank';
      named(forum.constants, 'PostLifetime').value = '0x01000000';
      named(forum.storage.items, 'Threads').type.map.hashers = ['Blake2_256'];
      extrinsic.signedExtensions.reverse();
      named(named(apis, 'ForumApi').methods, 'posts').inputs.pop();
      const content = lookup.types.findIndex(
        ({ type }) => type.path.join() === 'moot_traits,hosts,Content',
      );
      variants({ type: content }).push({ name: 'Poll', index: 3, fields: [] });
    });
    assertChanges(changes, [
      /> react: was "\d+ \(.*is "200 \(/,
      /> PostAdded: .*is "\d+ \(renamed: /,
      /> vote_on_poll: was "\d+ \(thread: u64.*is "\d+ \(thread: u\d\d?,/,
      /> TextBlank: is gone/,
      /> PostLifetime: was "u32 = 432000", is "u32 = 1"/,
      /> Threads: .*is "u64 by Blake2_256 /,
      /> extensions with data: /,
      /^apis > ForumApi > posts: /,
      /> count of variants: was "3", is "4"/,
    ]);
  });

  it('passes a new call, constant and API, and a renamed Rust type', async () => {
    const changes = await changesAfter(({ lookup, pallets, apis }, variants) => {
      const { calls, constants } = named(pallets, 'Forum');
      variants(calls).push({ name: 'new_call', index: 200, fields: [] });
      constants.push({ ...constants[0], name: 'NewConstant' });
      apis.push({ ...apis[0], name: 'NewApi' });
      const view = lookup.types.find(({ type }) => type.path.at(-1) === 'ThreadView');
      (view ?? assert.fail()).type.path = ['elsewhere', 'Renamed'];
    });
    assert.deepEqual(changes, []);
  });
});

describe('the comparison of routes', () => {
  const THREADS = '/api/v1/communities/{id}/threads';
  const parameter = { name: 'order', in: 'query', schema: { type: 'string' } };

  async function changesAfter(edit: (document: OpenApi) => void): Promise<string[]> {
    const original = await host.get<OpenApi>('openapi.json');
    const edited = structuredClone(original);
    edit(edited);
    return breakingChanges(describeRoutes(original), describeRoutes(edited));
  }

  it('catches a lost route, a new required parameter, and a changed or optional field', async () => {
    const changes = await changesAfter(({ paths, components: { schemas } }) => {
      delete paths['/api/v1/proposals'];
      paths[THREADS].get.parameters?.push({ ...parameter, required: true });
      Object.assign(schemas.Health.properties ?? {}, { lag: { type: 'string' } });
      schemas.Health.required = schemas.Health.required?.filter((name) => name !== 'peers');
    });
    assertChanges(changes, [
      /^GET \/api\/v1\/proposals: is gone/,
      /threads > requires: was "id", is "id, order"/,
      /> lag: was "integer int32", is "string"/,
      /> peers: .*is "optional /,
    ]);
  });

  it('passes a new route, optional parameter and field', async () => {
    const changes = await changesAfter(({ paths, components: { schemas } }) => {
      paths['/api/v1/new'] = paths['/health'];
      paths[THREADS].get.parameters?.push(parameter);
      Object.assign(schemas.Health.properties ?? {}, { uptime: { type: 'integer' } });
    });
    assert.deepEqual(changes, []);
  });
});

describe('the comparison of commands', () => {
  async function changesAfter(edit: (help: string) => string): Promise<string[]> {
    const help = await printed(CLI, 'group', 'create', '--help');
    const [original, edited] = [help, edit(help)].map((text): Description => {
      const types = {};
      return { items: describeHelp(text, types), types };
    });
    return breakingChanges(original, edited);
  }

  it('catches a lost flag, letter, value and variable, a changed default and a new argument', async () => {
    const changes = await changesAfter((help) =>
      help
        .replace('  --subject', '  --topic')
        .replace('-c, --community', '    --community')
        .replaceAll('read-only', 'closed')
        .replace('env: MOOT_HOME', 'env: MOOT_FOLDER')
        .replace('[default: 10]', '[default: 5]')
        .replace(/^Usage: .*/m, '$& <MORE>'),
    );
    assertChanges(changes, [
      /^--subject: is gone/,
      /> -c: is gone/,
      /^--kind > = read-only: is gone/,
      /> --home: .*MOOT_FOLDER/,
      /^--weight: .*default 5/,
      /^requires: /,
    ]);
  });

  it('passes a new flag and other wording', async () => {
    const edit = (help: string): string =>
      help
        .replace('Options:\n', '$&      --new <NEW>\n          New\n\n')
        .replace('Your name', 'A name');
    assert.deepEqual(await changesAfter(edit), []);
  });
});

describe('the comparison of answers', () => {
  const path = `/api/v1/communities/${scenario.community}/threads/${scenario.forum.thread}/posts`;
  const [answer] = releasedAnswers().filter((it) => it.path === path);

  function changesAfter(edit: (posts: Fields[], edited: Answer) => unknown): string[] {
    const edited = structuredClone(answer);
    edit((edited.body as { items: Fields[] }).items, edited);
    return changedAnswers([answer], [edited], exceptThreads(scenario.hidden));
  }

  it('catches a changed value, status or receipt, and a lost or added item', () => {
    assertChanges(
      changesAfter((posts) => (posts[0].text = 'Other')),
      [/items\/0\/text: was "Bring/],
    );
    assertChanges(
      changesAfter((posts) => delete posts[0].replyTo),
      [/replyTo: was null, is undefined/],
    );
    assertChanges(
      changesAfter((posts) => posts.pop()),
      [/items: had 5 items, has 4/],
    );
    assertChanges(
      changesAfter((posts) => posts.push(posts[0])),
      [/items: had 5 items, has 6/],
    );
    assertChanges(
      changesAfter((_, edited) => (edited.status = 201)),
      [/status: was 200/],
    );
    assertChanges(
      changesAfter((_, { headers }) => (headers['moot-receipt'] = '{}')),
      [/moot-receipt/],
    );
  });

  it('passes a new field', () => {
    assert.deepEqual(
      changesAfter((posts) => (posts[0].language = 'en')),
      [],
    );
  });
});

// A development chain that starts with many accounts and members, which spares a call for each.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MOOT, NODE, printed, temporaryFile, temporaryFolder } from '../../src/index.ts';
import type { Key } from './keys.ts';

/** A community at genesis. Each member has a power of 1, and the first pays the deposits. */
export interface FirstCommunity {
  name: string;
  members: readonly Pick<Key, 'address'>[];
  /** By default the first member is lead, admittor and enforcer. */
  officers?: ['Lead' | 'Admittor' | 'Enforcer', string][];
  /** What differs from the parameters of `demo`, such as `votingPeriod`. */
  params?: Record<string, unknown>;
}

/** What a chain has beyond the preset `dev`. */
export interface Genesis {
  /** Each gets 10,000,000 MOOT. */
  funded: readonly Pick<Key, 'address'>[];
  /** Their ids count from 1, after `demo`. */
  communities?: FirstCommunity[];
  /** Changes anything else in the genesis patch. */
  edit?: (patch: Record<string, unknown>) => void;
}

interface Spec {
  genesis: {
    runtimeGenesis: {
      patch: {
        balances: { balances: [string, number][] };
        community: { communities: ({ params: object } & Record<string, unknown>)[] };
      };
    };
  };
}

/** The greatest power of ten that the node reads from JSON as a whole number. */
const ENDOWMENT = Number(10_000_000n * MOOT);

async function exportSpec(chain: string, ...flags: string[]): Promise<string> {
  const file = join(temporaryFolder(), 'spec.json');
  await printed(NODE, 'export-chain-spec', `--chain=${chain}`, `--output=${file}`, ...flags);
  return file;
}

let preset: Promise<string> | undefined;

/** Writes a chain spec, and gives its path. */
export async function devSpec({ funded, communities = [], edit }: Genesis): Promise<string> {
  const spec = JSON.parse(readFileSync(await (preset ??= exportSpec('dev')), 'utf8')) as Spec;
  const { patch } = spec.genesis.runtimeGenesis;
  for (const { address } of funded) patch.balances.balances.push([address, ENDOWMENT]);
  const [demo] = patch.community.communities;
  for (const { name, members, officers, params } of communities) {
    const founder = members[0].address;
    patch.community.communities.push({
      founder,
      name,
      params: { ...demo.params, ...params },
      members: members.map(({ address }, index) => [address, `member-${index}`, 1]),
      officers: officers ?? ['Lead', 'Admittor', 'Enforcer'].map((office) => [office, founder]),
    });
  }
  edit?.(patch);
  // A node builds the state of any other form of spec anew at each start.
  return exportSpec(temporaryFile('spec.json', JSON.stringify(spec)), '--raw');
}

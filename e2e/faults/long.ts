// The long form: each scenario on a network of its own, with a report.

import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { allFinalized } from '../src/network/blocks.ts';
import { judge, settle } from './audit.ts';
import type { Options, Scenario } from './options.ts';
import { sendMalformed, sendOversized, sendReplayed } from './scenarios/bad-input.ts';
import { FINALITY_SETTINGS, measureFinality } from './scenarios/finality.ts';
import { floodFromMembers, floodFromStrangers } from './scenarios/free-calls.ts';
import { killAndRestart } from './scenarios/kill.ts';
import { loseTwo, recover, removeInVain } from './scenarios/loss.ts';
import { splitAndHeal } from './scenarios/split.ts';
import { changeVoters, fullSync, warpInVain, warpSync } from './scenarios/sync.ts';
import { THROUGHPUT_SETTINGS, measureThroughput } from './scenarios/throughput.ts';
import { type Settings, Trial } from './trial.ts';

/** Two slots, so that a kill can fall on any moment of a slot or a round. */
const PAUSE_MS = 12_000;
/** The blocks from a forced change's signal to its effect. */
const DELAY = 5;

/** A part of a scenario, which gives its lines of the report. */
type Step = (trial: Trial) => Promise<string[]>;

function plans(options: Options): Record<Scenario, { steps: Step[] } & Partial<Settings>> {
  const { kills, blocks, flood } = options;
  const members = Math.ceil(flood / 100);
  const restart: Step = (trial) => recover(trial, DELAY);
  return {
    kill: { steps: [(trial) => killAndRestart(trial, kills, PAUSE_MS)] },
    split: { steps: [(trial) => splitAndHeal(trial, blocks)] },
    // The first new node is the third peer that warp sync waits for.
    loss: { steps: [loseTwo, restart, fullSync, warpInVain] },
    removal: { steps: [loseTwo, removeInVain, restart], session: 3 },
    sync: { steps: [changeVoters, fullSync, warpSync], session: 3 },
    'bad-input': {
      steps: [(trial) => sendMalformed(trial, Math.ceil(flood / 3)), sendOversized, sendReplayed],
    },
    'free-calls': {
      steps: [
        (trial) => floodFromMembers(trial, 50),
        (trial) => floodFromStrangers(trial, Math.ceil(flood / 8)),
      ],
      tokenless: members,
    },
    finality: { steps: [(trial) => measureFinality(trial, options)], ...FINALITY_SETTINGS },
    throughput: {
      steps: [(trial) => measureThroughput(trial, options)],
      ...THROUGHPUT_SETTINGS,
    },
  };
}

function say(lines: string[]): void {
  for (const line of lines) console.log(`  ${line}`);
}

function keepLogs({ history, followers }: Trial): string {
  const folder = mkdtempSync(join(tmpdir(), 'moot-faults-'));
  for (const [at, { process }] of [...history, ...followers.map(({ node }) => node)].entries()) {
    writeFileSync(join(folder, `process-${at}.log`), process.output.stderr);
  }
  return folder;
}

async function passes(scenario: Scenario, options: Options): Promise<boolean> {
  const { steps, ...settings } = plans(options)[scenario];
  const { seed, rate } = options;
  let trial: Trial | undefined;
  try {
    trial = await Trial.start({ seed, rate, session: 10, council: 3, tokenless: 0, ...settings });
    // Finality has begun before anything happens to it.
    await allFinalized(trial.nodes, 1);
    for (const step of steps) say(await step(trial));
    say([judge(trial, await settle(trial))]);
    return true;
  } catch (error) {
    say((error instanceof Error ? error.message : String(error)).split('\n'));
    if (trial) say([`the nodes' logs are in ${keepLogs(trial)}`]);
    return false;
  } finally {
    await trial?.stop();
  }
}

/** Runs the scenarios in turn, and tells whether all passed. */
export async function runScenarios(options: Options): Promise<boolean> {
  const { scenarios, seed, rate } = options;
  console.log(`Four validators, under ${rate} posts and votes a second, with the seed ${seed}`);
  const failed: Scenario[] = [];
  for (const scenario of scenarios) {
    console.log(`\n${scenario}`);
    const start = performance.now();
    const passed = await passes(scenario, options);
    if (!passed) failed.push(scenario);
    const seconds = Math.round((performance.now() - start) / 1000);
    say([`${passed ? 'passed' : 'FAILED'} after ${seconds} s`]);
  }
  console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}` : '\nAll passed');
  return failed.length === 0;
}

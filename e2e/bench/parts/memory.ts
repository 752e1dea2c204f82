// The nodes' resident memory, and the disk that they take, while every block is full.

import { requireFull, tooMany } from '../load/full.ts';
import { openStage } from '../load/stage.ts';
import { reply, requireEffects } from '../load/works.ts';
import type { Options } from '../options.ts';
import { type Result, median, printTable, progress, verdictOf, whole } from '../report.ts';
import { diskUsed, residentMemory } from '../rig/index.ts';

const MIB = 2 ** 20;
const TARGET_MIB = 2_048;
/** A node's own memory is level if it grows by less than this from the run's second quarter to its last. */
const LEVEL_PERCENT = 5;

/** The median of each quarter. */
function quarters(samples: readonly number[]): number[] {
  const edge = (quarter: number): number => Math.floor((samples.length * quarter) / 4);
  return [0, 1, 2, 3].map((quarter) => median(samples.slice(edge(quarter), edge(quarter + 1))));
}

function resultsOf(role: string, peak: number, [, second, , last]: number[]): Result[] {
  const growth = 100 * (last / second - 1);
  return [
    {
      work: `Peak memory of the ${role}, with mapped files`,
      measured: `${whole(peak)} MiB`,
      target: `under ${whole(TARGET_MIB)}`,
      verdict: verdictOf(peak < TARGET_MIB),
    },
    {
      work: 'Growth of its own, from the second quarter to the last',
      measured: `${growth.toFixed(1)}%`,
      target: `level: under ${LEVEL_PERCENT}%`,
      verdict: verdictOf(growth < LEVEL_PERCENT),
    },
  ];
}

export async function memory(options: Options): Promise<Result[]> {
  const { blocks, bytes } = options;
  const stage = await openStage(options);
  const { rig } = stage;
  const [unstored, editable] = [false, true].map((stored) => reply(stage, bytes, stored));
  const roles = ['author', 'importer'] as const;
  const samples = roles.map((): number[] => []);

  let [wanted, replies] = [tooMany(stage.node, bytes), 0];
  for (let sealed = 1; sealed <= blocks; sealed++) {
    const half = Math.floor(wanted / 2);
    const extrinsics = [...(await unstored.sign(wanted - half)), ...(await editable.sign(half))];
    const block = await rig.block(extrinsics);
    requireEffects(unstored, block);
    requireFull(block);
    wanted = block.included;
    replies += block.included;
    const now = roles.map((role) => residentMemory(rig[role]).own / MIB);
    for (const [at, sample] of now.entries()) samples[at].push(sample);
    if (sealed % 5 === 0)
      progress(`block ${sealed} of ${blocks}: ${now.map(whole).join(' and ')} MiB`);
  }
  const peaks = roles.map((role) => residentMemory(rig[role]).peak / MIB);
  await rig.stop();

  const medians = samples.map(quarters);
  printTable(
    `Each node's own memory in MiB, over ${blocks} full blocks of replies, half of them editable`,
    ['Node', 'First quarter', 'Second', 'Third', 'Last', 'Peak, with mapped files'],
    roles.map((role, at) => [role, ...[...medians[at], peaks[at]].map(whole)]),
  );
  const disk = `${whole(diskUsed(rig.importer) / replies)} bytes`;
  return [
    ...roles.flatMap((role, at) => resultsOf(role, peaks[at], medians[at])),
    { work: 'Disk for each of those replies', measured: disk, target: 'none', verdict: '' },
  ];
}

import { setTimeout as sleep } from 'node:timers/promises';
import { finalizedBlock } from '../../src/index.ts';
import { allFinalized } from '../../src/network/blocks.ts';
import { SEATS, type Trial, hasPeers } from '../trial.ts';

/** Kills a validator and restarts it, `times` times. Each pause is random, up to `pause` ms. */
export async function killAndRestart(
  trial: Trial,
  times: number,
  pause: number,
): Promise<string[]> {
  const random = trial.random('kill');
  const victims: number[] = [];
  for (let round = 0; round < times; round++) {
    const seat = random.pick(SEATS);
    victims.push(seat);
    await sleep(random.below(pause));
    await trial.kill(seat);
    await sleep(random.below(pause));
    const { number } = await finalizedBlock(trial.validators[0]);
    const node = await trial.restart(seat);
    await hasPeers(node, trial.nodes.length - 1);
    await allFinalized([node], number + 1);
  }
  return [`killed and restarted validators ${victims.join(', ')}; each finalized new blocks again`];
}

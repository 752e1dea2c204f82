// Today's node on a new chain, and today's host on the released database.

import { after } from 'node:test';
import { releasedDatabase, releasedScenario } from '../../../compat/fixtures.ts';
import { HOST_FLAGS } from '../../../compat/answers.ts';
import { startHost, startProxy } from '../../../src/host/index.ts';
import { startNode } from '../../../src/index.ts';

export const scenario = releasedScenario();
export const node = await startNode({ sealing: 'instant' });

// No node has the database's chain, so the host serves as one that has lost its node.
const unreachable = await startProxy(node.url);
unreachable.cut();
export const host = await startHost(unreachable, {
  database: await releasedDatabase(),
  flags: [...HOST_FLAGS, `--subject=${scenario.subject}`],
});

after(() => Promise.all([host.stop(), unreachable.stop(), node.stop()]));

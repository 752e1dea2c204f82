import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { HARMLESS_CHANGES } from '../../../compat/corrections.ts';
import { releasedInterface } from '../../../compat/fixtures.ts';
import { describeCommands } from '../../../compat/interfaces/commands.ts';
import { type Description, breakingChanges } from '../../../compat/interfaces/description.ts';
import { describeHost } from '../../../compat/interfaces/http.ts';
import { describeRuntime } from '../../../compat/interfaces/runtime.ts';
import { CLI, NODE } from '../../../src/index.ts';
import { host, node } from '../support/programs.ts';

function assertKept(name: keyof typeof HARMLESS_CHANGES, current: Description): void {
  assert.deepEqual(breakingChanges(releasedInterface(name), current), HARMLESS_CHANGES[name]);
}

describe('the released interface is unchanged', () => {
  it('in calls, events, errors, constants, storage, extensions, APIs and RPC methods', async () => {
    assertKept('runtime', await describeRuntime(node));
  });

  it("in the host's routes, parameters, fields and metrics", async () => {
    assertKept('host', await describeHost(host));
  });

  it('in the commands and flags of moot', async () => {
    assertKept('moot', await describeCommands(CLI, 'moot'));
  });

  it('in the commands and flags of moot-node', async () => {
    assertKept('moot-node', await describeCommands(NODE, 'moot-node'));
  });
});

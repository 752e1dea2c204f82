// Runs the released programs, behind the interfaces with which the harness runs today's.

import { existsSync } from 'node:fs';
import { type Host, type HostOptions, startHost } from '../src/host/index.ts';
import { type Node, type NodeOptions, startNode } from '../src/index.ts';
import { type Settings, User } from '../tests/cli/support/user.ts';

function programIn(variable: string): string {
  const path = process.env[variable];
  if (path && existsSync(path)) return path;
  throw new Error(`${variable} does not name a released program: run scripts/test compat`);
}

export const RELEASED_NODE = programIn('MOOT_RELEASED_NODE');
export const RELEASED_CLI = programIn('MOOT_RELEASED_CLI');

/** Starts the released node, on a chain whose genesis has the released runtime. */
export function startReleasedNode(
  preset: 'dev' | 'local',
  options: NodeOptions = {},
): Promise<Node> {
  const chain = preset === 'dev' ? undefined : preset;
  return startNode({ sealing: 'instant', ...options, chain, program: RELEASED_NODE });
}

/** Starts the released host, and waits until it serves. */
export function startReleasedHost(node: Node, options?: HostOptions): Promise<Host> {
  return startHost(node, options, RELEASED_CLI);
}

/** Someone who runs the released command line. */
export class ReleasedUser extends User {
  protected override readonly program = RELEASED_CLI;

  override with(changes: Partial<Settings>): ReleasedUser {
    return new ReleasedUser({ ...this.settings, ...changes });
  }
}

import assert from 'node:assert/strict';
import { CLI, type Output, run, temporaryFile } from '../../../src/index.ts';

/** The options with which someone runs `moot`. */
export interface Settings {
  chain: string;
  hosts: string[];
  home: string;
  key?: string;
  community?: number | string;
  /** Their standard input. */
  input?: string | Uint8Array;
  /** Awaited before each command. */
  ready?: () => Promise<void>;
}

/** A list, as `--json` prints it. */
export interface Page<Item> {
  items: Item[];
  next: string | null;
}

/** Someone at a terminal. A `command` is split at its spaces, and each of the `rest` is one argument. */
export class User {
  /** The executable that they run. */
  protected readonly program: string = CLI;

  constructor(readonly settings: Settings) {}

  with(changes: Partial<Settings>): User {
    return new User({ ...this.settings, ...changes });
  }

  async run(command: string, ...rest: string[]): Promise<Output> {
    const { chain, hosts, home, key = 'default', community = 0, input, ready } = this.settings;
    const args = [...command.split(' '), ...rest];
    const env = {
      MOOT_CHAIN: chain,
      MOOT_HOST: hosts.join(),
      MOOT_HOME: home,
      MOOT_KEY: key,
      MOOT_COMMUNITY: String(community),
    };
    await ready?.();
    if (input === undefined) return run(this.program, args, env);
    return run(
      'sh',
      ['-c', 'exec "$@" <"$0"', temporaryFile('input', input), this.program, ...args],
      env,
    );
  }

  /** What a command prints. It must succeed, and leave no host on the way. */
  async does(command: string, ...rest: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.run(command, ...rest);
    assert.equal(status, 0, `moot ${command}: ${stderr}`);
    assert.doesNotMatch(stderr, /Leaving the host/);
    return stdout.trimEnd();
  }

  /** The same with `--json`, where all that it prints must be one document. */
  async json<Result>(command: string, ...rest: string[]): Promise<Result> {
    return JSON.parse(await this.does(`--json ${command}`, ...rest)) as Result;
  }

  async items<Item>(command: string, ...rest: string[]): Promise<Item[]> {
    return (await this.json<Page<Item>>(command, ...rest)).items;
  }

  /** The id of the `thread`, the `group` or whatever else a command makes. */
  async makes(field: string, command: string, ...rest: string[]): Promise<number> {
    const id = (await this.json<Record<string, unknown>>(command, ...rest))[field];
    assert.equal(typeof id, 'number', `moot ${command} names no ${field}`);
    return id as number;
  }

  /** The id of the message that a command sends. */
  async sends(command: string, ...rest: string[]): Promise<string> {
    return (await this.json<{ id: string }>(command, ...rest)).id;
  }

  /** The complaint of a command that must end with this status, and print no result. */
  async fails(expected: number, command: string, ...rest: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.run(command, ...rest);
    assert.deepEqual({ status, stdout }, { status: expected, stdout: '' }, `${command}: ${stderr}`);
    return stderr.trimEnd();
  }

  async isRefused(why: RegExp, command: string, ...rest: string[]): Promise<void> {
    assert.match(await this.fails(1, command, ...rest), why);
  }
}

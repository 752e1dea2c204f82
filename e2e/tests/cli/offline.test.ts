// What needs neither a node nor a host.

import assert from 'node:assert/strict';
import { chmodSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { mnemonicGenerate, mnemonicToMiniSecret } from '@polkadot/util-crypto';
import { messageKey } from '../../src/host/index.ts';
import { account, freePorts, printed, temporaryFile, temporaryFolder } from '../../src/index.ts';
import { savedText } from './support/saved.ts';
import { User } from './support/user.ts';

const [port] = await freePorts(1);
const PHRASE = mnemonicGenerate();
const SEED = `0x${Buffer.from(mnemonicToMiniSecret(PHRASE)).toString('hex')}`;
const { address } = account(PHRASE);

function someone(): User {
  const home = join(temporaryFolder(), 'moot');
  return new User({ chain: `ws://127.0.0.1:${port}`, hosts: [`http://127.0.0.1:${port}`], home });
}

const keyFile = ({ settings }: User): string => join(settings.home, 'keys/default.json');

/** Whether a text has any two neighbouring words of a secret, or 16 digits of it. */
function leaks(text: string, secret: string): boolean {
  const parts = [...secret.matchAll(/(?=\b(\w+ \w+)|(\w{16}))/g)];
  return parts.some((part) => text.includes(part.slice(1).join('')));
}

describe('a key', () => {
  it('is kept where only its owner can read it', async () => {
    const user = someone();
    await user.does('key new');
    const [{ home }, keys] = [user.settings, join(user.settings.home, 'keys')];
    const modes = [home, keys, keyFile(user)].map((path) => statSync(path).mode & 0o777);
    assert.deepEqual(modes, [0o700, 0o700, 0o600]);
    assert.deepEqual(readdirSync(keys), ['default.json']);
  });

  it('is printed by export --reveal, and by nothing else', async () => {
    const user = someone();
    const outputs = [await user.run('key new')];
    const phrase = await user.does('key export --reveal');
    for (const command of ['key list', 'key show', 'key export', 'key new']) {
      outputs.push(await user.run(command), await user.run(`${command} --json`));
    }
    assert.ok(outputs[0].stdout.includes(account(phrase).address));
    assert.ok(leaks(await user.does('key export --reveal --json'), phrase));
    assert.ok(!leaks(JSON.stringify(outputs), phrase));
  });

  it('is imported from its phrase, however that was saved', async () => {
    const user = someone();
    const untidy = ` ${PHRASE.toUpperCase().replaceAll(' ', '\n')} `;
    const files = [...savedText(PHRASE), ...savedText(untidy)];
    for (const [index, [way, bytes]] of files.entries()) {
      const name = `key${index}`;
      assert.deepEqual(
        await user.json(`key import ${name} --file`, temporaryFile('phrase.txt', bytes)),
        { name, address, messageKey: messageKey(PHRASE).public },
        way,
      );
    }
    assert.equal((await user.items('key list')).length, files.length);
  });

  it('is imported from a seed or a derivation path, with the address that a wallet gives', async () => {
    for (const secret of [SEED, `${PHRASE}//Work/2`]) {
      for (const [way, input] of savedText(secret)) {
        const stored = await someone().with({ input }).does('key import');
        assert.ok(stored.includes(account(secret).address), way);
      }
    }
  });

  it('never takes the place of another', async () => {
    const user = someone();
    await user.does('key new');
    const before = readFileSync(keyFile(user));
    await user.with({ input: PHRASE }).isRefused(/a key named default already/, 'key import');
    assert.deepEqual(readFileSync(keyFile(user)), before);
  });

  it('is refused while others can read its file', async () => {
    const user = someone();
    await user.does('key new');
    for (const mode of [0o640, 0o604]) {
      chmodSync(keyFile(user), mode);
      await user.isRefused(/others can read this key file.*chmod 600/, 'key show');
    }
  });

  it('is refused if a later release wrote its file', async () => {
    const user = someone();
    await user.does('key new');
    writeFileSync(keyFile(user), JSON.stringify({ version: 2, secret: PHRASE }));
    await user.isRefused(/from a later release/, 'key show');
  });

  it('shows in no error, wherever its secret was put by mistake', async () => {
    for (const secret of [PHRASE, SEED]) {
      const [user, damaged] = [someone(), someone()];
      await damaged.does('key new');
      writeFileSync(keyFile(damaged), JSON.stringify({ version: secret }));
      const errors = [
        await user.with({ input: `${secret} x` }).fails(1, 'key import'),
        await user.with({ input: PHRASE }).fails(1, 'key import', secret),
        await user.with({ key: secret }).fails(1, 'key show'),
        await user.with({ key: secret }).does('key show --help'),
        await user.fails(1, 'key show --key', secret),
        (await user.run('key import mine', secret)).stderr,
        await damaged.fails(1, 'key show'),
      ];
      for (const error of errors) assert.ok(!leaks(error, secret), error);
    }
  });
});

describe('completion', () => {
  it('offers the commands in bash', async () => {
    const script = temporaryFile('moot.bash', await someone().does('completions bash'));
    const complete = `source "$0"; COMP_WORDS=(moot message re); COMP_CWORD=2
      _moot moot re message; echo "\${COMPREPLY[*]}"`;
    assert.equal(await printed('bash', '-c', complete, script), 'report reports resend');
  });

  it('has a script for each other shell', async () => {
    for (const shell of ['zsh', 'fish', 'elvish', 'powershell']) {
      assert.match(await someone().does('completions', shell), /rotate-key/, shell);
    }
  });
});

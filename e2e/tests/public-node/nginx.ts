// Runs the nginx block of docs/public-node.md on loopback, with all its files in a temporary folder.

import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT, freePorts, launch, printed, temporaryFolder, waitFor } from '../../src/index.ts';

/** The node's name in the guide. Tests send it as a header, and never look it up. */
export const PUBLIC_NAME = 'node.example.org';

/** A running nginx. */
export interface Proxy {
  url: string;
  /** The path of its self-signed certificate. */
  certificate: string;
  stop: () => Promise<unknown>;
}

/** Looks where `need_nginx` in scripts/lib/system.sh does. */
function findNginx(): string {
  const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache');
  const path = (process.env.PATH ?? '').split(delimiter);
  const folders = [...path, '/usr/sbin', join(cache, 'moot/nginx/usr/sbin')];
  const program = folders.map((folder) => join(folder, 'nginx')).find(existsSync);
  if (!program) throw new Error('nginx is missing: run scripts/test, or install it');
  return program;
}

/** The guide's nginx block, as it stands. */
export function guideBlock(): string {
  const guide = readFileSync(join(ROOT, 'docs/public-node.md'), 'utf8');
  const blocks = [...guide.matchAll(/^```nginx\n(.*?)^```$/gms)];
  assert.equal(blocks.length, 1);
  return blocks[0][1];
}

/** Replaces a text that must occur exactly once. */
export function replaceOnce(text: string, from: string, to: string): string {
  const pieces = text.split(from);
  assert.equal(pieces.length, 2, `the guide's block should have '${from}' once`);
  return pieces.join(to);
}

async function makeCertificate(certificate: string, key: string): Promise<void> {
  await printed(
    'openssl',
    ...['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '1'],
    ...['-subj', `/CN=${PUBLIC_NAME}`, '-addext', `subjectAltName=DNS:${PUBLIC_NAME},IP:127.0.0.1`],
    ...['-out', certificate, '-keyout', key],
  );
}

/** What a system's nginx.conf puts around a site's block, with paths relative to the prefix. */
function mainConfig(block: string): string {
  const buffers = ['client_body', 'fastcgi', 'proxy', 'scgi', 'uwsgi'];
  // With no master, there is one process, which the harness can always end.
  return `daemon off;
master_process off;
pid nginx.pid;
error_log stderr;
events { worker_connections 768; }
http {
access_log off;
${buffers.map((name) => `${name}_temp_path ${name};`).join('\n')}
${block}
}
`;
}

/** Starts nginx in front of a node. It changes only the block's ports and certificate paths. */
export async function startProxy(node: { url: string }, block = guideBlock()): Promise<Proxy> {
  const prefix = temporaryFolder();
  const certificate = join(prefix, 'fullchain.pem');
  const key = join(prefix, 'privkey.pem');
  await makeCertificate(certificate, key);
  const [port] = await freePorts(1);
  const changes = [
    ['listen 443 ', `listen 127.0.0.1:${port} `],
    ['127.0.0.1:9944', new URL(node.url).host],
    [`/etc/ssl/${PUBLIC_NAME}/fullchain.pem`, certificate],
    [`/etc/ssl/${PUBLIC_NAME}/privkey.pem`, key],
  ];
  const site = changes.reduce((text, [from, to]) => replaceOnce(text, from, to), block);
  assert.equal(site.match(/^\s*listen /gm)?.length, 1, 'nginx would listen beyond loopback');
  writeFileSync(join(prefix, 'nginx.conf'), mainConfig(site));

  const { output, stop } = launch(findNginx(), ['-p', `${prefix}/`, '-c', 'nginx.conf']);
  // nginx writes this file after it has bound its port.
  await waitFor('nginx to start', () => {
    if (output.status !== undefined) throw new Error(`nginx ended:\n${output.stderr}`);
    return Promise.resolve(existsSync(join(prefix, 'nginx.pid')));
  });
  return { url: `wss://127.0.0.1:${port}`, certificate, stop: () => stop() };
}

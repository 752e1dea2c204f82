// Messages verified, stored and acknowledged, beside a peer that does the same.

import { type Host, Speaker, level, messageKey, startHost } from '../../src/host/index.ts';
import { type Node, account, alice, bob, send, startNode, toHex } from '../../src/index.ts';
import { type Result, median, printTable, progress, verdictOf, whole } from '../report.ts';
import { CONNECTIONS, type Dialect, rate } from './load.ts';
import { nostrNotes, startRelay } from './nostr.ts';
import { words } from './words.ts';

const AUTHORS = 64;
/** Of a whole message, with its signature. */
const BYTES = 1_000;
/** Two lots of the search index, so that every round pays for as much indexing as it causes. */
const ROUND = 8_192;

async function admit(node: Node): Promise<Speaker[]> {
  const { api } = node;
  const speakers = Array.from({ length: AUTHORS }, (_, index) => {
    const uri = `//author${index}`;
    return new Speaker(api.genesisHash.toHex(), 0, account(uri).address, messageKey(uri));
  });
  const admissions = speakers.map(({ address, key }, index) => {
    const Admit = { account: address, handle: toHex(`author${index}`), power: 1, key: key.public };
    return api.tx.community.decide(0, { Admit });
  });
  await send(node, alice, api.tx.community.fund(0, 10n ** 15n));
  await send(node, bob, api.tx.utility.batchAll(admissions));
  return speakers;
}

function dialectOf({ options }: Host): Dialect {
  const isAnswer = (text: string): boolean => {
    if (text.endsWith('}') && !text.startsWith('HTTP/1.1 201'))
      throw new Error(`the host answered ${text}`);
    return text.endsWith('}');
  };
  return { port: options.ports[0], isAnswer };
}

function requestOf(speaker: Speaker, room: number): Buffer {
  const { text } = speaker.note(words(room));
  const head = `POST /api/v1/communities/0/messages HTTP/1.1\r\nHost: host\r\nContent-Length: ${text.length}`;
  return Buffer.from(`${head}\r\n\r\n${text}`);
}

export async function messages(rounds: number): Promise<Result[]> {
  progress('starting two hosts and the relay');
  const node = await startNode();
  const speakers = await admit(node);
  const hosts = await Promise.all(
    [['--no-fsync'], []].map((flags) => startHost(node, { flags: ['--rate=100000000', ...flags] })),
  );
  await level(node, ...hosts);
  const [relay, theirs] = [await startRelay(), nostrNotes(AUTHORS, BYTES)];
  const sample = speakers[0].draft({ previous: node.api.genesisHash.toHex() });
  const measurer = new Speaker(speakers[0].chain, 0, speakers[0].address, speakers[0].key);
  const room = BYTES - measurer.note('', undefined, { ...sample, sequence: 100 }).text.length;

  const lanes = [
    { name: 'nostr-rs-relay', dialect: relay.dialect, rates: new Array<number>() },
    { name: 'moot host --no-fsync', dialect: dialectOf(hosts[0]), rates: new Array<number>() },
    { name: 'moot host', dialect: dialectOf(hosts[1]), rates: new Array<number>() },
  ];
  for (let round = 0; round < rounds; round++) {
    progress(`round ${round + 1} of ${rounds}`);
    const ours = Array.from({ length: ROUND }, (_, index) =>
      requestOf(speakers[index % AUTHORS], room),
    );
    for (const lane of round % 2 === 0 ? lanes : lanes.toReversed()) {
      lane.rates.push(await rate(lane.dialect, lane === lanes[0] ? theirs(ROUND) : ours));
    }
  }
  await Promise.all([...hosts, relay.process, node].map(({ stop }) => stop()));

  printTable(
    `Messages of ${whole(BYTES)} bytes over ${CONNECTIONS} connections: medians of ${rounds} rounds of ${whole(ROUND)}`,
    ['Server', 'A second'],
    lanes.map(({ name, rates }) => [name, whole(median(rates))]),
  );
  const [same, synced] = [1, 2].map((at) =>
    median(lanes[at].rates.map((own, round) => own / lanes[0].rates[round])),
  );
  return [
    {
      work: "Messages, to the relay's at the same durability",
      measured: same.toFixed(2),
      target: '2',
      verdict: verdictOf(same >= 2),
    },
    {
      work: 'The same while the host waits for the disk',
      measured: synced.toFixed(2),
      target: 'none',
      verdict: '',
    },
  ];
}

// Has the released programs make something of every kind that they store.

import { join } from 'node:path';
import { type Host, level } from '../../src/host/index.ts';
import { type Node, temporaryFolder } from '../../src/index.ts';
import { HOST_FLAGS } from '../answers.ts';
import { ReleasedUser, startReleasedHost } from '../programs.ts';
import { type Forum, type HiddenThreads, hideThreads, writeForum } from './forum.ts';
import { type Pending, foundCommunity, leavePending } from './governance.ts';
import { type Wiki, writeMessages } from './messages.ts';
import { catchLyingHost, proposeSlash, stakeHost } from './stake.ts';

/** The ids of what was made. The fixtures keep them in `scenario.json`. */
export interface Scenario {
  community: number;
  /** The host's subject of stake. */
  subject: number;
  proposal: number;
  hidden: HiddenThreads;
  forum: Forum;
  wiki: Wiki;
  pending: Pending;
  /** What `moot key show` printed of the key `nina`. */
  key: { address: string; messageKey: string };
  /** The proof against a lying host, as a path in the home folder. */
  offence: string;
}

export interface Populated {
  scenario: Scenario;
  /** A staked host, level with the node. */
  host: Host;
  /** A member without tokens. Her home folder has a file of each of the command line's kinds. */
  nina: ReleasedUser;
  /** The folder with `case.json`, `exhibit.json` and the exhibit's file, `log.txt`. */
  evidence: string;
}

/** Fills a released development chain that seals by itself. */
export async function populate(node: Node): Promise<Populated> {
  const unstaked = await startReleasedHost(node, { flags: HOST_FLAGS });
  const subject = await stakeHost(node, unstaked);
  await unstaked.stop();
  const flags = [...HOST_FLAGS, `--subject=${subject}`];
  const host = await startReleasedHost(node, { ...unstaked.options, flags });

  const hidden = await hideThreads(node, host);
  const community = await foundCommunity(node);
  const nina = new ReleasedUser({
    chain: node.url,
    hosts: [host.url],
    home: join(temporaryFolder(), 'home'),
    key: 'nina',
    community,
    ready: () => level(node, host),
  });
  const key = await nina.json<Scenario['key']>('key new nina');
  const others = nina.with({ home: temporaryFolder() });
  await others.with({ key: '//Bob' }).does(`decide admit ${key.address} nina`);

  const forum = await writeForum(node, community);
  await nina.does(`post add ${forum.thread}`, 'The pot pays for my compost.');
  const wiki = await writeMessages(nina, others, forum);
  const offence = await catchLyingHost(node, host, nina, community, forum);
  const evidence = temporaryFolder();
  const proposal = await proposeSlash(others.with({ key: '//Ferdie' }), evidence);
  const pending = await leavePending(node, community);
  await level(node, host);
  const scenario = { community, subject, proposal, hidden, forum, wiki, pending, key, offence };
  return { scenario, host, nina, evidence };
}

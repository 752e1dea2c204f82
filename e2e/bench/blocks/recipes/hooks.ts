// Blocks with more work due than the chain's hooks take on.

import { type Authored, rpc } from '../../rig/index.ts';
import type { Transaction } from '../motions.ts';
import type { Recipe } from '../recipe.ts';
import { BALLOTS_IN_A_BLOCK, MOTIONS, passing, recallOf } from '../state/ballots.ts';
import { type Charter, admission, approve, ban, found, grant } from '../state/communities.ts';
import { PLENTY, patron, person } from '../state/people.ts';
import { REPORTER, beginSession, paramsOf } from '../state/settings.ts';
import { bot, candidates, seatAll } from '../state/subjects.ts';
import { largestPoll, newCategory } from '../state/towns.ts';
import { LETTER, handle, times, unique } from '../values.ts';
import type { World } from '../world.ts';
import { LONGEST_WAITING, remark } from './enactment.ts';

type Done = NonNullable<Recipe['done']>;

const COMMUNITIES_IN_A_BLOCK = 256;
const RESTARTS_IN_A_BLOCK = 64;
const ENACTMENTS_IN_A_BLOCK = 32;
const VOTERS = 64;

function events(name: string): (block: Authored) => number {
  return (block) => block.events.get(name) ?? 0;
}

/** For work that gives no event: the keys that a block took out of a storage map. */
function removed(pallet: string, map: string): Done {
  return async ({ number }, { node }) => {
    const keysAt = async (height: number): Promise<number> => {
      const hash = await rpc<string>(node, 'chain_getBlockHash', height);
      return (
        await rpc<string[]>(node, 'state_getKeys', node.api.query[pallet][map].keyPrefix(), hash)
      ).length;
    };
    return (await keysAt(number - 1)) - (await keysAt(number));
  };
}

/** Work that `each` has fall due `wait` blocks after its calls. */
function due(
  name: string,
  done: Done,
  perBlock: number,
  each: (world: World, wait: number) => void,
): Recipe {
  async function prepare(world: World, count: number): Promise<Transaction[]> {
    await world.allDue(count, perBlock, (_, wait) => {
      each(world, wait);
    });
    return [];
  }
  return { kind: `hook.${name}`, done, prepare };
}

/** Founds a community with this many officers, of whom so many approve a grant to one of them. */
function granting(world: World, seats: number, approvals: number, periods: Partial<Charter>): void {
  const officers = times(seats, unique);
  const community = found(world, {
    members: [unique(), ...officers],
    officers,
    rule: 'All',
    ...periods,
  });
  approve(world, community, officers.slice(0, approvals), grant(officers[0]));
}

function maturing(name: string, approvers: (world: World) => number): Recipe {
  return due(
    `mature/${name}`,
    events('community.ChangeApplied'),
    COMMUNITIES_IN_A_BLOCK,
    (world, wait) => {
      granting(world, approvers(world), approvers(world), {
        votingPeriod: wait - 1,
        delayPeriod: wait,
      });
    },
  );
}

/** An admission that a full office has approved, and that a full office has stopped and restarted. */
function restarting(world: World, wait: number): void {
  const officers = times(world.limits.community.seats, unique);
  const periods = { votingPeriod: wait - 1, delayPeriod: wait };
  const community = found(world, { members: officers, officers, rule: 'All', ...periods });
  world.as(patron(world), 'community.fund', community, PLENTY);
  const account = unique();
  for (const decision of [admission(account), ban(world, account, 16), { Unban: { account } }])
    approve(world, community, officers, decision);
}

/** The pruning of a lead's assignments begins in the block that closes their recall. */
function assignments(world: World, count: number): Transaction[] {
  const [proposer, lead] = [patron(world), person(world, 0)];
  const moderators = times(world.limits.forum.moderators, unique);
  const community = found(world, { members: [proposer, lead, ...moderators], officers: [lead] });
  for (let first = 0; first < count; first += moderators.length) {
    const category = newCategory(world, { community, members: [lead] }, null);
    for (const moderator of moderators.slice(0, count - first))
      world.as(lead, 'forum.setModerator', category, moderator, true);
  }
  world.as(proposer, 'governance.open', community, recallOf([lead], []), LETTER);
  const ballot = world.nextId('ballot');
  world.as(proposer, 'governance.vote', ballot, 'Aye');
  return [[proposer, world.encode('governance.close', ballot)]];
}

async function ballotVotes(world: World, count: number): Promise<Transaction[]> {
  await world.allDue(Math.ceil(count / VOTERS), VOTERS, (index, wait) => {
    const members = times(Math.min(VOTERS, count - index * VOTERS), unique);
    const community = found(world, { members, votingPeriod: wait });
    world.as(members[0], 'governance.open', community, { SetRules: LETTER }, LETTER);
    const ballot = world.nextId('ballot');
    for (const member of members) world.as(member, 'governance.vote', ballot, 'Nay');
  });
  return [];
}

/** The sweep begins in the block that deletes the thread. */
function pollVotes(world: World, count: number): Transaction[] {
  const members = [patron(world)];
  const community = found(world, { members, officers: members });
  world.as(
    members[0],
    'forum.createThread',
    newCategory(world, { community, members }, null),
    LETTER,
    LETTER,
    largestPoll(world),
  );
  const thread = world.nextId('thread');
  for (const voter of times(count, (index) => person(world, index))) {
    world.as(voter, 'community.join', community, handle(), null);
    world.as(voter, 'forum.voteOnPoll', thread, 0);
  }
  return [[members[0], world.encode('forum.deleteThread', thread, false)]];
}

function rewards(world: World, count: number): Transaction[] {
  for (const { id } of times(count, (index) => bot(world, index, 'staked'))) {
    world.as(REPORTER, 'stake.reportScore', id, 1);
  }
  world.root('stake.setParams', paramsOf(world, 'stake', { eraLength: 1 }));
  world.afterwards(() => {
    world.root('stake.setParams', paramsOf(world, 'stake'));
  });
  return [];
}

/** A border at which a full set plans to lose as many validators as it may. */
async function border(world: World): Promise<Transaction[]> {
  await seatAll(world);
  for (const subject of candidates(world).slice(0, world.limits.validators / 3))
    world.root('validators.remove', subject);
  beginSession(world);
  return [];
}

export const HOOKS: Recipe[] = [
  ...MOTIONS.map((motion) =>
    due(`tally/${motion}`, events('governance.MotionEnacted'), BALLOTS_IN_A_BLOCK, (world, wait) =>
      passing(world, motion, wait),
    ),
  ),
  maturing('one-approver', () => 1),
  maturing('full-office', ({ limits }) => limits.community.seats),
  due('mature/restarted', events('community.ChangeApplied'), RESTARTS_IN_A_BLOCK, restarting),
  due(
    'expireApprovals',
    removed('community', 'approvals'),
    COMMUNITIES_IN_A_BLOCK,
    (world, wait) => {
      const { seats } = world.limits.community;
      granting(world, seats, seats - 1, { votingPeriod: wait });
    },
  ),
  due(
    'endTerms',
    (block, { limits }) => events('community.TermEnded')(block) / limits.community.seats,
    COMMUNITIES_IN_A_BLOCK,
    (world, wait) => {
      granting(world, world.limits.community.seats, 0, { admittorsTerm: wait });
    },
  ),
  { kind: 'hook.sweep/ballot-votes', done: removed('governance', 'votes'), prepare: ballotVotes },
  { kind: 'hook.sweep/poll-votes', done: removed('forum', 'pollVotes'), prepare: pollVotes },
  {
    kind: 'hook.sweep/moderators',
    done: events('forum.ModeratorSet'),
    payer: 'nobody',
    prepare: assignments,
  },
  { kind: 'hook.rewards', done: events('stake.Rewarded'), prepare: rewards },
  {
    ...due('enactments', events('scheduler.Dispatched'), ENACTMENTS_IN_A_BLOCK, (world, wait) => {
      world.root('enactment.setWaitingPeriod', wait);
      world.root('enactment.schedule', remark(world, LONGEST_WAITING));
    }),
    most: ({ limits }) => [limits.agenda, 'agenda'],
  },
  {
    kind: 'hook.border',
    done: events('validators.SetPlanned'),
    most: () => [1, 'one border'],
    prepare: border,
  },
];

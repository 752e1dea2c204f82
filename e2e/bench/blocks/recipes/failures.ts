// Calls that fail: after all the work that they can be made to do, or for an argument far too large.
// A pot pays for none of them. Where one would have, the call runs once more, to find that out.

import { type Recipe, signed } from '../recipe.ts';
import { opening, recallOf } from '../state/ballots.ts';
import { ban, found, founding, largestCharter, seat } from '../state/communities.ts';
import { person } from '../state/people.ts';
import { stock } from '../state/stock.ts';
import { OPERATIONAL, accusation } from '../state/subjects.ts';
import { replies, resident, thread } from '../state/towns.ts';
import { LETTER, text, times, unique } from '../values.ts';

/** The bytes of an oversized argument. It fits in the ballots' share of a block. */
const OVERSIZE = 256 * 1_024;

/** Each of its bytes is a vector to decode. */
const EMPTY_VECTORS = new Array<Buffer>(OVERSIZE).fill(Buffer.alloc(0));

/** A full batch of posts, of which the one that is deleted last is the opening post of a thread. */
const undeletable = stock((world, index: number) => {
  const posts = replies(world, index, 'sponsored', 'Light', world.limits.forum.batch);
  const last = Math.max(...posts.map(([id]) => id));
  return posts.map(([id, position]) => [id, id === last ? 0 : position]);
});

export const FAILURES: Recipe[] = [
  signed('forum.deletePosts/fails-last', { fails: 'forum.OpeningPost' }, (world, index) => [
    resident(world, index).member,
    undeletable(world, index),
    true,
  ]),
  signed('community.found/fails-last', { fails: 'community.NotMember' }, (world, index) => {
    const { members, officers } = largestCharter(world);
    return [
      person(world, index),
      ...founding(world, { members, officers: officers.with(-1, unique()) }),
    ];
  }),
  // Its trial runs fail as late, and then the signer pays for it.
  signed('governance.open/fails-last', { fails: 'community.NotMember' }, (world, index) => {
    const [proposer, { seats }] = [person(world, index), world.limits.community];
    const [officers, successors] = [times(seats, unique), times(seats, unique)];
    const community = found(world, {
      members: [proposer, ...officers, ...successors.slice(0, -1)],
      officers,
    });
    return [
      proposer,
      community,
      recallOf(officers, successors),
      text(world.limits.governance.rationale),
    ];
  }),
  signed('forum.addPost/oversized', { fails: 'forum.TextTooLong' }, (world, index) => {
    const { id, author } = thread(world, index, 'sponsored', 'Light');
    return [author, id, text(OVERSIZE), false, 0];
  }),
  signed('forum.editThreadTitle/oversized', { fails: 'forum.TitleTooLong' }, (world, index) => {
    const { id, author } = thread(world, index, 'sponsored', 'Light');
    return [author, id, text(OVERSIZE)];
  }),
  signed('forum.createThread/oversized', { fails: 'forum.TooManyAlternatives' }, (world, index) => {
    const { member, town } = resident(world, index);
    const poll = { description: LETTER, alternatives: EMPTY_VECTORS, deadline: 0 };
    return [member, town.deepest.Light, LETTER, LETTER, poll];
  }),
  signed('community.decide/oversized', { fails: 'community.ReasonTooLong' }, (world, index) => {
    const { community, officer } = seat(world, index, 'One');
    return [officer, community, ban(world, officer, OVERSIZE)];
  }),
  signed('governance.open/oversized', { fails: 'governance.RulesTooLong' }, (world, index) => {
    const [community] = opening(world, person(world, index), 'small');
    return [person(world, index), community, { SetRules: text(OVERSIZE) }, LETTER];
  }),
  signed('slashing.propose/oversized', { fails: 'slashing.TooMuchEvidence' }, (world, index) => {
    const { subject, proposer } = accusation(world, index);
    // Each URI adds weight, and a block must have room for several of these calls.
    return [proposer, subject, OPERATIONAL, EMPTY_VECTORS.slice(0, OVERSIZE / 8)];
  }),
];
